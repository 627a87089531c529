package highground.raster;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.BigTIFFImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import highground.coordinates.CoordinateSystem;
import highground.geometry.Grid;
import highground.input.BadInputException;
import highground.source.SourceFiles;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.apache.sis.storage.DataStoreException;
import org.apache.sis.storage.StorageConnector;
import org.apache.sis.storage.geotiff.GeoTiffStore;
import org.jspecify.annotations.Nullable;

/** Reads a GeoTIFF. TwelveMonkeys decodes the cells, since Apache SIS misreads some predictors. */
final class GeoTiff {
  private static final int WIDTH = 256;
  private static final int HEIGHT = 257;
  private static final int COMPRESSION = 259;
  private static final int STRIP_OFFSETS = 273;
  private static final int BANDS = 277;
  private static final int STRIP_BYTES = 279;
  private static final int TILE_WIDTH = 322;
  private static final int TILE_HEIGHT = 323;
  private static final int TILE_OFFSETS = 324;
  private static final int TILE_BYTES = 325;
  private static final int PIXEL_SCALE = 33550;
  private static final int TIE_POINT = 33922;
  private static final int TRANSFORMATION = 34264;
  private static final int GEO_KEYS = 34735;
  private static final int GDAL_METADATA = 42112;
  private static final int GDAL_NO_DATA = 42113;

  private static final int MODEL_KEY = 1024;
  private static final int RASTER_TYPE_KEY = 1025;
  private static final int GEOGRAPHIC_KEY = 2048;
  private static final int PROJECTED_KEY = 3072;
  private static final int USER_DEFINED = 32767;

  /** None, LZW, the two codes for Deflate, and PackBits. */
  private static final Set<Integer> COMPRESSIONS = Set.of(1, 5, 8, 32946, 32773);

  private final Path file;
  private final Directory tags;

  private GeoTiff(Path file, Directory tags) {
    this.file = file;
    this.tags = tags;
  }

  static boolean isOne(Path file) {
    return new String(SourceFiles.firstBytes(file, 4), StandardCharsets.ISO_8859_1)
        .matches("II[*+]\0|MM\0[*+]");
  }

