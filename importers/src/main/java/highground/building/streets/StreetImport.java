package highground.building.streets;

import highground.building.coordinates.Georeference;
import highground.formats.coordinates.CoordinateSystem;
import highground.formats.coordinates.Reprojection;
import highground.formats.layer.Layer;
import highground.formats.matsim.MatsimNetwork;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.source.XmlFile;
import highground.formats.vector.LayerCache;
import highground.formats.vector.LayerFiles;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.EditableNetwork;
import highground.model.network.NetworkDraft;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads a study's streets, from lines or from a MATSim network. The streets also decide the study's
 * coordinate system.
 */
public final class StreetImport {
  /** A MATSim network, kept because plans and change events refer to its link ids. */
  public record Matsim(
      MatsimNetwork file, EditableNetwork streets, UnaryOperator<Point> reproject) {}

  private final Path file;
  private final Notes notes;
  private final Georeference georeference;
  private final EvacuationArea area;
  private final NetworkDraft draft;
  private final @Nullable Matsim matsim;
  private List<Polyline> unclippedStreets = List.of();
  private Waters waters = Waters.NONE;

  public StreetImport(
      StreetSource options,
      @Nullable CoordinateSystem fallbackSystem,
      LayerCache layers,
      Notes notes) {
    this.notes = notes;
    Source source = options.source();
    file = source.file();
    CoordinateSystem chosen =
        source.coordinateSystem().isEmpty() ? null : CoordinateSystem.of(source.coordinateSystem());
    if (XmlFile.hasXmlExtension(file)) {
      MatsimNetwork network = new MatsimNetwork(file, notes);
      CoordinateSystem named =
          chosen != null ? chosen : network.coordinateSystem().orElse(fallbackSystem);
      if (named == null) {
        notes.info(
            file.getFileName()
                + ": names no coordinate system, so it is taken to be in local metres. If not, name"
                + " its system (--crs).");
      }
      Bounds bounds = network.bounds();
      georeference =
          new Georeference(
              file, named == null ? CoordinateSystem.LOCAL : named, bounds, fallbackSystem, notes);
      UnaryOperator<Point> reproject =
          Reprojection.of(
                  file, georeference.streetSystem(), georeference.target(), bounds.centre(), notes)
              ::apply;
      matsim = new Matsim(network, new EditableNetwork(network.network(reproject)), reproject);
      area = area(options, georeference, layers, notes);
      draft = matsim.streets();
    } else {
      Layer layer = layers.read(source, LayerFiles.GeometryKind.LINES, notes);
      if (layer.bounds().isEmpty()) {
        throw SourceFiles.badInput(
            layer.file(), "holds no streets. Give a file with at least one line.");
      }
      matsim = null;
      georeference =
          new Georeference(
              layer.file(),
              chosen != null ? chosen : layer.coordinateSystem(),
              layer.bounds(),
              fallbackSystem,
              notes);
      area = area(options, georeference, layers, notes);
      draft = graph(georeference.reproject(layer, source), options);
    }
  }

  private static EvacuationArea area(
      StreetSource options, Georeference georeference, LayerCache layers, Notes notes) {
    Source source = options.evacuationArea();
    return source == null
        ? EvacuationArea.EVERYWHERE
        : EvacuationArea.of(
            georeference.reproject(
                layers.read(source, LayerFiles.GeometryKind.AREAS, notes), source));
  }

  private StreetGraph graph(Layer layer, StreetSource options) {
    String source = String.valueOf(layer.file().getFileName());
    List<Street> lines = area.keepNearby(new StreetFields(layer, options, notes).streets());
    Notes joiningNotes = new Notes();
    List<Street> joined =
        new StreetJoiner(source, options.joinMetres(), joiningNotes)
            .join(lines, options.joinCrossings());
    joiningNotes.all().stream()
        .filter(note -> note.places().isEmpty() || note.places().stream().anyMatch(area::contains))
        .forEach(notes::add);
    List<Street> kept = area.clip(joined);
    if (kept.isEmpty()) {
      Source clip = options.evacuationArea();
      throw clip == null
          ? SourceFiles.badInput(
              layer.file(), "has no line of any length. Check its coordinate system.")
          : SourceFiles.badInput(
              clip.file(),
              "does not overlap the streets. Check that it is for this town, and its coordinate"
                  + " system.");
    }
    unclippedStreets =
        area.isEverywhere() ? List.of() : joined.stream().map(Street::shape).toList();
    notes.info(
        String.format(
            Locale.ROOT,
            "%s: %s, %.1f km in all%s.",
            source,
            Notes.count(kept.size(), "street"),
            kept.stream().mapToDouble(street -> street.shape().lengthMetres()).sum() / 1000,
            area.isEverywhere() ? "" : ", in and around the evacuation area"));
    StreetGraph graph = new StreetGraph(kept);
    DeadEndCheck.report(source, graph.network(), area::contains, notes);
    return graph;
  }

  public Georeference georeference() {
    return georeference;
  }

  public EvacuationArea area() {
    return area;
  }

  public NetworkDraft draft() {
    return draft;
  }

  public Waters waters() {
    return waters;
  }

  /** The streets before clipping. Empty if there is no evacuation area. */
  public List<Polyline> unclippedStreets() {
    return unclippedStreets;
  }

  public Matsim matsimFor(Path other) {
    if (matsim == null) {
      throw SourceFiles.badInput(
          other,
          "names links by their MATSim ids, but "
              + file
              + " is no MATSim network. Give the network that belongs to it.");
    }
    return matsim;
  }
}
