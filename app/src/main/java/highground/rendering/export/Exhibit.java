package highground.rendering.export;

import highground.formats.writing.ShapeWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One thing that can be exported, such as a chart or a layer. Its content is computed only when it
 * is written.
 *
 * @param name the base name of its files. It never contains the user's text
 */
public record Exhibit(
    String name, String title, Exhibit.Kind kind, Supplier<Exhibit.Content> content) {
  /**
   * The kind decides the formats and the subfolder. Grids share the folder of layers. Replays and
   * reports have no subfolder.
   */
  public enum Kind {
    CHART,
    TABLE,
    LAYER,
    GRID,
    MAP,
    REPLAY,
    REPORT;

    public List<ExportFormat> formats() {
      return switch (this) {
        case CHART ->
            List.of(ExportFormat.PNG, ExportFormat.SVG, ExportFormat.PDF, ExportFormat.CSV);
        case TABLE -> List.of(ExportFormat.XLSX, ExportFormat.CSV);
        case LAYER ->
            List.of(
                ExportFormat.GPKG,
                ExportFormat.SHP,
                ExportFormat.GEOJSON,
                ExportFormat.XLSX,
                ExportFormat.CSV);
        case GRID ->
            List.of(
                ExportFormat.GPKG,
                ExportFormat.SHP,
                ExportFormat.GEOJSON,
                ExportFormat.TIF,
                ExportFormat.XLSX,
                ExportFormat.CSV);
        case MAP -> List.of(ExportFormat.PNG);
        case REPLAY -> List.of(ExportFormat.MP4, ExportFormat.GIF);
        case REPORT -> List.of(ExportFormat.PDF);
      };
    }

    String folder() {
      return this == REPLAY || this == REPORT
          ? ""
          : this == GRID ? "layers" : name().toLowerCase(Locale.ROOT) + "s";
    }
  }

  /** Writes an exhibit in one format. Some formats also write companion files, such as a style. */
  public interface Content {
    void write(Path file, ExportFormat format, ImageOptions imageOptions) throws IOException;
  }

  /**
   * The names of the files that these formats write. The main files come before their companions.
   */
  List<String> files(List<ExportFormat> formats) {
    return Stream.concat(
            formats.stream().map(format -> name + "." + format.extension()),
            formats.stream()
                .flatMap(
                    format ->
                        switch (format) {
                          case SHP ->
                              Stream.concat(ShapeWriter.EXTENSIONS.stream(), Stream.of("qml"))
                                  .map(extension -> name + "." + extension);
                          case GPKG, GEOJSON -> Stream.of(name + ".qml");
                          default -> Stream.<String>empty();
                        }))
        .flatMap(
            file ->
                file.endsWith(".tif")
                    ? Stream.of(name + "-grid.tif", name + "-grid.qml")
                    : Stream.of(file))
        .distinct()
        .toList();
  }
}
