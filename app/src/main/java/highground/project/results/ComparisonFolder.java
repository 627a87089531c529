package highground.project.results;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.writing.CsvWriter;
import highground.formats.writing.GeoJsonWriter;
import highground.project.storage.Staging;
import highground.rendering.theme.Comparison;
import highground.rendering.theme.Theme;
import java.nio.file.Path;
import java.util.List;

/** A comparison of two runs as files. */
public final class ComparisonFolder {
  private static final List<String> FILES =
      List.of("difference.geojson", "figures.csv", "curves.csv");

  private ComparisonFolder() {}

  /** An earlier comparison is replaced, but no other file. */
  public static void write(Path folder, Comparison comparison, Theme difference) {
    Staging.requireOwn(folder, FILES, "comparison");
    Staging.write(
        folder,
        FILES,
        stage -> {
          GeoJsonWriter.write(
              stage.resolve(FILES.get(0)),
              difference.table(),
              CoordinateSystem.of(comparison.a().study().coordinateSystem()));
          CsvWriter.write(stage.resolve(FILES.get(1)), comparison.figures());
          CsvWriter.write(stage.resolve(FILES.get(2)), comparison.curves());
        });
  }
}
