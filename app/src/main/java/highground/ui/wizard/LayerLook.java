package highground.ui.wizard;

import static highground.rendering.text.Texts.text;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.netcdf.NetCdfFile;
import highground.formats.raster.Bands;
import highground.formats.raster.NetCdfGrid;
import highground.formats.source.Encodings;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.vector.Layer;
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
 * What can be seen of a file before it is imported. Whatever is wrong with it is left for the
 * import to say.
 *
 * @param layer null if it cannot be read as shapes or rows
 * @param system the one that it names, or empty
 * @param encoding empty if that does not apply
 */
record LayerLook(
    List<String> parts,
    @Nullable Layer layer,
    String system,
    boolean mayBeDegrees,
    String encoding) {
  static final LayerLook NOTHING = new LayerLook(List.of(), null, "", true, "");

  /** Slow. */
  static LayerLook at(@Nullable Source source, LayerFiles.Wanted wanted, LayerCache layers) {
    if (source == null) {
      return NOTHING;
    }
    Path file = source.file();
    if (!LayerFiles.isOne(file)) {
      return atRaster(source, Bands.Role.ANY);
    }
    Layer layer =
        attempt(() -> layers.read(source, wanted, new Notes()))
            .or(
                () ->
                    LayerFiles.isTable(file)
                        ? attempt(() -> LayerFiles.rows(source, new Notes()))
                        : Optional.empty())
            .orElse(null);
    CoordinateSystem system = layer == null ? null : layer.system();
    Bounds bounds = layer == null ? Bounds.EMPTY : layer.bounds();
    return new LayerLook(
        attempt(() -> LayerFiles.parts(file)).orElse(List.of()),
        layer,
        system == null ? "" : system.toString(),
        bounds.west() >= -180
            && bounds.east() <= 360
            && bounds.south() >= -90
            && bounds.north() <= 90,
        SourceFiles.extension(file).matches("gpkg|xlsx|osm|pbf")
            ? ""
            : LayerFiles.isTable(file)
                ? attempt(() -> Encodings.of(file).name()).orElse("")
                : text("import.encoding.own"));
  }

  static LayerLook atRaster(@Nullable Source source, Bands.Role role) {
    return source == null
        ? NOTHING
        : new LayerLook(
            attempt(
                    () ->
                        NetCdfFile.isOne(source.file())
                            ? NetCdfGrid.variableNames(source.file())
                            : List.<String>of())
                .orElse(List.of()),
            null,
            attempt(() -> Objects.toString(Bands.open(source, role).system(), "")).orElse(""),
            true,
            "");
  }

  static <T> Optional<T> attempt(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** Without fields if it could not be read. */
  Layer layerOrEmpty() {
    return layer != null ? layer : new Layer(Path.of(""), null, false, List.of(), List.of());
  }
}
