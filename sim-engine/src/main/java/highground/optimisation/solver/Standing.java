package highground.optimisation.solver;

/**
 * How good a plan is, and how good any plan could be.
 *
 * @param bound proven
 */
public record Standing(double objective, double bound) {
  /** As a share of the greater of the two. */
  public double gap() {
    return objective == bound ? 0 : Math.abs(objective - bound) / Math.max(objective, bound);
  }
}
