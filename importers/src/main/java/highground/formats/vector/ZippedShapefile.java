package highground.formats.vector;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.source.UnreadFormats;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads a shapefile from a zip file. Only the shapefile's parts are unpacked, into a temporary
 * folder. The paths in the zip file are never written to.
 */
final class ZippedShapefile {
  private static final List<String> PARTS = List.of("shp", "shx", "dbf", "prj", "cpg");

  private ZippedShapefile() {}

  static List<String> layerNames(Path file) {
    try (ZipFile zip = Archives.open(file)) {
      return shapefiles(zip).stream().map(ZippedShapefile::nameOf).toList();
    } catch (IOException e) {
      throw SourceFiles.unreadable(file, e);
    }
  }

  /** The paths of the shapefiles in the zip file, without the extension. */
  private static List<String> shapefiles(ZipFile zip) {
    return Archives.entriesEndingIn(zip, ".shp").stream()
        .map(name -> name.substring(0, name.length() - 4))
        .toList();
  }

  private static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  static Layer read(Source source, @Nullable Charset encoding, Notes notes) {
    Path file = source.file();
    try (ZipFile zip = Archives.open(file)) {
      if (shapefiles(zip).isEmpty()) {
        throw withoutShapefile(file, zip);
      }
      String chosen = source.choosePart(shapefiles(zip), ZippedShapefile::nameOf, name -> true);
      try (ScratchFolder folder = ScratchFolder.create()) {
        Path base = folder.path().resolve(SourceFiles.stem(file));
        for (String part : PARTS) {
          Optional<? extends ZipEntry> entry =
              zip.stream()
                  .filter(each -> each.getName().equalsIgnoreCase(chosen + "." + part))
                  .findFirst();
          if (entry.isPresent()) {
            try (OutputStream out = Files.newOutputStream(Path.of(base + "." + part))) {
              Archives.unpack(file, zip, entry.get(), out);
            }
          }
        }
        return readUnpacked(file, base, encoding, notes);
      }
    } catch (IOException e) {
      throw SourceFiles.unreadable(file, e);
    }
  }

  private static Layer readUnpacked(Path zip, Path base, @Nullable Charset encoding, Notes notes) {
    try {
      Layer layer = Shapefile.read(Path.of(base + ".shp"), encoding, notes);
      CoordinateSystem system = layer.coordinateSystem();
      return new Layer(
          zip,
          system == null ? null : system.foundIn(zip),
          false,
          layer.fields(),
          layer.features());
    } catch (BadInputException e) {
      throw new BadInputException(
          String.valueOf(e.getMessage()).replace(base.toString(), zip + ", its "), e);
    }
  }

  private static BadInputException withoutShapefile(Path file, ZipFile zip) {
    List<String> entries =
        Archives.entriesEndingIn(zip, "").stream().filter(name -> !name.endsWith("/")).toList();
    return UnreadFormats.refusalOfContent(file, entries)
        .orElseGet(
            () ->
                SourceFiles.badInput(
                    file,
                    entries.isEmpty()
                        ? "is empty. Give another file."
                        : "holds no shapefile, but "
                            + Notes.firstFew(entries.stream().map(ZippedShapefile::nameOf).toList())
                            + ". Unpack it, and give the file or folder in it."));
  }
}
