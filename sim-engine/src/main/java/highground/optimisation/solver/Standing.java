package highground.optimisation.solver;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * How good a plan is, and how good any plan could be.
 *
 * @param bound proven
 */
public record Standing(
    @JsonProperty("objective") double objective, @JsonProperty("bound") double bound) {
  /** As a share of the greater of the two. */
  public double gap() {
    return objective == bound ? 0 : Math.abs(objective - bound) / Math.max(objective, bound);
  }
}
