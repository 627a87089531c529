package highground.optimisation.solver;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * The objective value of a plan, with a bound on the optimum.
 *
 * @param bound a proven limit: no plan has a better objective value
 */
public record ObjectiveBound(
    @JsonProperty("objective") double objective, @JsonProperty("bound") double bound) {
  /** The difference between objective and bound, as a share of the greater of the two. */
  public double relativeGap() {
    return objective == bound ? 0 : Math.abs(objective - bound) / Math.max(objective, bound);
  }
}
