package highground.optimisation.shelters;

import highground.model.validation.Cancellation;
import highground.simulation.evacuation.Evacuation;
import highground.simulation.evacuation.SpeedClasses;
import highground.simulation.evacuation.Start;
import highground.simulation.evacuation.Travellers;
import highground.simulation.routing.Congestion;
import highground.simulation.routing.Hazard;
import highground.simulation.routing.Router;
import highground.simulation.routing.Routes;
import highground.simulation.routing.ShelterReach;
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
public final class FirstPlaces {
  /**
   * Up to this many pairs of a traveller and a shelter, each pair gets an exact route search. With
   * more pairs, costs are estimated from tables.
   */
  private static final int MOST_SEARCHES = 20_000;

  /** People who start this near each other, and can reach the same shelters, bid as one party. */
  private static final double PARTY_METRES = 100;

  /** The members of a party also gain about the same time from a shelter, to within this step. */
  private static final double PARTY_SECONDS = 30;

  /** What the members of one party have in common. */
  private record Likeness(Start start, int speedClass, long detour, BitSet reachable) {}

  /** The options of one party: the sinks of the assignment, and the cost of each per person. */
  @SuppressWarnings(
      "ArrayRecordComponent") // Never compared, and a city has millions of these numbers.
  private record Bid(List<Integer> members, int[] sinks, long[] costs) {}

  private final Evacuation evacuation;
  private final Travellers travellers;
  private final SpeedClasses classes;
  private final ShelterReach reach;
  private final Ways ways;
  private final Places places;
  private final int[] route;
  private final double[] openSeconds;

  public FirstPlaces(Evacuation evacuation, Routes routes) {
    this.evacuation = evacuation;
    classes = evacuation.travellers().speedClasses();
    reach = new ShelterReach(evacuation, shelter -> true);
    travellers = evacuation.travellers();
    places = new Places(evacuation);
    route = new int[travellers.count()];
    openSeconds = new double[route.length];
    Router router = new Router(evacuation, evacuation.exits()::isOpenAt);
    ways = new Ways(evacuation, reach, router, routes);
    router.serve(
        IntStream.range(0, route.length).toArray(),
        Congestion.none(evacuation.links().count(), 1),
        Router.Precision.EXACT,
        i -> {
          Router.Way way = ways.withoutPlace(i);
          route[i] =
              way.route() == Routes.NONE && hasWayToShelter(i) ? Routes.NO_PLACE : way.route();
          openSeconds[i] = way.costSeconds();
        });
  }

  private boolean hasWayToShelter(int traveller) {
    return IntStream.range(0, reach.count())
        .anyMatch(i -> Double.isFinite(seconds(reach.shelter(i), traveller)));
  }

  private double seconds(int shelter, int traveller) {
    return reach.seconds(
        shelter, travellers.start(traveller), travellers.metresPerSecond(traveller));
  }

  public Places places() {
    return places;
  }

  public ShelterReach reach() {
    return reach;
  }

  public int[] routes() {
    return route;
  }

  /**
   * Allocates places by given routes, which must already respect the capacities. A traveller
   * without a given route gets no place.
   */
  public void asRouted(IntUnaryOperator given, Routes routes) {
    for (int i = 0; i < route.length; i++) {
      if (given.applyAsInt(i) != Routes.NONE) {
        route[i] = given.applyAsInt(i);
        places.give(i, places.shelterAtEnd(i, route[i], routes));
      }
    }
  }

