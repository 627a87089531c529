package highground.optimisation.shelters;

import highground.model.validation.Cancellation;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.SpeedClasses;
import highground.simulation.evacuation.Start;
import highground.simulation.evacuation.Travellers;
import highground.simulation.routing.Congestion;
import highground.simulation.routing.FloodPenalty;
import highground.simulation.routing.Router;
import highground.simulation.routing.Routes;
import highground.simulation.routing.ShelterTravelTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Allocates shelter places before the first simulation, and finds the routes to them through empty
 * streets. This is the initial step of Algorithms 3 to 6 of Flötteröd and Lämmel.
 */
public final class InitialShelterAllocation {
  /**
   * Up to this many pairs of a traveller and a shelter, each pair gets an exact route search. With
   * more pairs, costs are estimated from tables.
   */
  private static final int MAX_EXACT_SEARCHES = 20_000;

  /** People who start this near each other, and can reach the same shelters, bid as one party. */
  private static final double PARTY_METRES = 100;

  /** The members of a party also gain about the same time from a shelter, to within this step. */
  private static final double PARTY_SECONDS = 30;

  /** What the members of one party have in common. */
  private record PartyKey(Start start, int speedClass, long detour, BitSet reachable) {}

  /** The options of one party: the sinks of the assignment, and the cost of each per person. */
  @SuppressWarnings(
      "ArrayRecordComponent") // Never compared, and a city has millions of these numbers.
  private record Bid(List<Integer> members, int[] sinks, long[] costs) {}

  private final EvacuationProblem evacuation;
  private final Travellers travellers;
  private final SpeedClasses classes;
  private final ShelterTravelTimes reach;
  private final ShelterRouter shelterRouter;
  private final ShelterAllocation allocation;
  private final int[] route;
  private final double[] openSafetySeconds;

  public InitialShelterAllocation(EvacuationProblem evacuation, Routes routes) {
    this.evacuation = evacuation;
    classes = evacuation.travellers().speedClasses();
    reach = new ShelterTravelTimes(evacuation, shelter -> true);
    travellers = evacuation.travellers();
    allocation = new ShelterAllocation(evacuation);
    route = new int[travellers.count()];
    openSafetySeconds = new double[route.length];
    Router router = new Router(evacuation, evacuation.sinks()::isUnlimitedAt);
    shelterRouter = new ShelterRouter(evacuation, reach, router, routes);
    router.prepareForEach(
        IntStream.range(0, route.length).toArray(),
        Congestion.none(evacuation.links().count(), 1),
        Router.Precision.EXACT,
        i -> {
          Router.CostedRoute way = shelterRouter.toOpenSafety(i);
          route[i] =
              way.route() == Routes.NONE && hasWayToShelter(i) ? Routes.NO_PLACE : way.route();
          openSafetySeconds[i] = way.costSeconds();
        });
  }

  private boolean hasWayToShelter(int traveller) {
    return IntStream.range(0, reach.count())
        .anyMatch(i -> Double.isFinite(freeFlowSeconds(reach.shelter(i), traveller)));
  }

  private double freeFlowSeconds(int shelter, int traveller) {
    return reach.seconds(
        shelter, travellers.start(traveller), travellers.desiredSpeedMetresPerSecond(traveller));
  }

  public ShelterAllocation allocation() {
    return allocation;
  }

  public ShelterTravelTimes reach() {
    return reach;
  }

  public int[] routes() {
    return route;
  }

  /**
   * Allocates places by given routes, which must already respect the capacities. A traveller
   * without a given route gets no place.
   */
  public void allocateByRoutes(IntUnaryOperator given, Routes routes) {
    for (int i = 0; i < route.length; i++) {
      if (given.applyAsInt(i) != Routes.NONE) {
        route[i] = given.applyAsInt(i);
        allocation.assign(i, allocation.shelterAtEnd(i, route[i], routes));
      }
    }
  }

  /**
   * Allocates places at random, as the paper does. Unlike the paper, it draws only among the
   * shelters that a traveller can reach before the water.
   */
  public void allocateAtRandom(IntUnaryOperator capacity, SplittableRandom random) {
    List<Integer> drawn =
        IntStream.range(0, route.length)
            .filter(allocation::canUseShelter)
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(drawn, new Random(random.nextLong()));
    for (int traveller : drawn) {
      Cancellation.check();
      int[] free =
          IntStream.range(0, reach.count())
              .map(reach::shelter)
              .filter(
                  shelter ->
                      allocation.placesTaken(shelter) + travellers.persons(traveller)
                              <= capacity.applyAsInt(shelter)
                          && reach.spareSeconds(shelter, traveller) >= 0
                          && Double.isFinite(freeFlowSeconds(shelter, traveller)))
              .toArray();
      if (free.length > 0) {
        allocate(traveller, free[random.nextInt(free.length)], Double.POSITIVE_INFINITY);
      }
    }
  }

