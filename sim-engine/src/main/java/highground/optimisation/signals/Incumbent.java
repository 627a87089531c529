package highground.optimisation.signals;

import static java.util.Objects.requireNonNull;

import highground.optimisation.solver.ObjectiveBound;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The best solution and the best upper bound that a search has found so far. All solvers report to
 * it, and it tells a listener of each improvement.
 */
final class Incumbent {
  private static final double OPTIMALITY_GAP = 1e-6;

  private final Consumer<Incumbent> listener;
  private @Nullable NetworkLoading best;
  private double bound;

  Incumbent(double bound, Consumer<Incumbent> listener) {
    this.bound = bound;
    this.listener = listener;
  }

  /** Keeps the solution if it is better than the best so far. */
  void offer(NetworkLoading loading) {
    if (best == null || loading.objective() > best.objective() + 1e-9) {
      best = loading;
      listener.accept(this);
    }
  }

  /** Keeps a proven upper bound if it is lower than the bound so far. */
  void offerBound(double upperBound) {
    if (upperBound < bound) {
      bound = upperBound;
      if (best != null) {
        listener.accept(this);
      }
    }
  }

  NetworkLoading best() {
    return requireNonNull(best);
  }

  ObjectiveBound objectiveBound() {
    double objective = best == null ? 0 : best.objective();
    // A solver's rounding can put the bound just below the objective. Such a bound is raised to the
    // objective. A larger difference is a fault, and stays visible.
    return new ObjectiveBound(
        objective,
        objective <= bound * (1 + OPTIMALITY_GAP) + OPTIMALITY_GAP
            ? Math.max(objective, bound)
            : bound);
  }

  boolean isProvenOptimal() {
    return best != null && objectiveBound().relativeGap() <= OPTIMALITY_GAP;
  }
}
