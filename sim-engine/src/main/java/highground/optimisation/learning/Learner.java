package highground.optimisation.learning;

import highground.model.scenario.Method;
import highground.model.scenario.Routing;
import highground.optimisation.shelters.FirstPlaces;
import highground.simulation.evacuation.Evacuation;
import highground.simulation.queue.Outcomes;
import highground.simulation.queue.QueueObserver;
import highground.simulation.routing.Congestion;
import highground.simulation.routing.Hazard;
import highground.simulation.routing.Router;
import highground.simulation.routing.Routes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Improves everyone's plan after each simulation: towards a Nash equilibrium as in Lämmel, Grether
 * and Nagel (2010), or towards the system optimum as in Algorithm 2 of Flötteröd and Lämmel.
 */
public final class Learner {
  /**
   * The latest link times count at least this much against all earlier ones. With less, crowds
   * overshoot.
   */
  private static final float LEAST_WEIGHT = 0.5f;

  /** Social costs jump whenever a queue breaks in two, and need a longer memory. */
  private static final float LEAST_COOPERATIVE_WEIGHT = 0.1f;

  private final Evacuation evacuation;
  private final Routing routing;
  private final Routes routes;
  private final Router router;
  private final PlanMemory plans;
  private final Congestion expected;
  private final Experience experience;
  private final GapMeter gap;
  private final @Nullable ShelterLearner shelters;
  private final SplittableRandom random;
  private final int[] rerouting;
  private int iterations;
  private int stepsInUse;

  /** {@code firstPlaces} is null if no shelter is limited. */
  public Learner(
      Evacuation evacuation,
      Routing routing,
      Routes routes,
      int[] firstRoutes,
      @Nullable FirstPlaces firstPlaces,
      int binSeconds,
      SplittableRandom random) {
    this.evacuation = evacuation;
    this.routing = routing;
    this.routes = routes;
    this.random = random;
    Hazard hazard = Hazard.of(evacuation);
    router = new Router(evacuation, evacuation.exits()::isOpenAt);
    gap =
        new GapMeter(evacuation, new Router(evacuation, evacuation.exits()::isOpenAt), firstPlaces);
    plans = new PlanMemory(firstRoutes);
    shelters =
        firstPlaces == null
            ? null
            : new ShelterLearner(evacuation, routing, firstPlaces, plans, router, routes);
    expected = Congestion.none(evacuation.queueCount(), binSeconds);
    experience =
        new Experience(
            evacuation, hazard, expected.tolls(), routing.method() == Method.SYSTEM_OPTIMUM);
    rerouting = new int[firstRoutes.length];
    stepsInUse = routes.size();
  }

  public int routeOf(int traveller) {
    return plans.chosen(traveller);
  }

  /** Must watch each simulation. */
  public QueueObserver observer() {
    return experience;
  }

  /**
   * Takes in a simulation's link times, and returns them. It may run on any thread, beside the next
   * two.
   */
  public Congestion measureCongestion(Outcomes outcomes) {
    Congestion measured = experience.takeCongestion();
    expected.blend(
        measured,
        Math.max(
            1f / ++iterations,
            routing.method() == Method.NASH ? LEAST_WEIGHT : LEAST_COOPERATIVE_WEIGHT));
    // Queues from when the evacuation took longer would only lengthen every backward pass.
    expected.forgetAfter((int) (outcomes.lastSeconds() * 1.1));
    return measured;
  }

  /** Takes in what each journey cost. */
  public GapMeter.Sample score(Outcomes outcomes) {
    experience.score(outcomes, plans);
    if (shelters != null) {
      shelters.takeIn(outcomes);
    }
    return gap.sample(outcomes, plans, routes);
  }

  /**
   * Chooses everyone's plan for the next simulation. It waits for the link times only when it needs
   * them.
   */
  public void replan(boolean newRoutes, Runnable awaitCongestion) {
    int count = 0;
    PlanMemory.Gate gate = shelters == null ? PlanMemory.Gate.OPEN : shelters::mayTake;
    for (int traveller = 0; traveller < rerouting.length; traveller++) {
      if (newRoutes && random.nextDouble() < routing.rerouteShare()) {
        rerouting[count++] = traveller;
      } else if (newRoutes || !routing.sheltering().sized()) {
        plans.reconsider(traveller, random, gate);
      }
    }
    awaitCongestion.run();
    if (shelters == null) {
      router.serve(
          Arrays.copyOf(rerouting, count), expected, Router.Precision.LEARNING, this::reroute);
    } else {
      shelters.replan(Arrays.copyOf(rerouting, count), newRoutes, expected, random);
    }
    if (routes.size() > 2 * stepsInUse) {
      plans.forgetOthers(routes);
      stepsInUse = routes.size();
    }
  }

  /** Those in shelters who would not get to open safety in time, at the expected link times. */
  public BitSet inNeed() {
    return shelters == null ? new BitSet() : shelters.inNeed(expected);
  }

  private void reroute(int index) {
    Router.Way best = router.route(index, routes);
    int own = plans.chosen(index);
    if (best.route() != own
        && (own == Routes.NONE
            || best.costSeconds()
                < router.costOf(evacuation.travellers().get(index), routes.links(own)))) {
      plans.adopt(index, best.route());
    }
  }
}
