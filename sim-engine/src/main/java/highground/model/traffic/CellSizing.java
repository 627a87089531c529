package highground.model.traffic;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.validation.Ranges;

/**
 * The rules by which streets are cut into cells, after section 2.3 of Kimms and Maassen (2011). A
 * period is one time step of the cell transmission model.
 *
 * @param tolerance the share of a section's length by which the length of its cells may differ from
 *     it
 * @param slackSeconds a difference in driving time that is always allowed, so that a very short
 *     section does not force a very short period
 * @param maxPeriodsPerCell the maximum number of periods that a car needs to cross one cell
 * @param maxCells the maximum number of cells, if the goal is to minimise an error
 */
public record CellSizing(
    Goal goal,
    double tolerance,
    double slackSeconds,
    int maxPeriodsPerCell,
    int maxCells,
    Approach approach) {
  public static final CellSizing DEFAULT =
      new CellSizing(Goal.FEWEST_CELLS, 0.35, 4, 6, 300, Approach.CUMULATIVE);

  /** What the choice of cells minimises: the paper's objective (37), (49) or (50). */
  public enum Goal {
    @JsonProperty("fewest-cells")
    FEWEST_CELLS,
    @JsonProperty("total-error")
    TOTAL_ERROR,
    @JsonProperty("largest-error")
    LARGEST_ERROR
  }

  /** The paper's two ways to keep cars in a long cell for its full travel time. */
  public enum Approach {
    /** Approach 1, section 2.1.1. Cars that start in a cell drive through all of it. */
    @JsonProperty("subcells")
    SUBCELLS,
    /** Approach 2, section 2.1.2. Cars that start in a cell start in its middle. */
    @JsonProperty("cumulative")
    CUMULATIVE
  }

  public CellSizing {
    Ranges.require("The tolerance of cells", tolerance, 0, 1, "");
    Ranges.require("The slack of cells", slackSeconds, 0, 20, " s");
    Ranges.require("The largest cell", maxPeriodsPerCell, 1, 50, " periods");
    Ranges.require("The number of cells", maxCells, 1, 100_000, "");
  }

  /** The fewest cells that can cover a section that takes this many periods. */
  public int cellsFor(int periods) {
    return (periods + maxPeriodsPerCell - 1) / maxPeriodsPerCell;
  }

  public CellSizing withGoal(Goal other) {
    return new CellSizing(other, tolerance, slackSeconds, maxPeriodsPerCell, maxCells, approach);
  }

  public CellSizing withTolerance(double other) {
    return new CellSizing(goal, other, slackSeconds, maxPeriodsPerCell, maxCells, approach);
  }

  public CellSizing withSlackSeconds(double other) {
    return new CellSizing(goal, tolerance, other, maxPeriodsPerCell, maxCells, approach);
  }

  public CellSizing withMaxPeriodsPerCell(int other) {
    return new CellSizing(goal, tolerance, slackSeconds, other, maxCells, approach);
  }

  public CellSizing withMaxCells(int other) {
    return new CellSizing(goal, tolerance, slackSeconds, maxPeriodsPerCell, other, approach);
  }

  public CellSizing withApproach(Approach other) {
    return new CellSizing(goal, tolerance, slackSeconds, maxPeriodsPerCell, maxCells, other);
  }
}
