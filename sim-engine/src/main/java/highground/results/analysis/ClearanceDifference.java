package highground.results.analysis;

import highground.model.geometry.Grid;
import highground.results.run.Run;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The clearance times of two runs, A and B, compared on one grid. It follows Figure 6 of Lämmel,
 * Grether and Nagel (2010).
 */
public record ClearanceDifference(Grid grid, int percent, List<ClearanceDifference.Cell> cells) {
  /** The upper limits of the first seven of that figure's eight classes. */
  private static final List<Integer> CLASS_SECONDS = List.of(-600, -300, -60, -1, 60, 300, 600);

  /**
   * One cell in both runs. {@code a} or {@code b} is null if nobody was in the cell in that run.
   */
  public record Cell(int number, ClearanceTimes.@Nullable Cell a, ClearanceTimes.@Nullable Cell b) {
    public @Nullable Integer secondsA() {
      return a == null ? null : a.seconds();
    }

    public @Nullable Integer secondsB() {
      return b == null ? null : b.seconds();
    }

    /** The time of B minus the time of A; null unless the cell cleared in both runs. */
    public @Nullable Integer seconds() {
      Integer before = secondsA();
      Integer after = secondsB();
      return before == null || after == null ? null : Integer.valueOf(after - before);
    }

    public int notSafeA() {
      return a == null ? 0 : a.caught() + a.stranded();
    }

    public int notSafeB() {
      return b == null ? 0 : b.caught() + b.stranded();
    }

    public Status status() {
      return notSafeA() > 0
          ? (notSafeB() > 0 ? Status.NOT_SAFE_IN_BOTH : Status.NOT_SAFE_IN_A)
          : notSafeB() > 0
              ? Status.NOT_SAFE_IN_B
              : a == null ? Status.ONLY_IN_B : b == null ? Status.ONLY_IN_A : Status.CLEARED;
    }
  }

  /** Whether a cell cleared in both runs, and if not, why it has no difference. */
  public enum Status {
    CLEARED,
    NOT_SAFE_IN_A,
    NOT_SAFE_IN_B,
    NOT_SAFE_IN_BOTH,
    ONLY_IN_A,
    ONLY_IN_B;

    /** The name in files. */
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public static ClearanceDifference of(Run a, Run b, double cellMetres, int percent) {
    Grid grid = ClearanceTimes.grid(List.of(a.study(), b.study()), cellMetres);
    SortedMap<Integer, ClearanceTimes.Cell> before =
        ClearanceTimes.of(new Trajectories(a), grid, percent);
    SortedMap<Integer, ClearanceTimes.Cell> after =
        ClearanceTimes.of(new Trajectories(b), grid, percent);
    return new ClearanceDifference(
        grid,
        percent,
        Stream.concat(before.keySet().stream(), after.keySet().stream())
            .sorted()
            .distinct()
            .map(cell -> new Cell(cell, before.get(cell), after.get(cell)))
            .toList());
  }

  /**
   * The class of a difference: from 0 (at least ten minutes sooner) to 7 (more than ten minutes
   * later).
   */
  public static int classOf(int seconds) {
    return (int) CLASS_SECONDS.stream().filter(most -> seconds > most).count();
  }
}
