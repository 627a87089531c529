package highground.formats.vector;

import highground.formats.layer.Layer;
import highground.formats.osm.OpenStreetMap;
import highground.formats.source.InputLimits;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.table.PointTable;
import highground.formats.table.TableFiles;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Picks the reader for a file that holds a layer: a GIS file, a table of points, or OpenStreetMap
 * data.
 */
public final class LayerFiles {
  private static final Set<String> GIS_EXTENSIONS =
      Set.of("shp", "zip", "gpkg", "geojson", "json", "osm", "pbf");

  /**
   * The kind of geometry that is needed. It selects one layer of a file that holds several. {@code
   * PLACES} are points or polygons.
   */
  public enum GeometryKind {
    LINES,
    PLACES,
    AREAS,
    ANY;

    boolean fits(int dimension) {
      return switch (this) {
        case LINES -> dimension == 1;
        case PLACES -> dimension != 1;
        case AREAS -> dimension == 2;
        case ANY -> true;
      };
    }
  }

  private LayerFiles() {}

  public static boolean isTable(Path file) {
    return TableFiles.EXTENSIONS.contains(SourceFiles.extension(file));
  }

  public static boolean holdsLayers(Path file) {
    return Files.isDirectory(file)
        ? !shapefilesIn(file).isEmpty()
        : isTable(file) || OpenStreetMap.recognises(file) || GIS_EXTENSIONS.contains(SourceFiles.extension(file));
  }

  /**
   * Reads a layer by its path. {@code town.gpkg#roads} names one layer of a GeoPackage, zip file or
   * workbook.
   */
  public static Layer read(
      Path given, GeometryKind wanted, @Nullable Charset encoding, Notes notes) {
    return read(
        Source.of(given).withEncoding(encoding == null ? "" : encoding.name()), wanted, notes);
  }

  public static Layer read(Source source, GeometryKind wanted, Notes notes) {
    Path file = source.file();
    Charset encoding = source.charset();
    SourceFiles.requireExisting(file);
    Layer layer =
        Files.isDirectory(file)
            ? Shapefile.read(
                source.choosePart(shapefilesIn(file), SourceFiles::stem, each -> true),
                encoding,
                notes)
            : OpenStreetMap.recognises(file) ? readOpenStreetMap(file, wanted, notes) : isTable(file) ? PointTable.of(source, readRows(source, notes))
                : switch (SourceFiles.extension(file)) {
                  case "shp" -> Shapefile.read(file, encoding, notes);
                  case "zip" -> ZippedShapefile.read(source, encoding, notes);
                  case "gpkg" -> GeoPackage.read(source, wanted);
                  case "geojson", "json" -> GeoJson.read(file, wanted, encoding, notes);
                  
                  default ->
                      throw SourceFiles.badInput(
                          file,
                          "is not a kind of file that can be read here. Give a .shp, .zip, .gpkg,"
                              + " .geojson, .osm, .pbf, .csv or .xlsx file.");
                };
    InputLimits.requireFeatureCount(file, layer.features().size());
    return layer;
  }

  private static Layer readOpenStreetMap(Path file, GeometryKind wanted, Notes notes) {
    if (!wanted.fits(1)) {
      throw SourceFiles.badInput(
          file,
          "is OpenStreetMap data, from which only streets are read. Give people and safety in"
              + " another kind of file.");
    }
    return OpenStreetMap.readStreets(file, notes);
  }

  /** Reads a table of points without geometries, even if its coordinate columns cannot be found. */
  public static Layer readRows(Source source, Notes notes) {
    return TableFiles.read(
        source, header -> !PointTable.coordinateColumns(source, header).isEmpty(), notes);
  }

  /**
   * The names of a file's layers or sheets. The list is empty for a format that has no such parts.
   */
  public static List<String> partNames(Path file) {
    SourceFiles.requireExisting(file);
    return Files.isDirectory(file)
        ? shapefilesIn(file).stream().map(SourceFiles::stem).toList()
        : switch (SourceFiles.extension(file)) {
          case "zip" -> ZippedShapefile.layerNames(file);
          case "gpkg" -> GeoPackage.layerNames(file);
          case "xlsx", "xlsm", "xls", "ods" -> TableFiles.sheetNames(file);
          default -> List.of();
        };
  }

  private static List<Path> shapefilesIn(Path folder) {
    return SourceFiles.filesIn(folder).stream()
        .filter(each -> SourceFiles.extension(each).equals("shp"))
        .toList();
  }
}
