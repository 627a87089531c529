package highground.optimisation.signals;

import static java.util.Objects.requireNonNull;

import highground.optimisation.solver.Standing;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The best plan and the best bound so far. */
final class Incumbent {
  private static final double CLOSED_GAP = 1e-6;

  private final Consumer<Incumbent> changed;
  private @Nullable Loading best;
  private double bound;

  Incumbent(double bound, Consumer<Incumbent> changed) {
    this.bound = bound;
    this.changed = changed;
  }

  void offer(Loading loading) {
    if (best == null || loading.objective() > best.objective() + 1e-9) {
      best = loading;
      changed.accept(this);
    }
  }

  void prove(double most) {
    if (most < bound) {
      bound = most;
      if (best != null) {
        changed.accept(this);
      }
    }
  }

  Loading best() {
    return requireNonNull(best);
  }

  Standing standing() {
    double objective = best == null ? 0 : best.objective();
    // A bound can lie below a plan only by a solver's rounding.
    return new Standing(
        objective,
        objective <= bound * (1 + CLOSED_GAP) + CLOSED_GAP ? Math.max(objective, bound) : bound);
  }

  boolean isProven() {
    return best != null && standing().gap() <= CLOSED_GAP;
  }
}
