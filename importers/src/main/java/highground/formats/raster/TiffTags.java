package highground.formats.raster;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.BigTIFFImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import highground.formats.coordinates.CoordinateSystem;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Grid;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.apache.sis.storage.DataStoreException;
import org.apache.sis.storage.StorageConnector;
import org.apache.sis.storage.geotiff.GeoTiffStore;
import org.jspecify.annotations.Nullable;

/** The tags of a GeoTIFF: its storage layout, its grid and its coordinate system. */
final class TiffTags {
  static final int WIDTH = 256;
  static final int HEIGHT = 257;
  static final int BANDS = 277;

  private static final int PIXEL_SCALE = 33550;
  private static final int TIE_POINT = 33922;
  private static final int TRANSFORMATION = 34264;
  private static final int GEO_KEYS = 34735;
  private static final int MODEL_KEY = 1024;
  private static final int RASTER_TYPE_KEY = 1025;
  private static final int GEOGRAPHIC_KEY = 2048;
  private static final int PROJECTED_KEY = 3072;
  private static final int VERTICAL_KEY = 4096;
  private static final int VERTICAL_UNIT_KEY = 4099;
  private static final int USER_DEFINED = 32767;

  /** EPSG's vertical systems that are not in metres. Apache SIS cannot open most of them. */
  private static final Set<Integer> VERTICAL_IN_FEET =
      Set.of(
          5614, 5702, 5754, 6130, 6131, 6132, 6358, 6359, 6360, 8050, 8051, 8052, 8053, 8228, 8897);

  /** Reads something from an open TIFF file. */
  interface TiffReader<T> {
    T read(ImageInputStream in) throws IOException;
  }

  private final Path file;
  private final Directory tags;

  TiffTags(Path file, ImageInputStream in) throws IOException {
    this.file = file;
    tags = ((CompoundDirectory) new TIFFReader().read(in)).getDirectory(0);
  }

  static boolean isTiff(Path file) {
    return new String(SourceFiles.firstBytes(file, 4), StandardCharsets.ISO_8859_1)
        .matches("II[*+]\0|MM\0[*+]");
  }

  /**
   * Opens the file for a reader. Any failure of the decoder on a damaged file becomes a message for
   * the user.
   */
  static <T> T readFile(Path file, TiffReader<T> reader) {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      return reader.read(in);
    } catch (BadInputException | CancellationException e) {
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

  static ImageReader decoder(ImageInputStream in) throws IOException {
    in.seek(0);
    ImageReader reader =
        (new BigTIFFImageReaderSpi().canDecodeInput(in)
                ? new BigTIFFImageReaderSpi()
                : new TIFFImageReaderSpi())
            .createReaderInstance();
    reader.setInput(in);
    return reader;
  }

  Grid grid() {
    double[] matrix = numbers(TRANSFORMATION);
    double[] scale = numbers(PIXEL_SCALE);
    double[] tie = numbers(TIE_POINT);
    if (matrix.length < 16 && (scale.length < 2 || tie.length < 6)) {
      throw SourceFiles.badInput(
          file,
          "is a plain TIFF that does not say where it lies. Export it from your GIS as a GeoTIFF.");
    }
    boolean byMatrix = matrix.length >= 16;
    double width = byMatrix ? matrix[0] : scale[0];
    double height = byMatrix ? -matrix[5] : scale[1];
    if (height < 0 || (byMatrix && (matrix[1] != 0 || matrix[4] != 0))) {
      throw SourceFiles.badInput(
          file, "is rotated or upside down. Warp it to north-up in your GIS.");
    }
    // "Pixel is point" ties the coordinates to a cell's middle, not its corner.
    double shift = geoKey(RASTER_TYPE_KEY) == 2 ? 0.5 : 0;
    double west = (byMatrix ? matrix[3] : tie[3] - tie[0] * width) - shift * width;
    double north = (byMatrix ? matrix[7] : tie[4] + tie[1] * height) + shift * height;
    return new Grid(west, north, width, height, first(WIDTH, 0), first(HEIGHT, 0));
  }

  @Nullable CoordinateSystem coordinateSystem() {
    return readFile(file, in -> Optional.ofNullable(namedSystem())).orElse(null);
  }

  private @Nullable CoordinateSystem namedSystem() {
    int model = geoKey(MODEL_KEY);
    if (model != 1 && model != 2 && geoKey(PROJECTED_KEY) == 0) {
      return CoordinateSystem.fromPrjFile(file).orElse(null);
    }
    int code = geoKey(model == 2 ? GEOGRAPHIC_KEY : PROJECTED_KEY);
    if (code != 0 && code != USER_DEFINED) {
      return CoordinateSystem.ofEpsgCode(code);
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

  /** The unit of the vertical coordinate system, or an empty string if the file names none. */
  String verticalUnit() {
    return switch (geoKey(VERTICAL_UNIT_KEY)) {
      case 9001 -> "m";
      case 9002, 9003 -> "ft";
      default -> VERTICAL_IN_FEET.contains(geoKey(VERTICAL_KEY)) ? "ft" : "";
    };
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

  String text(int tag) {
    Entry entry = tags.getEntryById(tag);
    return entry == null ? "" : String.valueOf(entry.getValue());
  }

  int first(int tag, int fallback) {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? fallback : (int) numbers[0];
  }

  double[] numbers(int tag) {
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
