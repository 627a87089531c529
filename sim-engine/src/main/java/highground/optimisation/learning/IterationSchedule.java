package highground.optimisation.learning;

import highground.model.scenario.Method;
import highground.model.scenario.Routing;
import highground.results.run.Iteration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * The stopping rule of learning. It decides after which iteration no new routes are made, and which
 * iteration is the last.
 */
public final class IterationSchedule {
  public static final int MAX_ITERATIONS = 200;

  /**
   * The share of iterations at the end in which travellers only choose among their remembered
   * plans.
   */
  private static final double CLOSING_SHARE = 0.2;

  private static final double SETTLED_SHARE = 0.001;
  private static final int TYPICAL_ITERATIONS = 40;

  private final List<Iteration> history = new ArrayList<>();
  private final int window;
  private final boolean runsUntilSettled;
  private int lastIteration;
  private int lastWithNewRoutes = Integer.MAX_VALUE;

  /**
   * With {@link Routing#UNTIL_SETTLED}, the last iteration is set once the results stop changing.
   */
  public IterationSchedule(Routing routing) {
    int iterations = routing.iterations();
    // Social costs are averaged over more iterations, and the system optimum's mean may rise before
    // it falls. So the optimum needs a longer window.
    window = routing.method() == Method.SYSTEM_OPTIMUM ? 10 : 5;
    runsUntilSettled = iterations == Routing.UNTIL_SETTLED;
    if (!runsUntilSettled) {
      endAt(iterations);
    }
  }

  private void endAt(int iteration) {
    lastIteration = iteration;
    lastWithNewRoutes = lastIteration - (int) (lastIteration * CLOSING_SHARE);
  }

  /**
   * Adds iterations at the end while the number of people who are not safe still changes. It does
   * nothing if the number of iterations is fixed.
   */
  public void extendWhileFatesChange() {
    int done = history.size();
    if (runsUntilSettled
        && done >= lastWithNewRoutes
        && history.get(done - 1).notSafe() != history.get(done - 2).notSafe()) {
      lastIteration = Math.min(MAX_ITERATIONS, Math.max(lastIteration, done + 2));
    }
  }

  public void add(Iteration iteration) {
    history.add(iteration);
    int done = history.size();
    if (lastIteration == Routing.UNTIL_SETTLED
        && (hasSettled() || done >= MAX_ITERATIONS * (1 - CLOSING_SHARE))) {
      endAt(Math.min(MAX_ITERATIONS, (int) Math.ceil(done / (1 - CLOSING_SHARE))));
    }
  }

  public List<Iteration> history() {
    return List.copyOf(history);
  }

  public boolean isLast(int iteration) {
    return iteration == lastIteration;
  }

  public boolean makesNewRoutesFor(int iteration) {
    return iteration <= lastWithNewRoutes;
  }

  /** The total number of iterations. It is an estimate until the results have settled. */
  public int expectedIterations() {
    return lastIteration == Routing.UNTIL_SETTLED
        ? Math.max(TYPICAL_ITERATIONS, (int) (history.size() * 1.4))
        : lastIteration;
  }

  /**
   * True if the last window of iterations hardly changed four figures: the mean time, the gap, the
   * number of people who are not safe, and the number in shelters.
   */
  private boolean hasSettled() {
    if (history.size() < 2 * window) {
      return false;
    }
    Iteration latest = history.get(history.size() - 1);
    double seconds = SETTLED_SHARE * Objects.requireNonNullElse(latest.meanSeconds(), 0.0);
    double persons = Math.max(0.5, 0.02 * latest.notSafe());
    return Math.abs(
                meanDecrease(iteration -> Objects.requireNonNullElse(iteration.meanSeconds(), 0.0)))
            <= seconds
        && meanDecrease(iteration -> Objects.requireNonNullElse(iteration.gapSeconds(), 0.0))
            <= seconds
        && meanDecrease(Iteration::notSafe) <= persons
        && Math.abs(meanDecrease(iteration -> Objects.requireNonNullElse(iteration.sheltered(), 0)))
            <= Math.max(0.5, 0.005 * Objects.requireNonNullElse(latest.sheltered(), 0));
  }

  /** The figure's mean over the previous window, minus its mean over the last window. */
  private double meanDecrease(ToDoubleFunction<Iteration> figure) {
    double decrease = 0;
    for (int i = history.size() - window; i < history.size(); i++) {
      decrease +=
          figure.applyAsDouble(history.get(i - window)) - figure.applyAsDouble(history.get(i));
    }
    return decrease / window;
  }
}
