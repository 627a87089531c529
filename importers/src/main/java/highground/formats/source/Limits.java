package highground.formats.source;

import java.nio.file.Path;
import java.util.zip.ZipEntry;

/**
 * The sizes above which input is refused at once, before it fills the memory. They are well above
 * any real study.
 */
public final class Limits {
  public static final int TEXT_BYTES = 512 << 20;

  public static final int RASTER_CELLS = 150_000_000;
  public static final int PEOPLE = 20_000_000;

  public static final int FRAMES = 20_000;
  private static final int FEATURES = 10_000_000;
  private static final long UNPACKED_BYTES = 2_000L << 20;

  private Limits() {}

  public static void requireUnpackable(Path file, ZipEntry entry) {
    if (entry.getSize() > UNPACKED_BYTES) {
      throw SourceFiles.bad(
          file,
          "would unpack to more than "
              + (UNPACKED_BYTES >> 20)
              + " MB. Cut it down to the area that you study.");
    }
  }

  public static void requireFewFeatures(Path file, int count) {
    if (count > FEATURES) {
      throw SourceFiles.bad(
          file,
          "has more than the limit of "
              + Notes.count(FEATURES, "feature")
              + ". Cut it down to the area that you study.");
    }
  }
}
