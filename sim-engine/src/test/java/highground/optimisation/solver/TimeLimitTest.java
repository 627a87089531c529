package highground.optimisation.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

/** Tests that a counting clock ends searches after a fixed amount of work. */
class TimeLimitTest {
  private static int stepsWithin(TimeLimit limit) {
    int steps = 0;
    while (!limit.isOver()) {
      steps++;
    }
    return steps;
  }

  @Test
  void aCountingClockEndsASearchAfterAFixedNumberOfChecks() {
    TimeLimit limit = TimeLimit.ofSeconds(10, SolverClock.counting(0.1));

    // The 30th check ends the first 3 s, and the 70th after it ends the rest.
    assertThat(stepsWithin(limit.part(0.3))).isEqualTo(29);
    assertThat(limit.secondsLeft()).isEqualTo(7);
    assertThat(stepsWithin(limit)).isEqualTo(69);
  }

  @Test
  void onlyAStopEndsAnUnlimitedSearch() {
    TimeLimit limit = TimeLimit.unlimited();
    TimeLimit stage = limit.part(1e-9);

    assertThat(stage.isOver()).isFalse();
    limit.stop();
    assertThat(stage.isOver()).isTrue();
  }

  @Test
  void aTestCanReplaceTheClockOfEveryNewLimit() {
    SolverClock.replaceWith(() -> SolverClock.counting(1));
    try {
      assertThat(stepsWithin(TimeLimit.ofSeconds(5))).isEqualTo(4);
    } finally {
      SolverClock.replaceWith(SolverClock::wall);
    }
    assertThat(SolverClock.start().isWall()).isTrue();
  }

  @Test
  void onACountingClockOnlyAStopEndsTheWaitForBackgroundWork() {
    TimeLimit limit = TimeLimit.ofSeconds(1, SolverClock.counting(1));
    assertThat(limit.isOver()).isTrue();
    assertThat(new BackgroundTask<>(() -> 42).ifReady(limit)).contains(42);

    CountDownLatch release = new CountDownLatch(1);
    BackgroundTask<Integer> blocked =
        new BackgroundTask<>(
            () -> {
              release.await();
              return 42;
            });
    limit.stop();
    assertThat(blocked.awaitWithin(limit)).isEmpty();
    release.countDown();
  }

  /** A market split problem: easy to satisfy, but it takes millions of nodes to prove. */
  private static ObjectiveBound solveMarketSplit(SolverClock clock) {
    LinearProgramme programme = LinearProgramme.minimising();
    SplittableRandom random = new SplittableRandom(1);
    int[] items = new int[40];
    Arrays.setAll(items, item -> programme.integerVariable(0, 1));
    for (int market = 0; market < 5; market++) {
      int shortfall = programme.continuousVariable(0, LinearProgramme.INFINITY);
      programme.addToObjective(shortfall, 1);
      LinearProgramme.Constraint row = programme.equalTo(1000).plus(shortfall, 1);
      for (int item : items) {
        row.plus(item, random.nextInt(100));
      }
    }
    return programme.solve(TimeLimit.ofSeconds(21, clock), 0).orElseThrow().objectiveBound();
  }

  @Test
  void aCountingClockEndsBranchAndBoundAfterAFixedNumberOfNodes() {
    SolverClock clock = SolverClock.counting(1);
    ObjectiveBound first = solveMarketSplit(clock);

    assertThat(first.relativeGap()).isPositive();
    assertThat(clock.elapsedSeconds()).isBetween(2.0, 21.0);
    assertThat(solveMarketSplit(SolverClock.counting(1))).isEqualTo(first);
  }
}
