package highground.formats.vector;

import highground.formats.layer.Layer;
import highground.formats.source.InputLimits;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads a shapefile from a zip file. Only the shapefile's parts are unpacked, into a temporary
 * folder. The paths in the zip file are never written to.
 */
final class ZippedShapefile {
  private static final List<String> PARTS = List.of("shp", "dbf", "prj", "cpg");

  private ZippedShapefile() {}

  static List<String> layerNames(Path file) {
    try (ZipFile zip = open(file)) {
      return shapefiles(zip).stream().map(ZippedShapefile::nameOf).toList();
    } catch (IOException e) {
      throw SourceFiles.unreadable(file, e);
    }
  }

  private static ZipFile open(Path file) throws IOException {
    // Entry names may be in any code page unless marked as UTF-8. ISO 8859-1 accepts every byte.
    return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  /** The paths of the shapefiles in the zip file, without the extension. */
  private static List<String> shapefiles(ZipFile zip) {
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(
            name -> name.toLowerCase(Locale.ROOT).endsWith(".shp") && !name.contains("__MACOSX"))
        .map(name -> name.substring(0, name.length() - 4))
        .toList();
  }

  private static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  static Layer read(Source source, @Nullable Charset encoding, Notes notes) {
    Path file = source.file();
    try (ZipFile zip = open(file)) {
      String chosen = source.choosePart(shapefiles(zip), ZippedShapefile::nameOf, name -> true);
      Path folder = Files.createTempDirectory("highground");
      Path base = folder.resolve(SourceFiles.stem(file));
      try {
        for (String part : PARTS) {
          Optional<? extends ZipEntry> entry =
              zip.stream()
                  .filter(each -> each.getName().equalsIgnoreCase(chosen + "." + part))
                  .findFirst();
          if (entry.isPresent()) {
            unpack(file, zip, entry.get(), Path.of(base + "." + part));
          }
        }
        return readUnpacked(file, base, encoding, notes);
      } finally {
        SourceFiles.filesIn(folder).forEach(each -> each.toFile().delete());
        folder.toFile().delete();
      }
    } catch (IOException e) {
      throw SourceFiles.unreadable(file, e);
    }
  }

  private static Layer readUnpacked(Path zip, Path base, @Nullable Charset encoding, Notes notes) {
    try {
      Layer layer = Shapefile.read(Path.of(base + ".shp"), encoding, notes);
      return new Layer(zip, layer.coordinateSystem(), false, layer.fields(), layer.features());
    } catch (BadInputException e) {
      throw new BadInputException(
          String.valueOf(e.getMessage()).replace(base.toString(), zip + ", its "), e);
    }
  }

  private static void unpack(Path file, ZipFile zip, ZipEntry entry, Path target)
      throws IOException {
    InputLimits.requireUnpackable(file, entry);
    CRC32 checksum = new CRC32();
    try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum);
        OutputStream out = Files.newOutputStream(target)) {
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
