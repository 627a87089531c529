package highground.importing;

import highground.coordinates.CoordinateSystem;
import highground.coordinates.Reprojection;
import highground.geometry.Bounds;
import highground.geometry.Point;
import highground.geometry.Polyline;
import highground.input.BadInputException;
import highground.inundation.RasterFolder;
import highground.layer.Layer;
import highground.layer.LayerFiles;
import highground.matsim.MatsimEvents;
import highground.matsim.MatsimNetwork;
import highground.matsim.MatsimPlans;
import highground.population.Household;
import highground.source.Notes;
import highground.source.SourceFiles;
import highground.source.XmlFile;
import highground.streets.CutNetwork;
import highground.streets.Joiner;
import highground.streets.NetworkDraft;
import highground.streets.Street;
import highground.streets.StreetFields;
import highground.streets.StreetGraph;
import highground.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads the files of a request into a study. Interrupt the thread to cancel. */
public final class StudyImporter {
  /**
   * How much of the flood is kept around the streets, for the map and for people off the streets.
   */
  private static final double SURROUNDINGS_METRES = 3_000;

  private record Matsim(MatsimNetwork file, CutNetwork streets) {}

  private final ImportRequest request;
  private final Notes notes = new Notes();
  private final @Nullable Matsim matsim;
  private final Georeference georeference;
  private final NetworkDraft streets;
  private final UnaryOperator<Point> fromStreetSystem;

  public static Study read(ImportRequest request) {

    StudyImporter importer = new StudyImporter(request);
    if (request.shelters() == null
        && request.safeArea() == null
        && !XmlFile.isNamedLikeOne(request.people().file())) {
      throw new BadInputException(
          "There is no way to safety for the people of "
              + request.people().file()
              + ". Give --shelters or --safe-area.");
    }
    return importer.study();
  }

  private StudyImporter(ImportRequest request) {
    this.request = request;
    Path file = request.streets().file();
    if (XmlFile.isNamedLikeOne(file)) {
      MatsimNetwork network = new MatsimNetwork(file, notes);
      CoordinateSystem named = network.system().orElse(request.system());
      if (named == null) {
        notes.info(
            file.getFileName()
                + ": names no coordinate system, so it is taken to be in local metres. If not, give"
                + " --crs.");
      }
      Bounds bounds = network.bounds();

      georeference =
          new Georeference(
              file,
              named == null ? CoordinateSystem.LOCAL : named,
              bounds,
              request.system(),
              notes);
      fromStreetSystem =
          Reprojection.of(
                  file, georeference.ofStreets(), georeference.target(), bounds.centre(), notes)
              ::apply;
      matsim = new Matsim(network, new CutNetwork(network.network(fromStreetSystem)));
      streets = matsim.streets();
    } else {
      Layer layer = LayerFiles.read(file, LayerFiles.Wanted.LINES, request.encoding(), notes);
      if (layer.bounds().isEmpty()) {
        throw SourceFiles.bad(
            layer.file(), "holds no streets. Give a file with at least one line.");
      }
      matsim = null;
      georeference =
          new Georeference(layer.file(), layer.system(), layer.bounds(), request.system(), notes);
      fromStreetSystem = UnaryOperator.identity();
      streets = graph(georeference.place(layer), request.streets(), notes);
    }
  }

  private static StreetGraph graph(Layer layer, ImportRequest.Streets options, Notes notes) {
    String source = String.valueOf(layer.file().getFileName());
    List<Street> lines =
        new StreetFields(layer, options.widthField(), notes).streets(options.widthMetres());
    List<Street> joined =
        new Joiner(source, options.joinMetres(), notes).join(lines, options.joinCrossings());
    if (joined.isEmpty()) {
      throw SourceFiles.bad(
          layer.file(), "has no line of any length. Check its coordinate system.");
    }
    notes.info(
        String.format(
            Locale.ROOT,
            "%s: %s, %.1f km in all.",
            source,
            Notes.count(joined.size(), "street"),
            joined.stream().mapToDouble(street -> street.shape().lengthMetres()).sum() / 1000));
    return new StreetGraph(joined);
  }

  private Study study() {
    StudyDraft draft = new StudyDraft(streets, notes);
    Path safeArea = request.safeArea();
    if (safeArea != null) {
      draft.addSafeAreas(layer(safeArea, LayerFiles.Wanted.AREAS));
    }
    ImportRequest.Shelters shelters = request.shelters();
    if (shelters != null) {
      draft.addShelters(
          layer(shelters.file(), LayerFiles.Wanted.PLACES),
          shelters.capacityField(),
          shelters.filter());
    }
    Path people = request.people().file();
    Layer peopleLayer =
        XmlFile.isNamedLikeOne(people) ? null : layer(people, LayerFiles.Wanted.PLACES);
    ImportRequest.Inundation flood = request.flood();
    boolean floodIsEvents = flood != null && XmlFile.isNamedLikeOne(flood.path());
    if (flood != null && !floodIsEvents) {
      Bounds area =
          streets.shapes().stream()
              .map(Polyline::bounds)
              .reduce(Bounds.EMPTY, Bounds::including)
              .grownBy(SURROUNDINGS_METRES);
      draft.addFlood(
          new RasterFolder(
              flood.path(),
              flood.unit().metres(),
              georeference::assumedFor,
              georeference.target(),
              peopleLayer == null ? area : area.including(peopleLayer.bounds()),
              notes),
          flood.closingDepthMetres());
    }
    List<Household> households;
    double warningSeconds = 0;
    if (peopleLayer != null) {
      households = draft.households(peopleLayer, request.people().countField());
    } else {
      Matsim source = matsimNetworkFor(people);
      MatsimPlans plans =
          new MatsimPlans(people, source.file(), source.streets().whole(), fromStreetSystem, notes);
      households = draft.markSafe(source.streets().follow(plans.households(notes)));
      warningSeconds = plans.warningSeconds();
      if (shelters == null && safeArea == null) {
        draft.addDestinations(
            people, plans.destinationLinks().stream().map(source.streets().whole()::link).toList());
      }
    }
    if (flood != null && floodIsEvents) {
      Matsim source = matsimNetworkFor(flood.path());
      draft.addFlood(
          source
              .streets()
              .follow(
                  MatsimEvents.read(
                      flood.path(),
                      source.file(),
                      source.streets().whole(),
                      warningSeconds,
                      notes)));
    }
    return draft.study(request.name(), georeference.target().definition(), households, null);
  }

  private Layer layer(Path file, LayerFiles.Wanted wanted) {
    return georeference.place(LayerFiles.read(file, wanted, request.encoding(), notes));
  }

  private Matsim matsimNetworkFor(Path file) {
    if (matsim == null) {
      throw SourceFiles.bad(
          file,
          "names links by their MATSim ids, but "
              + request.streets().file()
              + " is no MATSim network. Give the network that belongs to it.");
    }
    return matsim;
  }
}
