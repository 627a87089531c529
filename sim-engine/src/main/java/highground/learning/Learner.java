package highground.learning;

import highground.evacuation.Evacuation;
import highground.queue.Outcomes;
import highground.queue.QueueObserver;
import highground.routing.Congestion;
import highground.routing.Hazard;
import highground.routing.Router;
import highground.routing.Routes;
import highground.routing.SpeedClasses;
import highground.scenario.Method;
import highground.scenario.Routing;
import java.util.Arrays;
import java.util.SplittableRandom;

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
  private final SplittableRandom random;
  private final int[] rerouting;
  private int iterations;
  private int stepsInUse;

  public Learner(
      Evacuation evacuation,
      Routing routing,
      Routes routes,
      int[] firstRoutes,
      int binSeconds,
      SplittableRandom random) {
    this.evacuation = evacuation;
    this.routing = routing;
    this.routes = routes;
    this.random = random;
    Hazard hazard = Hazard.of(evacuation);
    SpeedClasses classes = new SpeedClasses(evacuation.travellers());
    router = new Router(evacuation, classes);
    gap = new GapMeter(evacuation, new Router(evacuation, classes));
    plans = new PlanMemory(firstRoutes);
    expected = Congestion.none(evacuation.links().count(), binSeconds);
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
    return gap.sample(outcomes, plans, routes);
  }

  /**
   * Chooses everyone's plan for the next simulation. It waits for the link times only when it needs
   * them.
   */
  public void replan(boolean newRoutes, Runnable awaitCongestion) {
    int count = 0;
    for (int traveller = 0; traveller < rerouting.length; traveller++) {
      if (newRoutes && random.nextDouble() < routing.rerouteShare()) {
        rerouting[count++] = traveller;
      } else {
        plans.reconsider(traveller, random);
      }
    }
    awaitCongestion.run();

    router.serve(
        Arrays.copyOf(rerouting, count), expected, Router.Precision.LEARNING, this::reroute);
    if (routes.size() > 2 * stepsInUse) {
      plans.forgetOthers(routes);
      stepsInUse = routes.size();
    }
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
