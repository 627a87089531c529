package highground.formats.vector;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.layer.Layer;
import highground.formats.osm.OpenStreetMap;
import highground.formats.source.InputLimits;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.source.UnreadFormats;
import highground.formats.table.PointTable;
import highground.formats.table.TableFiles;
import highground.model.validation.BadInputException;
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
      Set.of("shp", "zip", "gpkg", "geojson", "json", "kml", "kmz");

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

    /** Streets are read with shapes of any kind, but from the layer that holds the lines. */
    boolean choosesLayerOf(int dimension) {
      return (this == ANY ? LINES : this).fits(dimension);
    }
  }

  private LayerFiles() {}

  public static boolean isTable(Path file) {
    return TableFiles.EXTENSIONS.contains(SourceFiles.extension(file));
  }

  /** True also for a format of shapes that is not read, so that reading it names the format. */
  public static boolean holdsLayers(Path file) {
    return (Files.isDirectory(file)
            ? !shapefilesIn(file).isEmpty()
            : isTable(file) || GIS_EXTENSIONS.contains(SourceFiles.extension(file)))
        || OpenStreetMap.recognises(file)
        || UnreadFormats.includes(file);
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
    SourceFiles.requireExisting(source.file());
    Layer layer = readByFormat(source, wanted, notes);
    CoordinateSystem named = layer.coordinateSystem();
    if (named != null && source.coordinateSystem().isEmpty()) {
      named.requireReadable();
    }
    InputLimits.requireFeatureCount(source.file(), layer.features().size());
    return layer;
  }

  private static Layer readByFormat(Source source, GeometryKind wanted, Notes notes) {
    Path file = source.file();
    Charset encoding = source.charset();
    if (Files.isDirectory(file)) {
      List<Path> shapefiles = shapefilesIn(file);
      if (shapefiles.isEmpty()) {
        throw refusal(file, "is a folder without a shapefile. Give the file itself.");
      }
      return Shapefile.read(
          source.choosePart(shapefiles, SourceFiles::stem, each -> true), encoding, notes);
    }
    if (OpenStreetMap.recognises(file)) {
      return readOpenStreetMap(file, wanted, notes);
    }
    if (isTable(file)) {
      return PointTable.of(source, readRows(source, notes));
    }
    return switch (SourceFiles.extension(file)) {
      case "shp" -> Shapefile.read(file, encoding, notes);
      case "zip" -> ZippedShapefile.read(source, encoding, notes);
      case "gpkg" -> GeoPackage.read(source, wanted, notes);
      case "geojson", "json" -> GeoJson.read(file, wanted, encoding, notes);
      case "kml", "kmz" -> Kml.read(source, wanted, notes);
      case "dbf", "shx", "prj", "cpg" ->
          throw refusal(
              file, "is only a part of a shapefile. Give the .shp file that belongs to it.");
      default ->
          throw refusal(
              file,
              "is not a kind of file that can be read here. Give a .shp, .zip, .gpkg, .geojson,"
                  + " .kml, .kmz, .osm, .pbf, .csv, .xlsx, .xls or .ods file.");
    };
  }

  /** Names the file's format if that is known, and otherwise gives this cause. */
  private static BadInputException refusal(Path file, String causeAndFix) {
    return UnreadFormats.refusal(file).orElseGet(() -> SourceFiles.badInput(file, causeAndFix));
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
          case "kml", "kmz" -> Kml.layerNames(file);
          case "xlsx", "xls", "ods" -> TableFiles.sheetNames(file);
          default -> List.of();
        };
  }

  private static List<Path> shapefilesIn(Path folder) {
    return SourceFiles.filesIn(folder).stream()
        .filter(each -> SourceFiles.extension(each).equals("shp"))
        .toList();
  }
}
