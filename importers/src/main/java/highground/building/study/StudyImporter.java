package highground.building.study;

import highground.building.inundation.DepthSeries;
import highground.building.inundation.FloodFiles;
import highground.building.inundation.FloodFormat;
import highground.building.inundation.FloodSampler;
import highground.building.inundation.FloodSource;
import highground.building.people.PeopleRaster;
import highground.building.request.ImportRequest;
import highground.building.streets.StreetImport;
import highground.formats.coordinates.CoordinateSystem;
import highground.formats.layer.Layer;
import highground.formats.matsim.MatsimChangeEvents;
import highground.formats.matsim.MatsimPlans;
import highground.formats.raster.ElevationRaster;
import highground.formats.raster.Placement;
import highground.formats.raster.RasterOutlines;
import highground.formats.raster.Warp;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.source.XmlFile;
import highground.formats.vector.LayerCache;
import highground.formats.vector.LayerFiles;
import highground.model.editing.CutLinkMapper;
import highground.model.flood.Flood;
import highground.model.geometry.Bounds;
import highground.model.population.Household;
import highground.model.population.Population;
import highground.model.study.Study;
import highground.model.study.Terrain;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files of an {@link ImportRequest} into a study. This is the entry point of an import.
 * Interrupt the thread to cancel.
 */
public final class StudyImporter {
  /**
   * How far around the streets a flood's rasters are kept, for the map and for people away from the
   * streets.
   */
  private static final double FLOOD_RASTER_MARGIN_METRES = 3_000;

  /**
   * How far around the streets other grids are kept: people, elevations, meshes and flooded
   * polygons. A wider margin would make the cells of the last two coarse.
   */
  private static final double GRID_MARGIN_METRES = 500;

  /**
   * A study that may still lack people or safety, for the import wizard.
   *
   * @param frames the frames of each flood that has depths, keyed by the flood's name
   * @param layers the layers that were read, in the study's coordinate system
   */
  public record Preview(
      Study study,
      Map<String, List<FloodSampler.FrameSummary>> frames,
      Map<Source, Layer> layers) {}

  private final ImportRequest request;
  private final LayerCache layers;
  private final Notes notes = new Notes();
  private final StreetImport streets;
  private final StudyBuilder builder;
  private final Map<String, Layer> peopleLayers = new HashMap<>();
  private final Map<String, List<FloodSampler.FrameSummary>> frames = new HashMap<>();
  private final TreeSet<Double> warningSeconds = new TreeSet<>();
  private @Nullable Terrain terrain;

  public static Study read(ImportRequest request) {
    return read(request, new LayerCache());
  }

  public static Study read(ImportRequest request, LayerCache layers) {
    StudyImporter importer = new StudyImporter(request, layers);
    if (request.people().isEmpty()) {
      throw new BadInputException("A project needs people. Give their file (--population).");
    }
    for (ImportRequest.People people : request.people()) {
      if (!request.definesSafety() && !XmlFile.hasXmlExtension(people.source().file())) {
        throw new BadInputException(
            "There is no way to safety for the people of "
                + people.source().file()
                + ". Give shelters, a safe area or an evacuation area (--shelters, --safe-area,"
                + " --evacuation-area).");
      }
    }
    return importer.study(false);
  }

  public static Preview preview(ImportRequest request, LayerCache layers) {
    StudyImporter importer = new StudyImporter(request, layers);
    Study study = importer.study(true);
    return new Preview(study, importer.frames, importer.streets.georeference().reprojectedLayers());
  }

  private StudyImporter(ImportRequest request, LayerCache layers) {
    this.request = request;
    this.layers = layers;
    streets =
        new StreetImport(
            request.streets(),
            request.fallbackSystem().isEmpty()
                ? null
                : CoordinateSystem.of(request.fallbackSystem()),
            layers,
            notes);
    builder = new StudyBuilder(streets.draft(), notes);
  }

  private Study study(boolean isPreview) {
    addSafety();
    Bounds inhabited = Bounds.EMPTY;
    for (ImportRequest.People people : request.people()) {
      Source source = people.source();
      if (!XmlFile.hasXmlExtension(source.file())) {
        Layer layer =
            PeopleRaster.isRaster(source.file())
                ? PeopleRaster.layer(
                    source, placement(builder.bounds().grownBy(GRID_MARGIN_METRES)))
                : layer(source, LayerFiles.GeometryKind.PLACES);
        peopleLayers.put(people.name(), layer);
        inhabited = streets.area().isEverywhere() ? inhabited.including(layer.bounds()) : inhabited;
      }
    }
    Map<FloodSource, DepthSeries> depths = new LinkedHashMap<>();
    for (FloodSource flood : request.floods()) {
      FloodFormat format = FloodFormat.of(flood.source().file());
      if (format != FloodFormat.MATSIM) {
        depths.put(flood, openDepths(flood, format, inhabited));
      }
    }
    Double dryBuffer = request.safeGround().dryBufferMetres();
    builder.setBarriers(streets.waters(), List.copyOf(depths.values()));
    builder.joinShelters(dryBuffer != null);
    request.floods().forEach(flood -> addFlood(flood, depths.get(flood)));
    if (dryBuffer != null && !(isPreview && request.floods().isEmpty())) {
      if (frames.isEmpty() || frames.size() < request.floods().size()) {
        throw new BadInputException(
            "What stays dry is known only from floods that are rasters, meshes or polygons. Give"
                + " such floods (--flood), or another kind of safety.");
      }
      builder.addDryGround(request.floods().get(0).source().file(), dryBuffer);
    }
    List<Population> populations =
        request.people().stream()
            .map(
                people ->
                    new Population(
                        people.name(), notes.forLayer(people.name(), () -> households(people))))
            .toList();
    return builder.build(
        request.name(),
        streets.georeference().target().definition(),
        populations.isEmpty() ? List.of(new Population(List.of())) : populations,
        false,
        terrain);
  }

