package highground.optimisation.learning;

import highground.model.scenario.Routing;
import highground.optimisation.shelters.InitialShelterAllocation;
import highground.optimisation.shelters.ShelterAllocation;
import highground.optimisation.shelters.ShelterReallocation;
import highground.optimisation.shelters.ShelterRouter;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.Fate;
import highground.simulation.evacuation.Travellers;
import highground.simulation.queue.Outcomes;
import highground.simulation.routing.Congestion;
import highground.simulation.routing.FloodPenalty;
import highground.simulation.routing.Router;
import highground.simulation.routing.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The part of learning that assigns places in shelters of limited capacity, and sizes the shelters:
 * Algorithms 3 to 6 of Flötteröd and Lämmel.
 */
final class ShelterLearner {
  /** In one iteration, a shelter shrinks by at most this share of its highest occupancy so far. */
  private static final double SHRINK_SHARE = 0.05;

  /**
   * Each round of exchanges includes the travellers who replan. It also includes about this many
   * other travellers, and about this many who were not safe.
   */
  private static final int PARTNERS = 2_000;

  private final Travellers travellers;
  private final boolean sizesShelters;
  private final ShelterAllocation places;
  private final PlanMemory plans;
  private final Router router;
  private final Routes routes;
  private final ShelterRouter ways;
  private final ShelterReallocation exchange;
  private final BitSet notSafe = new BitSet();

  /**
   * The iteration until which each traveller counts as needing a shelter. Mean waits hide that the
   * tail of a queue is caught. So a traveller who was not safe counts as in need, and for longer
   * each time.
   */
  private final int[] inNeedUntil;

  private final byte[] timesNotSafe;
  private final int[] peakOccupancy;
  private int iteration;

  ShelterLearner(
      EvacuationProblem evacuation,
      Routing routing,
      InitialShelterAllocation first,
      PlanMemory plans,
      Router router,
      Routes routes) {

    places = first.allocation();
    this.plans = plans;
    this.router = router;
    this.routes = routes;
    travellers = evacuation.travellers();
    sizesShelters = routing.shelters().sizesShelters();
    ways = new ShelterRouter(evacuation, first.reach(), router, routes);
    exchange = new ShelterReallocation(evacuation, routing, places, first.reach(), ways);
    inNeedUntil = new int[travellers.count()];
    timesNotSafe = new byte[travellers.count()];
    peakOccupancy = new int[evacuation.sinks().count()];
  }

  void recordOutcomes(Outcomes outcomes) {
    iteration++;
    for (int i = 0; i < travellers.count(); i++) {
      notSafe.set(i, outcomes.reason(i).fate() != Fate.SAFE && places.canUseShelter(i));
      if (notSafe.get(i) && places.shelterOf(i) == ShelterAllocation.NONE) {
        timesNotSafe[i] = (byte) Math.min(5, timesNotSafe[i] + 1);
        inNeedUntil[i] = iteration + (1 << (2 * timesNotSafe[i])) / 2;
      }
    }
  }

  /**
   * Decides whether a traveller may change to a remembered route, and if so moves the traveller's
   * place. A route to another destination needs room there. A place in a full shelter is not given
   * up in this way.
   */
  boolean mayTake(int traveller, int route) {
    int currentShelter = places.shelterOf(traveller);
    int otherShelter = places.shelterAtEnd(traveller, route, routes);
    boolean allowed =
        currentShelter == otherShelter
            || (!sizesShelters
                && route >= Routes.END
                && places.fits(traveller, otherShelter)
                && places.fits(traveller, currentShelter));
    if (allowed) {
      places.assign(traveller, otherShelter);
      notSafe.clear(traveller);
    }
    return allowed;
  }

  /** Without {@code newRoutes}, only the travellers who were not safe look for a place. */
  void replan(int[] replanning, boolean newRoutes, Congestion expected, SplittableRandom random) {
    BitSet replans = new BitSet();
    Arrays.stream(replanning).forEach(replans::set);
    BitSet bidding = (BitSet) replans.clone();
    double notSafeShare =
        (double) Math.max(PARTNERS, newRoutes ? replanning.length : travellers.count())
            / Math.max(1, notSafe.cardinality());
    double partnerShare = newRoutes && !sizesShelters ? (double) PARTNERS / travellers.count() : 0;
    BitSet leaving = new BitSet();
    for (int i = 0; i < travellers.count(); i++) {
      if (random.nextDouble() < (notSafe.get(i) ? notSafeShare : partnerShare)) {
        bidding.set(i);
      }
      leaving.set(
          i,
          sizesShelters
              && newRoutes
              && places.shelterOf(i) != ShelterAllocation.NONE
              && !notSafe.get(i)
              && inNeedUntil[i] <= iteration
              && random.nextDouble() < Math.max(0.25, (double) PARTNERS / travellers.count()));
    }
    ways.expect(expected);
    exchange.startRound(!notSafe.isEmpty());
    List<int[]> surplus = new ArrayList<>();
    router.prepareForEach(
        IntStream.range(0, travellers.count())
            .filter(i -> bidding.get(i) || leaving.get(i))
            .toArray(),
        expected,
        Router.Precision.LEARNING,
        i -> {
          if (bidding.get(i)) {
            exchange.bid(
                i,
                plans.chosen(i),
                replans.get(i)
                    ? ShelterReallocation.Role.REPLANS
                    : ShelterReallocation.Role.PARTNER,
                notSafe.get(i),
                inNeedUntil[i] > iteration);
          }
          if (leaving.get(i) && ways.toOpenSafety(i).costSeconds() < FloodPenalty.FLOODED_SECONDS) {
            surplus.add(new int[] {i, ways.toOpenSafety(i).route()});
          }
        });
    exchange.finishRound(plans::adopt);
    Collections.shuffle(surplus, new Random(random.nextLong()));
    shrink(surplus);
  }

  /**
   * Sends some travellers who do not need their place to a destination of unlimited capacity.
   *
   * @param surplus pairs of such a traveller and the new route
   */
  private void shrink(List<int[]> surplus) {
    double[] allowed = new double[peakOccupancy.length];
    for (int shelter = 0; shelter < allowed.length; shelter++) {
      peakOccupancy[shelter] = Math.max(peakOccupancy[shelter], places.placesTaken(shelter));
      allowed[shelter] = Math.max(1, SHRINK_SHARE * peakOccupancy[shelter]);
    }
    for (int[] each : surplus) {
      int shelter = places.shelterOf(each[0]);
      if (shelter != ShelterAllocation.NONE && allowed[shelter] > 0) {
        allowed[shelter] -= travellers.persons(each[0]);
        places.assign(each[0], ShelterAllocation.NONE);
        plans.adopt(each[0], each[1]);
      }
    }
  }

  /**
   * The travellers with a place who could not reach a destination of unlimited capacity in time.
   */
  BitSet inNeed(Congestion expected) {
    BitSet needy = new BitSet();
    ways.expect(expected);
    router.prepareForEach(
        IntStream.range(0, travellers.count())
            .filter(i -> places.shelterOf(i) != ShelterAllocation.NONE)
            .toArray(),
        expected,
        Router.Precision.LEARNING,
        i ->
            needy.set(
                i,
                sizesShelters
                    || inNeedUntil[i] > iteration
                    || ways.toOpenSafety(i).costSeconds() >= FloodPenalty.FLOODED_SECONDS));
    return needy;
  }
}
