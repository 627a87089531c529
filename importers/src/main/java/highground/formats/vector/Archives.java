package highground.formats.vector;

import highground.formats.source.InputLimits;
import highground.formats.source.SourceFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Lists and unpacks the entries of zip files. */
final class Archives {
  private Archives() {}

  static boolean isZip(Path file) {
    return Arrays.equals(SourceFiles.firstBytes(file, 2), new byte[] {'P', 'K'});
  }

  static ZipFile open(Path file) throws IOException {
    // Entry names may be in any code page unless marked as UTF-8. ISO 8859-1 accepts every byte.
    return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  /** The paths of the entries with this ending, without the hidden copies that macOS adds. */
  static List<String> entriesEndingIn(ZipFile zip, String ending) {
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(
            name -> name.toLowerCase(Locale.ROOT).endsWith(ending) && !name.contains("__MACOSX"))
        .toList();
  }

  static byte[] content(Path file, ZipFile zip, ZipEntry entry) throws IOException {
    if (entry.getSize() > InputLimits.MAX_TEXT_BYTES) {
      throw SourceFiles.badInput(
          file,
          "would unpack to more than "
              + (InputLimits.MAX_TEXT_BYTES >> 20)
              + " MB. Cut it down to the area that you study.");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    unpack(file, zip, entry, bytes);
    return bytes.toByteArray();
  }

  static void unpack(Path file, ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
    InputLimits.requireUnpackable(file, entry);
    CRC32 checksum = new CRC32();
    try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
      // Unpack no more than the entry's declared size, whatever it really holds.
      for (long left = entry.getSize(); left > 0; left -= 1 << 16) {
        out.write(in.readNBytes((int) Math.min(left, 1 << 16)));
      }
    }
    if (checksum.getValue() != entry.getCrc()) {
      throw new ZipException("a checksum does not match");
    }
  }
}
