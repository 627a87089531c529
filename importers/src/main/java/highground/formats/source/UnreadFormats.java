package highground.formats.source;

import highground.model.validation.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Names the formats of shapes and tables that are not read, with the way to convert each. */
public final class UnreadFormats {
  /** In the advice, FILE stands for the file's name. */
  private record Format(String extensions, String name, String advice) {
    boolean includes(String fileName) {
      return fileName.toLowerCase(Locale.ROOT).matches(".*\\.(" + extensions + ")");
    }

    BadInputException refusal(Path file, String verb, String toConvert) {
      return SourceFiles.badInput(
          file, verb + " " + name + ", which cannot be read. " + advice.replace("FILE", toConvert));
    }
  }

  private static final String CONVERT =
      "Open it in QGIS and export the layer as a GeoPackage, or run: ogr2ogr layer.gpkg \"FILE\"";
  private static final String CONVERT_DRAWING =
      "Open it in QGIS, set its coordinate system, and export the layer as a GeoPackage.";
  private static final String EXPORT = "Open it there, and export each layer as a GeoPackage.";
  private static final Format GEODATABASE =
      new Format("gdb|gdbtable|gdbtablx", "an ESRI file geodatabase", CONVERT);

  private static final List<Format> DATA =
      List.of(
          GEODATABASE,
          new Format(
              "mdb|accdb",
              "an Access database or ESRI personal geodatabase",
              "Export the layer from ArcGIS or QGIS as a GeoPackage, or the table as CSV."),
          new Format("tab|mif|mid", "a MapInfo table", CONVERT),
          new Format("dxf|dgn", "a CAD drawing", CONVERT_DRAWING),
          new Format("dwg", "an AutoCAD drawing", "Save it as DXF. " + CONVERT_DRAWING),
          new Format("gml|gml\\.gz", "a GML file", CONVERT),
          new Format("gpx", "a GPX file", CONVERT),
          new Format("fgb", "a FlatGeobuf file", CONVERT),
          new Format("(geo)?parquet", "a Parquet file", CONVERT),
          new Format("arrow|feather", "an Arrow file", CONVERT),
          new Format("topojson", "a TopoJSON file", CONVERT),
          new Format("esrijson", "an ESRI JSON file", CONVERT),
          new Format("geojson[ls]|geojsonseq|ndjson|jsonl", "a GeoJSON sequence", CONVERT),
          new Format("sqlite|spatialite|geodatabase", "an SQLite database", CONVERT),
          new Format("e00", "an Arc/Info export file", CONVERT),
          new Format("pmtiles|mvt", "a set of vector tiles", CONVERT),
          new Format(
              "o5m",
              "OpenStreetMap data in the o5m format",
              "Run: osmium cat \"FILE\" -o streets.osm.pbf"),
          new Format(
              "graphml",
              "a GraphML network",
              "Save it from OSMnx as a GeoPackage, with save_graph_geopackage."));

  /** Files that hold no data to convert. They often lie beside the real data. */
  private static final List<Format> OTHERS =
      List.of(
          new Format("qg[sz]|qlr", "a project or layer file of QGIS", EXPORT),
          new Format("lyrx?|lpkx?|mxd|aprx|[mp]pkx?", "a project or layer file of ArcGIS", EXPORT),
          new Format(
              "rar|7z|tar|tgz|lzh|tar\\.\\w+",
              "an archive other than zip",
              "Unpack it, and give the file in it."),
          new Format(
              "pdf",
              "a PDF document",
              "Ask its publisher for the GIS data or the table. Or trace the map in QGIS, and save"
                  + " the shapes as a GeoPackage."),
          new Format(
              "docx?|odt|rtf|pptx?|html?",
              "a document",
              "Copy its table into a spreadsheet, and save that as .xlsx or CSV."),
          new Format("xlsb|numbers", "a kind of workbook", "Save it as .xlsx or CSV."));

  private UnreadFormats() {}

  /** True for a file in such a format, and for a folder with such data. */
  public static boolean includes(Path path) {
    return refusal(path).isPresent();
  }

  /** The error for a file in such a format, or for a folder with such data. */
  public static Optional<BadInputException> refusal(Path path) {
    String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
    if (Files.isDirectory(path) && !GEODATABASE.includes(name)) {
      String[] inside = path.toFile().list();
      return refusalOfContent(path, inside == null ? List.of() : List.of(inside));
    }
    return find(DATA, name)
        .or(() -> find(OTHERS, name))
        .map(format -> format.refusal(path, "is", name));
  }

  /** The error for a folder or zip file whose entries have these paths. */
  public static Optional<BadInputException> refusalOfContent(Path container, List<String> entries) {
    String folder = Files.isDirectory(container) ? "" : "/vsizip/";
    return entries.stream()
        .sorted()
        .map(entry -> entry.replaceFirst("(?i)(\\.gdb)/.*", "$1"))
        .flatMap(
            entry ->
                find(DATA, entry).stream()
                    .map(
                        format ->
                            format.refusal(
                                container,
                                "holds",
                                folder + container.getFileName() + "/" + entry)))
        .findFirst();
  }

  /** The error for a file whose content shows that it should have this extension. */
  public static BadInputException refusalAs(Path file, String extension) {
    return find(DATA, "." + extension)
        .orElseThrow()
        .refusal(file, "is", String.valueOf(file.getFileName()));
  }

  private static Optional<Format> find(List<Format> formats, String fileName) {
    return formats.stream().filter(format -> format.includes(fileName)).findFirst();
  }
}
