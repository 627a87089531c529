package highground.formats.source;

import java.nio.file.Path;
import java.util.zip.ZipEntry;

/**
 * The sizes above which input is refused at once, before it fills the memory. They are well above
 * any real study.
 */
public final class InputLimits {
  public static final int MAX_TEXT_BYTES = 512 << 20;

  public static final int MAX_RASTER_CELLS = 150_000_000;
  public static final int MAX_PEOPLE = 20_000_000;

  public static final int MAX_FRAMES = 20_000;
  private static final int MAX_FEATURES = 10_000_000;
  private static final long MAX_UNPACKED_BYTES = 2_000L << 20;

  private InputLimits() {}

  public static void requireUnpackable(Path file, ZipEntry entry) {
    if (entry.getSize() > MAX_UNPACKED_BYTES) {
      throw SourceFiles.badInput(
          file,
          "would unpack to more than "
              + (MAX_UNPACKED_BYTES >> 20)
              + " MB. Cut it down to the area that you study.");
    }
  }

  public static void requireFeatureCount(Path file, int count) {
    if (count > MAX_FEATURES) {
      throw SourceFiles.badInput(
          file,
          "has more than the limit of "
              + Notes.count(MAX_FEATURES, "feature")
              + ". Cut it down to the area that you study.");
    }
  }
}
