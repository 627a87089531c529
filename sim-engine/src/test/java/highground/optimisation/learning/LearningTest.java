package highground.optimisation.learning;

import static highground.testing.Town.town;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import highground.methods.evacuation.Runner;
import highground.model.scenario.Method;
import highground.model.scenario.Routing;
import highground.results.run.Run;
import highground.testing.Town;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Learning, on networks whose equilibrium and optimum are derived by hand. */
class LearningTest {
  private static final double WIDE = 1000;
  private static final double ROOMY = 1e6;

  /** Two gates that each pass 1 person/s. One is 100 s away, and the other 300 s. */
  private static Town twoGates() {
    return town()
        .link("beach", "near", 100, 1, ROOMY)
        .link("beach", "far", 300, 1, ROOMY)
        .people("beach", 1000)
        .safeAt("near")
        .safeAt("far");
  }

  @Test
  void planChoiceFollowsThePapersEquation() {
    assertThat(PlanMemory.changeProbability(500, 500)).isEqualTo(0.02);
    // 0.02 * exp(0.1 * 40 / 2)
    assertThat(PlanMemory.changeProbability(540, 500)).isCloseTo(0.1478, within(1e-4));
    assertThat(PlanMemory.changeProbability(2e6, 500)).isEqualTo(1);
  }

  @Test
  void aFullMemoryForgetsItsWorstPlan() {
    PlanMemory plans = new PlanMemory(new int[] {0});
    for (int route = 0; route <= PlanMemory.MAX_PLANS; route++) {
      plans.adopt(0, route);
      plans.score(0, route == 2 ? 101 : 100);
    }
    SplittableRandom random = new SplittableRandom(1);
    Set<Integer> remembered = new HashSet<>();
    for (int i = 0; i < 5000; i++) {
      plans.selectByChangeExpBeta(0, random, PlanMemory.PlanFilter.ALLOW_ALL);
      remembered.add(plans.chosen(0));
    }

    assertThat(remembered).containsExactlyInAnyOrder(0, 1, 3, 4, 5);
  }

  @Test
  void learningSpreadsACrowdOverTwoGates() {
    Run shortest = twoGates().simulate();
    Run nash = twoGates().simulate(Town.learning(Method.NASH, 100));

    // Alone, the near gate lets the last out at 1,099 s. Both gates end together with 600 and 400
    // people, at 699 s, for a mean of 439.5 s.
    assertThat(shortest.curve().meanSeconds()).hasValue(599.5);
    assertThat(nash.admitted().get(0)).isCloseTo(600, within(40));
    assertThat(nash.curve().meanSeconds().orElseThrow()).isCloseTo(439.5, withinPercentage(1));
  }

  @Test
  void learningStopsByItselfOnceItHasSettled() {
    Run run = twoGates().simulate(Town.learning(Method.NASH, Routing.UNTIL_SETTLED));

    assertThat(run.iterations().size()).isBetween(11, IterationSchedule.MAX_ITERATIONS - 1);
    assertThat(run.curve().meanSeconds().orElseThrow()).isCloseTo(439.5, withinPercentage(2));
  }

  @Test
  void theGapIsTheMeanGainFromChangingRoute() {
    Town town =
        town()
            .link("home", "beach", 1, WIDE, ROOMY)
            .link("beach", "near", 100, 1, ROOMY)
            .link("beach", "far", 300, WIDE, ROOMY)
            .safeAt("near")
            .safeAt("far");
    IntStream.range(0, 500).forEach(second -> town.plan(2, second, "home", "beach"));

    Run run = town.simulate(Town.learning(Method.NASH, 60));

    // A person who leaves at time t waits t at the near gate, and would gain t - 200 at the far
    // gate. The mean gain is 300 * 300 / 2 / 500.
    assertThat(run.iterations().get(0).gapSeconds()).isCloseTo(90, within(3.0));
    assertThat(run.iterations().get(59).gapSeconds()).isLessThan(9);
  }

  @Test
  void noNewRoutesAreMadeInTheLastFifth() {
    IterationSchedule schedule = new IterationSchedule(Routing.DEFAULT.withIterations(50));

    assertThat(schedule.makesNewRoutesFor(40)).isTrue();
    assertThat(schedule.makesNewRoutesFor(41)).isFalse();
  }

  /**
   * Braess's network with queues. Two people a second leave for 1,000 s. Each outer way has one
   * gate of 1 person/s and takes 300 s, so together they carry everyone without a queue. The short
   * cut passes both gates and takes 210 s.
   */
  private static Town braess() {
    Town town =
        town()
            .link("home", "start", 1, WIDE, ROOMY)
            .link("start", "a", 100, 1, ROOMY)
            .link("a", "end", 200, WIDE, ROOMY)
            .link("start", "b", 200, WIDE, ROOMY)
            .link("b", "end", 100, 1, ROOMY)
            .safeAt("end");
    IntStream.range(0, 1000).forEach(second -> town.plan(2, second, "home", "start"));
    return town.link("a", "b", 10, WIDE, ROOMY);
  }

  private static double meanTripSeconds(Run run) {
    return run.curve().meanSeconds().orElseThrow() - 499.5;
  }

  @Test
  void inBraesssNetworkSelfishRoutesAreSlowerThanTheOptimum() {
    Run nash = braess().simulate(Town.learning(Method.NASH, 200));
    Run optimum = braess().simulate(Town.learning(Method.SYSTEM_OPTIMUM, 200));

    // Selfish people take the short cut until each gate has a 90 s queue, which takes 180 s. Trips
    // grow from 210 to 390 s in that time, and then stay: (180 * 300 + 820 * 390) / 1000.
    assertThat(meanTripSeconds(nash)).isCloseTo(373.8, withinPercentage(6));
    // At best the first 90 people take the short cut and gain 90 s each: 300 - 8,100 / 2,000. That
    // needs the flows to alternate perfectly at both gates. A random choice would add 12 s, and
    // learning may add twice as much.
    assertThat(meanTripSeconds(optimum)).isBetween(295.95, 300 + 2 * 12.0);
  }

  @Test
  void anInterruptCancelsTheRun() {
    Runner runner =
        new Runner(twoGates().build(), 2, progress -> Thread.currentThread().interrupt());
    try {
      assertThatThrownBy(() -> runner.run(Town.learning(Method.NASH, 1000)))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
