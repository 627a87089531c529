package highground.formats.raster;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.BigTIFFImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import highground.formats.source.SourceFiles;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** The tags of one image in a TIFF file. */
final class TiffTags {
  static final int WIDTH = 256;
  static final int HEIGHT = 257;
  static final int BITS = 258;
  static final int BANDS = 277;

  private static final int BIG_TIFF = 43;
  private static final int SUBFILE_TYPE = 254;
  private static final int FULL_SIZE_MASK = 4;
  private static final int EXTRA_SAMPLES = 338;

  /** Reads something from an open TIFF file. */
  interface TiffReader<T> {
    T read(ImageInputStream in) throws IOException;
  }

  private final Path file;
  private final CompoundDirectory images;
  private final Directory tags;

  private TiffTags(Path file, CompoundDirectory images, int image) {
    this.file = file;
    this.images = images;
    tags = images.getDirectory(image);
  }

  /** The tags of the file's main image. */
  static TiffTags of(Path file) {
    return readFile(
        file,
        in -> {
          CompoundDirectory images = (CompoundDirectory) new TIFFReader().read(in);
          requireAllImages(in, images.directoryCount());
          return new TiffTags(file, images, 0);
        });
  }

  /**
   * Follows the chain of images to its end. The library stops without a word where a file is cut,
   * and the image that is lost may be the mask.
   */
  private static void requireAllImages(ImageInputStream in, int imagesRead) throws IOException {
    in.seek(2);
    boolean isBig = in.readShort() == BIG_TIFF;
    in.seek(isBig ? 8 : 4);
    long next = isBig ? in.readLong() : in.readUnsignedInt();
    for (int image = 0; image <= imagesRead && next != 0; image++) {
      in.seek(next);
      long entryBytes = isBig ? 20 * in.readLong() : 12L * in.readUnsignedShort();
      in.seek(in.getStreamPosition() + entryBytes);
      next = isBig ? in.readLong() : in.readUnsignedInt();
    }
  }

  Path file() {
    return file;
  }

  /** The tags of the mask that the file holds for its main image. */
  Optional<TiffTags> internalMask() {
    return IntStream.range(1, images.directoryCount())
        .mapToObj(image -> new TiffTags(file, images, image))
        .filter(image -> image.first(SUBFILE_TYPE, 0) == FULL_SIZE_MASK)
        .findFirst();
  }

  /** True if the last band says how opaque the others are. */
  boolean hasAlphaBand() {
    double[] extra = numbers(EXTRA_SAMPLES);
    return first(BANDS, 1) > 1 && extra.length > 0 && extra[extra.length - 1] > 0;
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
      throw damaged(file, e);
    }
  }

  private static BadInputException damaged(Path file, Exception cause) {
    return new BadInputException(
        file
            + ": is truncated or damaged. Copy the raster again, or export it with Deflate or LZW"
            + " compression.",
        cause);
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

  String text(int tag) {
    Entry entry = tags.getEntryById(tag);
    if (entry == null) {
      return "";
    }
    return entry.getValue() instanceof String[] parts
        ? String.join("|", parts)
        : String.valueOf(entry.getValue());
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
    if (value instanceof Number number) {
      return new double[] {number.doubleValue()};
    }
    try {
      return IntStream.range(0, Array.getLength(value))
          .mapToDouble(i -> Array.getDouble(value, i))
          .toArray();
    } catch (RuntimeException e) {
      throw damaged(file, e);
    }
  }
}
