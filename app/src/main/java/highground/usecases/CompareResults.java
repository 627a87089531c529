package highground.usecases;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.writing.CsvWriter;
import highground.formats.writing.GeoJsonWriter;
import highground.methods.result.Result;
import highground.model.validation.BadInputException;
import highground.project.storage.Staging;
import highground.rendering.plans.PlanComparison;
import highground.rendering.text.ResultDescriptions;
import highground.rendering.theme.Theme;
import highground.rendering.theme.comparison.RunComparison;
import highground.rendering.theme.evacuation.ClearanceThemes;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.results.run.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The comparison of two results, for the Compare view and the {@code compare} command. Two lane
 * plans are compared both as plans and by their runs.
 *
 * @param runs null unless both results have a run
 * @param difference the grid of differences in clearance time; null if {@code runs} is null
 * @param plans null unless both are traffic results of one kind
 */
public record CompareResults(
    @Nullable RunComparison runs, @Nullable Theme difference, @Nullable PlanComparison plans) {
  private static final String GRID = "difference.geojson";
  private static final String PLAN_FIGURES = "plan-figures.csv";
  private static final List<String> FILES =
      List.of(GRID, "figures.csv", "curves.csv", PLAN_FIGURES);

  /** Slow. Refuses results that have nothing in common. */
  public static CompareResults of(Result a, Result b, RunAnalyser.GridSettings grid) {
    PlanComparison plans = PlanComparison.of(a, b).orElse(null);
    Run runA = a.run();
    Run runB = b.run();
    if (runA != null && runB != null) {
      return new CompareResults(
          RunComparison.of(runA, runB), ClearanceThemes.difference(runA, runB, grid), plans);
    }
    if (plans == null) {
      throw otherKinds(a, b);
    }
    RunComparison.requireSamePlace(a.study(), b.study());
    return new CompareResults(null, null, plans);
  }

  static BadInputException otherKinds(Result a, Result b) {
    return new BadInputException(
        text(
            "compare.otherKinds",
            ResultDescriptions.kind(a.kind()),
            ResultDescriptions.kind(b.kind())));
  }

  /** The answer in a sentence, and then what could mislead. */
  public List<String> verdict() {
    return plans != null ? plans.verdict() : requireNonNull(runs).summary();
  }

  /** An earlier comparison is replaced, but no other file. */
  public void write(Path folder) {
    List<String> ofRuns = FILES.subList(0, FILES.indexOf(PLAN_FIGURES));
    Staging.requireOwn(folder, ofRuns, "comparison");
    Staging.write(
        folder,
        plans != null || Files.exists(folder.resolve(GRID)) ? FILES : ofRuns,
        stage -> {
          if (runs != null) {
            GeoJsonWriter.write(
                stage.resolve(GRID),
                requireNonNull(difference).table(),
                CoordinateSystem.of(runs.a().study().coordinateSystem()));
            CsvWriter.write(stage.resolve(FILES.get(1)), runs.figuresTable());
            CsvWriter.write(stage.resolve(FILES.get(2)), runs.curvesTable());
          }
          if (plans != null) {
            CsvWriter.write(stage.resolve(PLAN_FIGURES), plans.table());
          }
        });
  }
}
