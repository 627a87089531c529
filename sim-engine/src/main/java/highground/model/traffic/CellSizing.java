package highground.model.traffic;

import com.fasterxml.jackson.annotation.JsonProperty;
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
    @JsonProperty("goal") Goal goal,
    @JsonProperty("tolerance") double tolerance,
    @JsonProperty("slackSeconds") double slackSeconds,
    @JsonProperty("mostMultiple") int mostMultiple,
    @JsonProperty("mostCells") int mostCells,
    @JsonProperty("approach") Approach approach) {
  public static final CellSizing DEFAULT =
      new CellSizing(Goal.FEWEST_CELLS, 0.35, 4, 6, 300, Approach.CUMULATIVE);

  /** What is made least. */
  public enum Goal {
    @JsonProperty("fewest-cells")
    FEWEST_CELLS,
    @JsonProperty("total-error")
    TOTAL_ERROR,
    @JsonProperty("largest-error")
    LARGEST_ERROR
  }

  /** The paper's two ways to make a large cell take its time. */
  public enum Approach {
    /** Those who start in a cell pass all of it. */
    @JsonProperty("subcells")
    SUBCELLS,
    /** They start in its middle. */
    @JsonProperty("cumulative")
    CUMULATIVE
  }

  public CellSizing {
    Ranges.require("The tolerance of cells", tolerance, 0, 1, "");
    Ranges.require("The slack of cells", slackSeconds, 0, 20, " s");
    Ranges.require("The largest cell", mostMultiple, 1, 50, " periods");
    Ranges.require("The number of cells", mostCells, 1, 100_000, "");
  }

  public int cellsFor(int periods) {
    return (periods + mostMultiple - 1) / mostMultiple;
  }
}
