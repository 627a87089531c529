package highground.ui.wizard;

import highground.building.inundation.FloodSampler;
import highground.building.request.ImportRequest;
import highground.building.study.StudyImporter;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Layer;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.vector.LayerCache;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Network;
import highground.model.study.ImportNote;
import highground.model.study.Study;
import highground.rendering.map.scene.Sketch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * What one step of the wizard has read from the files, and shows in the preview.
 *
 * @param places the place of each row of the step's main file, by row number
 * @param frames the time steps of the flood that is shown
 * @param doubts the places that the user may confirm as safe
 */
record ImportPreview(
    ImportRequest request,
    Study study,
    Sketch sketch,
    List<ImportNote> notes,
    Map<Integer, Point> places,
    List<FloodSampler.FrameSummary> frames,
    List<Point> doubts) {
  private static final int MAX_OUTLINES = 20_000;

  /** Reads the files, which is slow. The last step reads the whole study, with every check. */
  static ImportPreview of(
      ImportRequest request, ImportStep step, @Nullable Source mainSource, LayerCache layers) {
    if (step == ImportStep.FINISH) {
      Study study = StudyImporter.read(request, layers);
      return new ImportPreview(
          request, study, Sketch.NONE, study.notes(), Map.of(), List.of(), List.of());
    }
    StudyImporter.Preview preview = StudyImporter.preview(request, layers);
    Layer layer = mainSource == null ? null : preview.layers().get(mainSource);
    List<Feature> features = layer == null ? List.of() : layer.features();
    Map<Integer, Point> places = new HashMap<>();
    List<Polyline> outlines = new ArrayList<>();
    List<Sketch.Element> elements = new ArrayList<>();
    for (Feature feature : features) {
      Geometry shape = feature.geometry();
      if (shape != null) {
        Coordinate[] corners = shape.getCoordinates();
        places.put(feature.row(), Shapes.point(corners[corners.length / 2]));
        if (step == ImportStep.PEOPLE && outlines.size() < MAX_OUTLINES) {
          outlines.addAll(Shapes.lines(shape));
        }
      }
    }
    Network network = preview.study().network();
    if (step == ImportStep.STREETS) {
      network
          .deadEnds()
          .forEach(
              end ->
                  elements.add(
                      new Sketch.Element(
                          Sketch.Style.DEAD_END, List.of(network.junctions().get(end).place()))));
    }
    if (step == ImportStep.STREETS || step == ImportStep.FLOOD) {
      IntStream.range(0, network.linkCount())
          .filter(link -> network.representsStreet(link) && network.link(link).bridge())
          .forEach(
              link ->
                  elements.add(
                      new Sketch.Element(
                          Sketch.Style.BRIDGE, network.link(link).shape().points())));
    }
    preview
        .doubts()
        .outlines()
        .forEach(
            ring -> elements.add(new Sketch.Element(Sketch.Style.DOUBTFUL_GROUND, ring.points())));
    preview
        .doubts()
        .places()
        .forEach(place -> elements.add(new Sketch.Element(Sketch.Style.DOUBT, List.of(place))));
    if (request.safeGround().dryBufferMetres() != null) {
      request
          .safeGround()
          .confirmed()
          .forEach(
              place -> elements.add(new Sketch.Element(Sketch.Style.CONFIRMED, List.of(place))));
    }
    return new ImportPreview(
        request,
        preview.study(),
        new Sketch(outlines, elements),
        notesOfStep(request, step, preview.study()),
        places,
        step == ImportStep.FLOOD
            ? preview.frames().values().stream().findFirst().orElse(List.of())
            : List.of(),
        preview.doubts().places());
  }

  /** The notes for a step. Notes about the files of earlier steps are left out. */
  private static List<ImportNote> notesOfStep(ImportRequest request, ImportStep step, Study study) {
    List<Source> earlier = new ArrayList<>();
    if (step != ImportStep.STREETS) {
      earlier.add(request.streets().source());
    }
    if (step != ImportStep.PEOPLE) {
      request.people().forEach(people -> earlier.add(people.source()));
    }
    Set<String> prefixes =
        earlier.stream()
            .filter(
                source ->
                    !SourceFiles.extension(source.file()).matches("gpkg|zip|kml|kmz|xlsx?|ods")
                        || step == ImportStep.FLOOD)
            .map(source -> source.file().getFileName() + ":")
            .collect(Collectors.toSet());
    return study.notes().stream()
        .filter(note -> prefixes.stream().noneMatch(note.text()::startsWith))
        .toList();
  }
}
