package highground.rendering.theme;

import static highground.rendering.text.Texts.text;

import highground.methods.evacuation.RunListener;
import highground.methods.evacuation.Runner;
import highground.results.analysis.Clearance;
import highground.results.analysis.Exposure;
import highground.results.analysis.Tracks;
import highground.results.analysis.Traffic;
import highground.results.run.Optimum;
import highground.results.run.Run;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Analyses one run, and caches the intermediate results that several analyses share. The analyses
 * are slow, so do not call them on the JavaFX thread.
 */
public final class Findings {
  /**
   * The settings of a grid of clearance times.
   *
   * @param metres the side of a cell
   * @param percent a cell is clear when this share of its people have left it or are safe in it
   */
  public record Cells(double metres, int percent) {
    public static final Cells USUAL = new Cells(Clearance.USUAL_CELL_METRES, 100);

    String words() {
      return percent == 100
          ? text("theme.lastPerson", metres)
          : text("theme.percentile", metres, percent);
    }
  }

  private final Run run;
  private volatile @Nullable Optimum optimum;
  private @Nullable Tracks tracks;
  private @Nullable Traffic traffic;
  private @Nullable Exposure exposure;

  public Findings(Run run) {
    this.run = run;
    optimum = run.scenario().holdsSurprises() ? null : run.guidance().optimum();
  }

  public Run run() {
    return run;
  }

  public synchronized Tracks tracks() {
    if (tracks == null) {
      tracks = new Tracks(run);
    }
    return tracks;
  }

  public synchronized Traffic traffic() {
    if (traffic == null) {
      traffic = new Traffic(tracks());
    }
    return traffic;
  }

  public synchronized Exposure exposure() {
    if (exposure == null) {
      exposure = new Exposure(tracks());
    }
    return exposure;
  }

  /**
   * The optimum if it has been solved, or else null. This method is quick: it never starts the
   * solver.
   */
  public @Nullable Optimum knownOptimum() {
    return optimum;
  }

  public Optimum optimum(RunListener listener) {
    Optimum solved = Objects.requireNonNullElseGet(optimum, () -> Runner.optimumOf(run, listener));
    optimum = solved;
    return solved;
  }

  public Theme theme(Analysis analysis, Cells gridSettings) {
    return switch (analysis) {
      case CLEARANCE -> GridThemes.clearance(this, gridSettings);
      case TIME -> new PlaceThemes(this).evacuationTime();
      case MARGIN -> new PlaceThemes(this).safetyMargin();
      case CAUGHT_FROM -> new PlaceThemes(this).caughtFrom();
      case CAUGHT_AT -> new PlaceThemes(this).caughtAt();
      case NO_ESCAPE -> new PlaceThemes(this).noEscape();
      case CATCHMENTS -> new PlaceThemes(this).catchments();
      case LEFT -> new PlaceThemes(this).notSavedByOptimum(optimum(RunListener.NONE));
      case SIGNPOSTS -> SignpostTheme.of(this);
      case SPEED -> new StreetThemes(this).speedNeeded();
      case BOTTLENECKS -> new StreetThemes(this).bottlenecks();
      case VOLUMES -> new StreetThemes(this).volumes();
    };
  }
}
