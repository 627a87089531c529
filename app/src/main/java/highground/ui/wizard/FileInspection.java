package highground.ui.wizard;

import static highground.rendering.text.Texts.text;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.layer.Layer;
import highground.formats.netcdf.NetCdfFile;
import highground.formats.raster.Bands;
import highground.formats.raster.NetCdfGrid;
import highground.formats.source.Encodings;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.vector.LayerCache;
import highground.formats.vector.LayerFiles;
import highground.model.geometry.Bounds;
import highground.model.validation.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the wizard can learn about a file before it is imported. Errors in the file are ignored
 * here, because the import reports them.
 *
 * @param parts the layers, sheets or variables in the file
 * @param layer null if the file cannot be read as shapes or rows
 * @param system the coordinate system that the file names; empty if it names none
 * @param mayBeDegrees false if the coordinates are too large for longitude and latitude
 * @param encoding the text encoding; empty if the format has no choice of encoding
 */
record FileInspection(
    List<String> parts,
    @Nullable Layer layer,
    String system,
    boolean mayBeDegrees,
    String encoding) {
  static final FileInspection EMPTY = new FileInspection(List.of(), null, "", true, "");

  /** Inspects a file. This is slow, because it reads the file. */
  static FileInspection of(
      @Nullable Source source, LayerFiles.GeometryKind wanted, LayerCache layers) {
    if (source == null) {
      return EMPTY;
    }
    Path file = source.file();
    if (!LayerFiles.holdsLayers(file)) {
      return ofRaster(source, Bands.Role.ANY);
    }
    Layer layer =
        tryRead(() -> layers.read(source, wanted, new Notes()))
            .or(
                () ->
                    LayerFiles.isTable(file)
                        ? tryRead(() -> LayerFiles.readRows(source, new Notes()))
                        : Optional.empty())
            .orElse(null);
    CoordinateSystem system = layer == null ? null : layer.coordinateSystem();
    Bounds bounds = layer == null ? Bounds.EMPTY : layer.bounds();
    return new FileInspection(
        tryRead(() -> LayerFiles.partNames(file)).orElse(List.of()),
        layer,
        system == null ? "" : system.toString(),
        bounds.west() >= -360
            && bounds.east() <= 360
            && bounds.south() >= -90
            && bounds.north() <= 90,
        SourceFiles.extension(file).matches("gpkg|kml|kmz|xlsx?|ods|osm|pbf|xml|gz|bz2")
            ? ""
            : LayerFiles.isTable(file)
                ? tryRead(() -> Encodings.of(file).name()).orElse("")
                : text("import.encoding.own"));
  }

  static FileInspection ofRaster(@Nullable Source source, Bands.Role role) {
    return source == null
        ? EMPTY
        : new FileInspection(
            tryRead(
                    () ->
                        NetCdfFile.isNetCdf(source.file())
                            ? NetCdfGrid.variableNames(source.file())
                            : List.<String>of())
                .orElse(List.of()),
            null,
            tryRead(() -> Objects.toString(Bands.open(source, role).coordinateSystem(), ""))
                .orElse(""),
            true,
            "");
  }

  /** The result of a reading; empty if the input is bad. */
  static <T> Optional<T> tryRead(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** The layer, or an empty layer without fields if the file could not be read. */
  Layer layerOrEmpty() {
    return layer != null ? layer : new Layer(Path.of(""), null, false, List.of(), List.of());
  }
}
