package highground.rendering.export;

import highground.formats.writing.ShapeWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One thing that can be exported. Nothing is worked out until it is.
 *
 * @param name of its files, which is never the user's text
 */
public record Exhibit(
    String name, String title, Exhibit.Kind kind, Supplier<Exhibit.Content> content) {
  /** Each kind has a folder of its own, except for the last two. */
  public enum Kind {
    CHART,
    TABLE,
    LAYER,
    GRID,
    MAP,
    REPLAY,
    REPORT;

    public List<Format> formats() {
      return switch (this) {
        case CHART -> List.of(Format.PNG, Format.SVG, Format.PDF, Format.CSV);
        case TABLE -> List.of(Format.XLSX, Format.CSV);
        case LAYER -> List.of(Format.GPKG, Format.SHP, Format.GEOJSON, Format.XLSX, Format.CSV);
        case GRID ->
            List.of(Format.GPKG, Format.SHP, Format.GEOJSON, Format.TIF, Format.XLSX, Format.CSV);
        case MAP -> List.of(Format.PNG);
        case REPLAY -> List.of(Format.MP4, Format.GIF);
        case REPORT -> List.of(Format.PDF);
      };
    }

    String folder() {
      return this == REPLAY || this == REPORT
          ? ""
          : this == GRID ? "layers" : name().toLowerCase(Locale.ROOT) + "s";
    }
  }

  /** Writes itself in one format, to this file and perhaps to its companions. */
  public interface Content {
    void write(Path file, Format format, Look look) throws IOException;
  }

  /** The files that some formats make, the main ones first. */
  List<String> files(List<Format> formats) {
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
