package highground.usecases;

import highground.methods.result.Result;
import highground.methods.result.ResultStatus;
import highground.rendering.export.Exhibit;
import highground.rendering.export.Exhibits;
import highground.rendering.export.Export;
import highground.rendering.export.ExportCatalogue;
import highground.rendering.export.ImageOptions;
import highground.rendering.plans.PlanComparison;
import highground.rendering.theme.comparison.RunComparison;
import highground.rendering.theme.evacuation.RunAnalyser;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds what one result or two can export, for the export dialog and the {@code export} command.
 *
 * @param status says whether a result is outdated
 * @param seconds the time that an evacuation's map shows; null for the time at which half of the
 *     survivors have reached safety
 */
public record ExportResults(
    Function<ListedResult, ResultStatus> status,
    RunAnalyser.GridSettings grid,
    @Nullable Integer seconds) {
  /** Slow unless the result has been read. The report or the sheets come first. */
  public List<Exhibit> of(ListedResult result) {
    return catalogue(result).of(result.result(), run -> result.analyser());
  }

  /** The exhibits of a comparison. Its report comes first. */
  public List<Exhibit> of(ListedResult a, ListedResult b) {
    Optional<PlanComparison> plans = PlanComparison.of(a.result(), b.result());
    if (plans.isPresent()) {
      RunComparison.requireSamePlace(a.result().study(), b.result().study());
      return catalogue(b).of(plans.get(), status.apply(a));
    }
    if (a.result().run() == null || b.result().run() == null) {
      throw CompareResults.otherKinds(a.result(), b.result());
    }
    return Exhibits.of(a.analyser(), b.analyser(), grid);
  }

  private ExportCatalogue catalogue(ListedResult result) {
    return new ExportCatalogue(status.apply(result), grid, seconds);
  }

  /** Writes a traffic result's exhibits into its own folder, in place of an earlier result's. */
  public static void writeBeside(Result result, Path folder) {
    ExportCatalogue.optionalFiles(folder).forEach(file -> file.toFile().delete());
    new Export(
            new ExportCatalogue(ResultStatus.CURRENT, RunAnalyser.GridSettings.DEFAULT, null)
                .of(result, RunAnalyser::new),
            ExportCatalogue.COMMON_FORMATS)
        .write(folder, ImageOptions::defaultFor, each -> {});
  }
}