  /**
   * Allocates places at random, as the paper does. Unlike the paper, it draws only among the
   * shelters that a traveller can reach before the water.
   */
  public void byLot(IntUnaryOperator capacity, SplittableRandom random) {
    List<Integer> drawn =
        IntStream.range(0, route.length)
            .filter(places::canUseOne)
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
                      places.taken(shelter) + travellers.persons(traveller)
                              <= capacity.applyAsInt(shelter)
                          && reach.spareSeconds(shelter, traveller) >= 0
                          && Double.isFinite(seconds(shelter, traveller)))
              .toArray();
      if (free.length > 0) {
        send(traveller, free[random.nextInt(free.length)], Double.POSITIVE_INFINITY);
      }
    }
  }

  /**
   * Allocates places so that the most people are saved, and then so that the total travel time is
   * least.
   */
  public void byLeastCost(boolean onlyInNeed) {
    boolean exact = (long) route.length * reach.count() <= MOST_SEARCHES;
    Map<Object, Bid> bids = new LinkedHashMap<>();
    Bid last = null;
    for (int i = 0; i < route.length; i++) {
      int traveller = i;
      Cancellation.check();
      if (!places.canUseOne(i) || (onlyInNeed && openSeconds[i] < Hazard.FLOODED_SECONDS)) {
        last = null;
      } else {
        last =
            last != null && travellers.goAlike(i, i - 1)
                ? last
                : bids.computeIfAbsent(exact ? i : likeness(i), unused -> bid(traveller, exact));
        last.members().add(i);
      }
    }
    MinCostAssignment market = places.market(shelter -> 0);
    List<Bid> all = List.copyOf(bids.values());
    List<MinCostAssignment.Party> parties =
        all.stream()
            .map(
                bid ->
                    market.add(
                        bid.members().stream().mapToInt(travellers::persons).sum(),
                        bid.sinks(),
                        bid.costs()))
            .toList();
    places.learnPrices(market, 1);
    IntStream.range(0, all.size()).forEach(i -> deal(all.get(i), parties.get(i)));
    all.forEach(this::fillGaps);
  }

  private Likeness likeness(int traveller) {
    BitSet reachable = new BitSet();
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < reach.count(); i++) {
      if (reach.spareSeconds(reach.shelter(i), traveller) >= 0) {
        reachable.set(i);
        nearest = Math.min(nearest, seconds(reach.shelter(i), traveller));
      }
    }
    Start start = travellers.start(traveller);
    if (start instanceof Start.OnLink on) {
      double parts = Math.ceil(evacuation.links().lengthMetres(on.link()) / PARTY_METRES);
      start = new Start.OnLink(on.link(), Math.floor(on.fraction() * parts), on.reverse());
    }
    return new Likeness(
        start,
        classes.of(traveller),
        openSeconds[traveller] < Hazard.FLOODED_SECONDS
            ? Math.round((openSeconds[traveller] - nearest) / PARTY_SECONDS)
            : Long.MAX_VALUE,
        reachable);
  }

  /**
   * The first option is to go without a place. Only shelters that cost less than that are further
   * options.
   */
  private Bid bid(int traveller, boolean exact) {
    long without = Places.cost(openSeconds[traveller]);
    long[] costs =
        IntStream.range(0, reach.count())
            .map(reach::shelter)
            .mapToLong(
                shelter ->
                    Places.cost(
                        exact
                            ? ways.to(shelter, traveller, openSeconds[traveller]).costSeconds()
                            : estimate(shelter, traveller)))
            .toArray();
    int[] better = IntStream.range(0, costs.length).filter(i -> costs[i] < without).toArray();
    return new Bid(
        new ArrayList<>(),
        IntStream.concat(IntStream.of(0), Arrays.stream(better).map(i -> reach.shelter(i) + 1))
            .toArray(),
        LongStream.concat(LongStream.of(without), Arrays.stream(better).mapToLong(i -> costs[i]))
            .toArray());
  }

  private double estimate(int shelter, int traveller) {
    double seconds = seconds(shelter, traveller);
    double spare = reach.spareSeconds(shelter, traveller);
    return spare < 0
        ? Double.POSITIVE_INFINITY
        : seconds
            + (spare < evacuation.marginSeconds()
                ? Hazard.of(evacuation).secondsBefore((int) spare + 1, -seconds, 0)
                : 0);
  }

  private void deal(Bid bid, MinCostAssignment.Party party) {
    int choice = 0;
    int dealt = 0;
    for (int traveller : bid.members()) {
      while (dealt >= party.personsWith(choice)) {
        dealt -= party.personsWith(choice++);
      }
      dealt += travellers.persons(traveller);
      if (choice > 0 && places.fits(traveller, bid.sinks()[choice] - 1)) {
        send(traveller, bid.sinks()[choice] - 1, openSeconds[traveller]);
      }
    }
  }

  /**
   * Gives the remaining places to travellers who got none. The assignment may split a car or a
   * sampled group between shelters, but such a traveller can only go as a whole.
   */
  private void fillGaps(Bid bid) {
    for (int traveller : bid.members()) {
      if (places.shelterOf(traveller) == Places.NONE) {
        IntStream.range(1, bid.sinks().length)
            .filter(choice -> places.fits(traveller, bid.sinks()[choice] - 1))
            .boxed()
            .min(Comparator.comparingLong(choice -> bid.costs()[choice]))
            .ifPresent(choice -> send(traveller, bid.sinks()[choice] - 1, openSeconds[traveller]));
      }
    }
  }

  /**
   * Gives a traveller a place and a route, unless the true cost reaches the bound. That can happen
   * if the estimate missed how near the water is.
   */
  private void send(int traveller, int shelter, double boundSeconds) {
    Router.Way way = ways.to(shelter, traveller, boundSeconds);
    if (way.costSeconds() < boundSeconds) {
      route[traveller] = way.route();
      places.give(traveller, shelter);
    }
  }
}
