package highground.formats.raster;

import static java.util.Objects.requireNonNull;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.source.SourceFiles;
import highground.formats.source.TimeUnits;
import highground.model.geometry.Grid;
import highground.model.validation.Cancellation;
import java.awt.Rectangle;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the bands of a GeoTIFF. TwelveMonkeys decodes them, because Apache SIS misreads some
 * predictors.
 */
final class GeoTiff implements Bands {
  private static final int COMPRESSION = 259;
  private static final int STRIP_OFFSETS = 273;
  private static final int STRIP_BYTES = 279;
  private static final int PLANAR_CONFIGURATION = 284;
  private static final int PREDICTOR = 317;
  private static final int TILE_WIDTH = 322;
  private static final int TILE_HEIGHT = 323;
  private static final int TILE_OFFSETS = 324;
  private static final int TILE_BYTES = 325;
  private static final int SAMPLE_FORMAT = 339;
  private static final int GDAL_METADATA = 42112;
  private static final int GDAL_NO_DATA = 42113;

  /** None, LZW, the two codes for Deflate, and PackBits. */
  private static final Set<Integer> COMPRESSIONS = Set.of(1, 5, 8, 32946, 32773);

  /** Pixel-interleaved bands must be decoded together. One pass caches at most this many values. */
  private static final int MAX_CACHED_VALUES = 50_000_000;

  private static final int MAX_UNPACKED_VALUES = 16_000_000;
  private static final Pattern ITEM =
      Pattern.compile("<Item name=\"([^\"]*)\"(?: sample=\"(\\d+)\")?[^>]*>([^<]*)<");

  private final Path file;
  private final TiffTags tags;
  private final Grid grid;
  private final boolean tiled;
  private final Map<String, String> metadata = new HashMap<>();
  private final Map<Integer, float[]> decodedBands = new HashMap<>();

  private GeoTiff(Path file, ImageInputStream in) throws IOException {
    this.file = file;
    tags = new TiffTags(file, in);
    grid = Raster.requireValidGrid(file, tags.grid());
    tiled = tags.numbers(TILE_OFFSETS).length > 0;
    ITEM.matcher(tags.text(GDAL_METADATA))
        .results()
        .forEach(item -> metadata.put(item.group(1) + " " + item.group(2), item.group(3)));
    refuseWhatWouldBeMisread(in.length());
  }

  static GeoTiff open(Path file) {
    return TiffTags.readFile(file, in -> new GeoTiff(file, in));
  }