  /**
   * Allocates places so that the most people are saved, and then so that the total travel time is
   * least.
   */
  public void allocateAtLeastCost(boolean onlyInNeed) {
    boolean exact = (long) route.length * reach.count() <= MAX_EXACT_SEARCHES;
    Map<Object, Bid> bids = new LinkedHashMap<>();
    Bid last = null;
    for (int i = 0; i < route.length; i++) {
      int traveller = i;
      Cancellation.check();
      if (!allocation.canUseShelter(i)
          || (onlyInNeed && openSafetySeconds[i] < FloodPenalty.FLOODED_SECONDS)) {
        last = null;
      } else {
        last =
            last != null && travellers.shareBestRoute(i, i - 1)
                ? last
                : bids.computeIfAbsent(exact ? i : partyKey(i), unused -> bid(traveller, exact));
        last.members().add(i);
      }
    }
    MinCostAssignment assignment = allocation.newAssignment(shelter -> 0);
    List<Bid> all = List.copyOf(bids.values());
    List<MinCostAssignment.Party> parties =
        all.stream()
            .map(
                bid ->
                    assignment.add(
                        bid.members().stream().mapToInt(travellers::persons).sum(),
                        bid.sinks(),
                        bid.costs()))
            .toList();
    allocation.updateShadowPrices(assignment, 1);
    IntStream.range(0, all.size()).forEach(i -> allocateWithinParty(all.get(i), parties.get(i)));
    all.forEach(this::fillGaps);
  }

  private PartyKey partyKey(int traveller) {
    BitSet reachable = new BitSet();
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < reach.count(); i++) {
      if (reach.spareSeconds(reach.shelter(i), traveller) >= 0) {
        reachable.set(i);
        nearest = Math.min(nearest, freeFlowSeconds(reach.shelter(i), traveller));
      }
    }
    Start start = travellers.start(traveller);
    if (start instanceof Start.OnLink on) {
      double parts = Math.ceil(evacuation.links().lengthMetres(on.link()) / PARTY_METRES);
      start = new Start.OnLink(on.link(), Math.floor(on.fraction() * parts), on.reverse());
    }
    return new PartyKey(
        start,
        classes.of(traveller),
        openSafetySeconds[traveller] < FloodPenalty.FLOODED_SECONDS
            ? Math.round((openSafetySeconds[traveller] - nearest) / PARTY_SECONDS)
            : Long.MAX_VALUE,
        reachable);
  }

  /**
   * The first option is to go without a place. Only shelters that cost less than that are further
   * options.
   */
  private Bid bid(int traveller, boolean exact) {
    long costWithoutPlace = ShelterAllocation.cost(openSafetySeconds[traveller]);
    long[] costs =
        IntStream.range(0, reach.count())
            .map(reach::shelter)
            .mapToLong(
                shelter ->
                    ShelterAllocation.cost(
                        exact
                            ? shelterRouter
                                .toShelter(shelter, traveller, openSafetySeconds[traveller])
                                .costSeconds()
                            : estimateSeconds(shelter, traveller)))
            .toArray();
    int[] better =
        IntStream.range(0, costs.length).filter(i -> costs[i] < costWithoutPlace).toArray();
    return new Bid(
        new ArrayList<>(),
        IntStream.concat(IntStream.of(0), Arrays.stream(better).map(i -> reach.shelter(i) + 1))
            .toArray(),
        LongStream.concat(
                LongStream.of(costWithoutPlace), Arrays.stream(better).mapToLong(i -> costs[i]))
            .toArray());
  }

  private double estimateSeconds(int shelter, int traveller) {
    double seconds = freeFlowSeconds(shelter, traveller);
    double spare = reach.spareSeconds(shelter, traveller);
    return spare < 0
        ? Double.POSITIVE_INFINITY
        : seconds
            + (spare < evacuation.safetyMarginSeconds()
                ? FloodPenalty.of(evacuation).secondsForStay((int) spare + 1, -seconds, 0)
                : 0);
  }

  private void allocateWithinParty(Bid bid, MinCostAssignment.Party party) {
    int option = 0;
    int allocated = 0;
    for (int traveller : bid.members()) {
      while (allocated >= party.personsWith(option)) {
        allocated -= party.personsWith(option++);
      }
      allocated += travellers.persons(traveller);
      if (option > 0 && allocation.fits(traveller, bid.sinks()[option] - 1)) {
        allocate(traveller, bid.sinks()[option] - 1, openSafetySeconds[traveller]);
      }
    }
  }

  /**
   * Gives the remaining places to travellers who got none. The assignment may split a car or a
   * sampled group between shelters, but such a traveller can only go as a whole.
   */
  private void fillGaps(Bid bid) {
    for (int traveller : bid.members()) {
      if (allocation.shelterOf(traveller) == ShelterAllocation.NONE) {
        IntStream.range(1, bid.sinks().length)
            .filter(option -> allocation.fits(traveller, bid.sinks()[option] - 1))
            .boxed()
            .min(Comparator.comparingLong(option -> bid.costs()[option]))
            .ifPresent(
                option ->
                    allocate(traveller, bid.sinks()[option] - 1, openSafetySeconds[traveller]));
      }
    }
  }

  /**
   * Gives a traveller a place and a route, unless the true cost reaches the bound. That can happen
   * if the estimate missed how near the water is.
   */
  private void allocate(int traveller, int shelter, double boundSeconds) {
    Router.CostedRoute way = shelterRouter.toShelter(shelter, traveller, boundSeconds);
    if (way.costSeconds() < boundSeconds) {
      route[traveller] = way.route();
      allocation.assign(traveller, shelter);
    }
  }
}
