package highground.building.access;

import highground.building.coordinates.Georeference;
import highground.building.request.ImportRequest;
import highground.building.shelters.ShelterLayer;
import highground.building.streets.EvacuationArea;
import highground.formats.coordinates.CoordinateSystem;
import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.vector.LayerFiles;
import highground.model.access.StandingWater;
import highground.model.network.EditableNetwork;
import highground.model.scenario.Edit;
import highground.model.study.Study;
import java.nio.file.Path;
import java.util.List;

/** Reads buildings that could become shelters, by the same rules as a layer of shelters. */
public final class CandidateShelters {
  private CandidateShelters() {}

  /**
   * Reads the candidates. {@code fallbackSystem} is the coordinate system of a file that names
   * none, and may be empty.
   */
  public static List<Edit.NewShelter> read(
      ImportRequest.Shelters options, String fallbackSystem, Study study, Notes notes) {
    Source source = options.source();
    Layer layer =
        new Georeference(
                Path.of(study.name()),
                CoordinateSystem.of(study.coordinateSystem()),
                study.network().bounds(),
                fallbackSystem.isEmpty() ? null : CoordinateSystem.of(fallbackSystem),
                notes)
            .reproject(LayerFiles.read(source, LayerFiles.GeometryKind.PLACES, notes), source);
    return new ShelterPlacer(
            new ShelterLayer(layer, options, notes),
            new EditableNetwork(study.network()),
            EvacuationArea.EVERYWHERE,
            notes)
        .attach(StandingWater.of(study), place -> false, !study.floods().isEmpty()).stream()
            .map(
                each ->
                    new Edit.NewShelter(each.name(), each.place(), each.capacity(), each.door()))
            .toList();
  }
}