  private void refuseWhatWouldBeMisread(long fileBytes) throws IOException {
    if (!COMPRESSIONS.contains(tags.first(COMPRESSION, 1))) {
      throw SourceFiles.badInput(
          file,
          "is compressed in a way that cannot be read, such as ZSTD or LERC. Export it with Deflate"
              + " or LZW compression.");
    }
    // Versions of libtiff disagree on the byte order here. GDAL even misreads such files that it
    // wrote itself.
    if (tags.first(PREDICTOR, 1) == 3 && SourceFiles.firstBytes(file, 1)[0] == 'M') {
      throw SourceFiles.badInput(
          file,
          "is big-endian with the floating-point predictor, which programs write in different ways."
              + " Export it without one of the two.");
    }
    if (bandCount() < 1
        || (long) tags.first(TILE_WIDTH, 1) * tags.first(TILE_HEIGHT, 1)
            > Math.max(1 << 24, 4L * grid.cellCount())) {
      throw new IOException("the tiles are far larger than the raster");
    }
    double[] offsets = tags.numbers(tiled ? TILE_OFFSETS : STRIP_OFFSETS);
    double[] sizes = tags.numbers(tiled ? TILE_BYTES : STRIP_BYTES);
    for (int block = 0; block < sizes.length; block++) {
      // The decoder would fill a missing block with zeros, which would be read as dry land.
      if (offsets[block] + sizes[block] > (double) fileBytes) {
        throw new EOFException();
      }
      if (sizes[block] == 0) {
        throw SourceFiles.badInput(
            file,
            "is a sparse GeoTIFF, which cannot be read. Export it again without that option.");
      }
    }
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public @Nullable CoordinateSystem coordinateSystem() {
    return tags.coordinateSystem();
  }

  @Override
  public int bandCount() {
    return tags.first(TiffTags.BANDS, 1);
  }

  @Override
  public Raster read(int band) {
    return TiffTags.readFile(
        file,
        in -> {
          if (!decodedBands.containsKey(band)) {
            decodedBands.clear();
            if (bandCount() > 1 && tags.first(PLANAR_CONFIGURATION, 1) == 2) {
              decode(
                  TiffPlane.of(
                      in,
                      tags,
                      tiled ? TILE_OFFSETS : STRIP_OFFSETS,
                      tiled ? TILE_BYTES : STRIP_BYTES,
                      band),
                  band,
                  0,
                  1);
            } else {
              decode(in, band, band, bandCount());
            }
          }
          float[] values = requireNonNull(decodedBands.remove(band));
          String noDataText = tags.text(GDAL_NO_DATA).strip();
          float noData =
              noDataText.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?")
                  ? Float.parseFloat(noDataText)
                  : Float.NaN;
          double scale = Double.parseDouble(metadata.getOrDefault("SCALE " + band, "1"));
          double offset = Double.parseDouble(metadata.getOrDefault("OFFSET " + band, "0"));
          boolean unsigned = tags.first(SAMPLE_FORMAT, 1) == 1;
          for (int cell = 0; cell < values.length; cell++) {
            // Java has no unsigned 32-bit type, so values from 2^31 up are decoded as negative.
            float stored = unsigned && values[cell] < 0 ? values[cell] + 0x1p32f : values[cell];
            values[cell] = stored == noData ? Float.NaN : (float) (stored * scale + offset);
          }
          return new Raster(grid, values, null);
        });
  }

  /**
   * Decodes a band and some of the following bands into the cache. The stream holds {@code
   * storedCount} bands, and the wanted band is at {@code storedIndex}.
   */
  private void decode(ImageInputStream in, int band, int storedIndex, int storedCount)
      throws IOException {
    float[][] bands =
        new float
            [Math.max(1, Math.min(storedCount - storedIndex, MAX_CACHED_VALUES / grid.cellCount()))]
            [grid.cellCount()];
    int tileRows = Math.max(1, tags.first(TILE_HEIGHT, 1));
    int step =
        storedCount == 1
            ? grid.rows()
            : tileRows * Math.max(1, MAX_UNPACKED_VALUES / storedCount / grid.columns() / tileRows);
    ImageReader reader = TiffTags.decoder(in);
    for (int row = 0; row < grid.rows(); row += step) {
      Cancellation.check();
      int rows = Math.min(step, grid.rows() - row);
      ImageReadParam part = reader.getDefaultReadParam();
      part.setSourceRegion(new Rectangle(0, row, grid.columns(), rows));
      // read() would clamp floats to the range of a picture, and readRaster() does not.
      java.awt.image.Raster cells = reader.readRaster(0, part);
      float[] line = new float[grid.columns()];
      for (int i = 0; i < bands.length * rows; i++) {
        cells.getSamples(0, i / bands.length, line.length, 1, storedIndex + i % bands.length, line);
        System.arraycopy(
            line, 0, bands[i % bands.length], (row + i / bands.length) * line.length, line.length);
      }
    }
    reader.dispose();
    for (int i = 0; i < bands.length; i++) {
      decodedBands.put(band + i, bands[i]);
    }
  }

  @Override
  public String unit() {
    return Objects.requireNonNullElseGet(metadata.get("UNITTYPE 0"), tags::verticalUnit);
  }

  /**
   * Takes the times from the NetCDF metadata that GDAL kept, or else from the bands' descriptions.
   */
  @Override
  public List<Double> bandSeconds(double secondsPerBareUnit) {
    double unit =
        TimeUnits.secondsPerUnit(metadata.getOrDefault("time#units null", ""))
            .orElse(secondsPerBareUnit);
    List<Double> seconds =
        IntStream.range(0, bandCount())
            .boxed()
            .flatMapToDouble(
                band -> {
                  String time =
                      metadata.getOrDefault(
                          "NETCDF_DIM_time " + band,
                          metadata.getOrDefault("DESCRIPTION " + band, ""));
                  return time.matches("\\d+\\.\\d+")
                      ? DoubleStream.of(Double.parseDouble(time) * unit)
                      : time.matches("(?i)(band|layer|frame|step).*")
                          ? DoubleStream.empty()
                          : TimeUnits.secondsInName(time, unit).stream();
                })
            .boxed()
            .toList();
    return seconds.size() == bandCount() ? seconds : List.of();
  }
}
