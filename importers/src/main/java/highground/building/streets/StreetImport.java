package highground.building.streets;

import highground.building.coordinates.Georeference;
import highground.formats.coordinates.CoordinateSystem;
import highground.formats.coordinates.Reprojection;
import highground.formats.layer.Layer;
import highground.formats.matsim.MatsimNetwork;
import highground.formats.osm.OpenStreetMap;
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
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads a study's streets, from lines or from a MATSim network. The streets also decide the study's
 * coordinate system.
 */
public final class StreetImport {
  /** A MATSim network, kept because plans and change events refer to its link ids. */
  public record Matsim(MatsimNetwork file, EditableNetwork streets) {}

  private final Path file;

  private final Georeference georeference;
  private final EvacuationArea area;
  private final NetworkDraft draft;
  private final @Nullable Matsim matsim;
  private final List<Polyline> unclippedStreets;
  private final Waters waters;

  public StreetImport(
      StreetSource options,
      @Nullable CoordinateSystem fallbackSystem,
      LayerCache layers,
      Notes notes) {

    Source source = options.source();
    file = source.file();
    CoordinateSystem chosen =
        source.coordinateSystem().isEmpty() ? null : CoordinateSystem.of(source.coordinateSystem());
    if (XmlFile.hasXmlExtension(file) && !OpenStreetMap.recognises(file)) {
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
      matsim = new Matsim(network, new EditableNetwork(network.network(reproject)));
      area = area(options, georeference, layers, notes);
      draft = matsim.streets();
      waters = Waters.NONE;
      unclippedStreets = List.of();
    } else {
      StreetLayers content =
          StreetLayers.read(source, options.widths().classField(), layers, notes);
      Layer layer = content.streets();
      matsim = null;
      georeference =
          new Georeference(
              layer, chosen != null ? chosen : layer.coordinateSystem(), fallbackSystem, notes);
      area = area(options, georeference, layers, notes);
      Layer around = content.surroundings();
      // The streets come last, so that the georeference remembers them as this source's layer.
      Layer surroundings =
          around.features().isEmpty() ? around : georeference.reproject(around, source);
      StreetAssembler streets =
          new StreetAssembler(
              georeference.reproject(layer, source), surroundings, options, area, notes);
      draft = streets.graph();
      waters = streets.waters();
      unclippedStreets = streets.unclippedStreets();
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

  /** The streets that people can live on, before clipping. Empty if there is no evacuation area. */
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