  private void addSafety() {
    ImportRequest.SafeGround safe = request.safeGround();
    Source polygons = safe.polygons();
    if (polygons != null) {
      builder.addSafeAreas(layer(polygons, LayerFiles.GeometryKind.AREAS));
    }
    Double aboveMetres = safe.aboveMetres();
    Source elevation = safe.ground();
    if (aboveMetres != null) {
      if (elevation == null) {
        throw new BadInputException(
            "To find the ground above "
                + Ranges.plain(aboveMetres)
                + " m, give an elevation raster (--ground).");
      }
      ElevationRaster ground = new ElevationRaster(elevation, safe.groundUnit(), null, notes);
      Warp warp = ground.warp(placement(builder.bounds().grownBy(GRID_MARGIN_METRES)));
      builder.addHighGround(
          elevation.file(),
          RasterOutlines.of(
              warp.grid(), cell -> ground.elevationMetres(warp, cell) >= aboveMetres - 1e-4),
          aboveMetres);
      terrain = ground.terrain(warp);
    }
    Source area = request.streets().evacuationArea();
    if (area != null) {
      builder.setEvacuationArea(streets.area(), area.file());
    }
    ImportRequest.Shelters shelters = request.shelters();
    if (shelters != null) {
      builder.addShelters(layer(shelters.source(), LayerFiles.GeometryKind.PLACES), shelters);
    }
  }

  private DepthSeries openDepths(FloodSource flood, FloodFormat format, Bounds inhabited) {
    Double buffer = request.safeGround().dryBufferMetres();
    Bounds area =
        builder
            .bounds()
            .grownBy(
                format == FloodFormat.RASTERS
                    ? FLOOD_RASTER_MARGIN_METRES
                    : GRID_MARGIN_METRES + (buffer == null ? 0 : buffer))
            .including(inhabited);
    return notes.forLayer(
        flood.name(),
        () ->
            FloodFiles.open(
                flood, placement(area), source -> layer(source, LayerFiles.GeometryKind.AREAS)));
  }

  /** Adds a flood. One without a series of depths is a file of change events. */
  private void addFlood(FloodSource flood, @Nullable DepthSeries series) {
    Path path = flood.source().file();
    if (series == null) {
      StreetImport.Matsim matsim = streets.matsimFor(path);
      builder.addFlood(
          () -> {
            if (warningSeconds.size() > 1) {
              throw SourceFiles.badInput(
                  path,
                  "is on the clock of the plans, but those start at different times. Make a project"
                      + " for each file of plans.");
            }
            double zero =
                (warningSeconds.isEmpty() ? 0 : warningSeconds.first())
                    - flood.timing().startSeconds();
            return new Flood(
                flood.name(),
                CutLinkMapper.events(
                    matsim.streets(),
                    MatsimChangeEvents.read(
                            path, matsim.file(), matsim.streets().original(), zero, notes)
                        .events()),
                null);
          });
    } else {
      frames.put(
          flood.name(),
          builder
              .addFlood(flood.name(), series, flood.closingDepthMetres(), flood.raiseBridges())
              .frames());
    }
  }

  private List<Household> households(ImportRequest.People people) {
    Layer layer = peopleLayers.get(people.name());
    if (layer != null) {
      return builder.households(layer, people.countField(), streets.unclippedStreets());
    }
    Path file = people.source().file();
    StreetImport.Matsim matsim = streets.matsimFor(file);
    MatsimPlans plans =
        new MatsimPlans(
            file, matsim.file(), matsim.streets().original(), matsim.reproject(), notes);
    // Routes refer to the pieces of cut links, so the network must be finished first.
    builder.network();
    List<Household> households =
        builder.markSafe(file, CutLinkMapper.households(matsim.streets(), plans.households(notes)));
    warningSeconds.add(plans.warningSeconds());
    if (!request.definesSafety()) {
      builder.addDestinations(
          file, plans.destinationLinks().stream().map(matsim.streets().original()::link).toList());
    }
    return households;
  }

  private Placement placement(Bounds area) {
    return new Placement(
        streets.georeference()::fallbackSystemFor, streets.georeference().target(), area, notes);
  }

  private Layer layer(Source source, LayerFiles.GeometryKind wanted) {
    return streets.georeference().reproject(layers.read(source, wanted, notes), source);
  }
}
