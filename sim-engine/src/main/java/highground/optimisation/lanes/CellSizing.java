package highground.optimisation.lanes;

import highground.model.validation.Ranges;

/**
 * The rules by which streets are cut into cells (section 2.3).
 *
 * @param tolerance the share of a section's length by which its cells may differ from it
 * @param slackSeconds of driving, by which they may differ in any case, so that a stub does not
 *     force a tiny period
 * @param mostMultiple the most periods that one cell may take
 * @param mostCells for the two goals that do not count cells
 */
public record CellSizing(
    Goal goal,
    double tolerance,
    double slackSeconds,
    int mostMultiple,
    int mostCells,
    Approach approach) {
  public static final CellSizing DEFAULT =
      new CellSizing(Goal.FEWEST_CELLS, 0.35, 4, 6, 300, Approach.CUMULATIVE);

  /** What is made least. */
  public enum Goal {
    FEWEST_CELLS,
    TOTAL_ERROR,
    LARGEST_ERROR
  }

  /** The paper's two ways to make a large cell take its time. */
  public enum Approach {
    /** Those who start in a cell pass all of it. */
    SUBCELLS,
    /** They start in its middle. */
    CUMULATIVE
  }

  public CellSizing {
    Ranges.require("The tolerance of cells", tolerance, 0, 1, "");
    Ranges.require("The slack of cells", slackSeconds, 0, 20, " s");
    Ranges.require("The largest cell", mostMultiple, 1, 50, " periods");
    Ranges.require("The number of cells", mostCells, 1, 100_000, "");
  }

  int cellsFor(int periods) {
    return (periods + mostMultiple - 1) / mostMultiple;
  }
}
