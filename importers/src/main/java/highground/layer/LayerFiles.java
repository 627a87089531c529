package highground.layer;

import highground.source.Notes;
import highground.source.SourceFiles;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a layer from any kind of file that holds one. */
public final class LayerFiles {
  /** What a layer is wanted for, which picks it out of a file that holds several. */
  public enum Wanted {
    LINES,
    PLACES,
    AREAS;

    boolean fits(int dimension) {
      return this == PLACES ? dimension != 1 : dimension == (this == LINES ? 1 : 2);
    }
  }

  private LayerFiles() {}

  /** {@code town.gpkg#roads} names one layer of a GeoPackage, zip file or workbook. */
  public static Layer read(Path given, Wanted wanted, @Nullable Charset encoding, Notes notes) {
    String name = String.valueOf(given.getFileName());
    int mark = Files.exists(given) ? -1 : name.lastIndexOf('#');
    Path file = mark < 1 ? given : given.resolveSibling(name.substring(0, mark));
    String part = mark < 1 ? null : name.substring(mark + 1);
    SourceFiles.requireExisting(file);
    if (Files.isDirectory(file)) {
      List<Path> shapefiles =
          SourceFiles.filesIn(file).stream()
              .filter(each -> SourceFiles.extension(each).equals("shp"))
              .toList();
      return Shapefile.read(
          choose(file, part, shapefiles, SourceFiles::stem, each -> true), encoding, notes);
    }
    return switch (SourceFiles.extension(file)) {
      case "shp" -> Shapefile.read(file, encoding, notes);
      case "zip" -> ZippedShapefile.read(file, part, encoding, notes);
      case "gpkg" -> GeoPackage.read(file, part, wanted);
      case "geojson", "json" -> GeoJson.read(file, wanted, encoding, notes);
      case "osm", "pbf" -> OpenStreetMap.streets(file, wanted, notes);
      case "csv", "tsv", "txt" ->
          PointTable.of(file, CsvFile.read(file, encoding, notes), Set.of());
      case "xlsx" -> Workbook.read(file, part);
      default ->
          throw SourceFiles.bad(
              file,
              "is not a kind of file that can be read here. Give a .shp, .zip, .gpkg, .geojson,"
                  + " .osm, .pbf, .csv or .xlsx file.");
    };
  }

  /** The part that is named, or else the only one that could be meant. */
  static <T> T choose(
      Path file,
      @Nullable String named,
      List<T> parts,
      Function<T, String> name,
      Predicate<T> fits) {
    List<T> found =
        parts.stream()
            .filter(
                part -> named == null ? fits.test(part) : name.apply(part).equalsIgnoreCase(named))
            .toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    String cause =
        named != null
            ? "has no single layer \"" + named + "\""
            : found.isEmpty()
                ? "has no layer of the kind needed here"
                : "has " + found.size() + " layers that could be meant";
    throw SourceFiles.bad(
        file,
        cause
            + (parts.isEmpty()
                ? ". Give another file."
                : ". Add # and one of these to its name: "
                    + parts.stream().map(name).collect(Collectors.joining(", "))
                    + "."));
  }
}