  static Raster read(Path file) {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      return new GeoTiff(file, ((CompoundDirectory) new TIFFReader().read(in)).getDirectory(0))
          .read(in);
    } catch (BadInputException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      // The decoder allocates whatever size a garbled tag names.
      throw new BadInputException(
          file
              + ": is damaged, or too large for the memory. Copy the raster again, or clip it to"
              + " the town.",
          e);
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          file
              + ": is truncated or damaged. Copy the raster again, or export it with Deflate or LZW"
              + " compression.",
          e);
    }
  }

  private Raster read(ImageInputStream in) throws IOException {
    Grid grid = Raster.checked(file, grid());
    refuseWhatWouldBeMisread(in.length());
    in.seek(0);
    ImageReader reader =
        (new BigTIFFImageReaderSpi().canDecodeInput(in)
                ? new BigTIFFImageReaderSpi()
                : new TIFFImageReaderSpi())
            .createReaderInstance();
    reader.setInput(in);
    float[] values = new float[grid.cellCount()];
    // Not read(), which clamps floats to the range of a picture.
    reader.readRaster(0, null).getSamples(0, 0, grid.columns(), grid.rows(), 0, values);
    reader.dispose();
    String noDataText = words(GDAL_NO_DATA).strip();
    float noData =
        noDataText.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?")
            ? Float.parseFloat(noDataText)
            : Float.NaN;
    double scale = metadata("scale", 1);
    double offset = metadata("offset", 0);
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = values[cell] == noData ? Float.NaN : (float) (values[cell] * scale + offset);
    }
    return new Raster(grid, values, system());
  }

  private void refuseWhatWouldBeMisread(long fileBytes) throws IOException {
    if (first(BANDS, 1) != 1) {
      throw SourceFiles.bad(
          file,
          "has "
              + first(BANDS, 1)
              + " bands, as a coloured picture does. Export the depths as a raster of one band.");
    }
    if (!COMPRESSIONS.contains(first(COMPRESSION, 1))) {
      throw SourceFiles.bad(
          file,
          "is compressed in a way that cannot be read, such as ZSTD or LERC. Export it with Deflate"
              + " or LZW compression.");
    }
    if ((long) first(TILE_WIDTH, 1) * first(TILE_HEIGHT, 1)
        > Math.max(1 << 24, 4L * first(WIDTH, 0) * first(HEIGHT, 0))) {
      throw new IOException("the tiles are far larger than the raster");
    }
    boolean tiled = numbers(TILE_OFFSETS).length > 0;
    double[] offsets = numbers(tiled ? TILE_OFFSETS : STRIP_OFFSETS);
    double[] sizes = numbers(tiled ? TILE_BYTES : STRIP_BYTES);
    for (int block = 0; block < sizes.length; block++) {
      // The decoder would fill a missing block with zeros, which is dry land.
      if (offsets[block] + sizes[block] > (double) fileBytes) {
        throw new EOFException();
      }
      if (sizes[block] == 0) {
        throw SourceFiles.bad(
            file,
            "is a sparse GeoTIFF, which cannot be read. Export it again without that option.");
      }
    }
  }

  private Grid grid() {
    double[] matrix = numbers(TRANSFORMATION);
    double[] scale = numbers(PIXEL_SCALE);
    double[] tie = numbers(TIE_POINT);
    if (matrix.length < 16 && (scale.length < 2 || tie.length < 6)) {
      throw SourceFiles.bad(
          file,
          "is a plain TIFF that does not say where it lies. Export it from your GIS as a GeoTIFF.");
    }
    boolean byMatrix = matrix.length >= 16;
    double width = byMatrix ? matrix[0] : scale[0];
    double height = byMatrix ? -matrix[5] : scale[1];
    if (height < 0 || (byMatrix && (matrix[1] != 0 || matrix[4] != 0))) {
      throw SourceFiles.bad(file, "is rotated or upside down. Warp it to north-up in your GIS.");
    }
    // "Pixel is point" ties the coordinates to a cell's middle, not its corner.
    double shift = geoKey(RASTER_TYPE_KEY) == 2 ? 0.5 : 0;
    double west = (byMatrix ? matrix[3] : tie[3] - tie[0] * width) - shift * width;
    double north = (byMatrix ? matrix[7] : tie[4] + tie[1] * height) + shift * height;
    return new Grid(west, north, width, height, first(WIDTH, 0), first(HEIGHT, 0));
  }

  private @Nullable CoordinateSystem system() {
    int model = geoKey(MODEL_KEY);
    if (model != 1 && model != 2 && geoKey(PROJECTED_KEY) == 0) {
      return CoordinateSystem.beside(file).orElse(null);
    }
    int code = geoKey(model == 2 ? GEOGRAPHIC_KEY : PROJECTED_KEY);
    if (code != 0 && code != USER_DEFINED) {
      return CoordinateSystem.ofCode(code);
    }
    try (GeoTiffStore store = new GeoTiffStore(null, new StorageConnector(file))) {
      return CoordinateSystem.of(
          store.components().get(0).getGridGeometry().getCoordinateReferenceSystem());
    } catch (DataStoreException | RuntimeException e) {
      throw new BadInputException(
          file
              + ": its coordinate system cannot be read. Export it in a system that has an EPSG"
              + " code.",
          e);
    }
  }

  private int geoKey(int key) {
    double[] keys = numbers(GEO_KEYS);
    for (int i = 4; i + 3 < keys.length; i += 4) {
      if (keys[i] == key && keys[i + 1] == 0) {
        return (int) keys[i + 3];
      }
    }
    return 0;
  }

  private double metadata(String role, double otherwise) {
    Matcher item =
        Pattern.compile("role=\"" + role + "\"[^>]*>([^<]+)<").matcher(words(GDAL_METADATA));
    return item.find() ? Double.parseDouble(item.group(1)) : otherwise;
  }

  private String words(int tag) {
    Entry entry = tags.getEntryById(tag);
    return entry == null ? "" : String.valueOf(entry.getValue());
  }

  private int first(int tag, int otherwise) {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? otherwise : (int) numbers[0];
  }

  private double[] numbers(int tag) {
    Entry entry = tags.getEntryById(tag);
    if (entry == null) {
      return new double[0];
    }
    Object value = entry.getValue();
    return value instanceof Number number
        ? new double[] {number.doubleValue()}
        : IntStream.range(0, Array.getLength(value))
            .mapToDouble(i -> Array.getDouble(value, i))
            .toArray();
  }
}
