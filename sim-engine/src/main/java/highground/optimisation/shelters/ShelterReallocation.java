package highground.optimisation.shelters;

import highground.model.scenario.Method;
import highground.model.scenario.Routing;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.Travellers;
import highground.simulation.routing.FloodPenalty;
import highground.simulation.routing.Router;
import highground.simulation.routing.Routes;
import highground.simulation.routing.ShelterTravelTimes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One round of moves and switches between shelters: Algorithm 3 (Nash) and Algorithm 4 (system
 * optimum) of Flötteröd and Lämmel.
 *
 * <p>The paper draws each shelter and each partner at random. Here every traveller in the round
 * bids for the few shelters where a gain is likely. A {@link MinCostAssignment} then reassigns
 * their places. This finds moves, switches and longer cycles at once.
 */
public final class ShelterReallocation {
  /** Why a traveller takes part in the round. */
  public enum Role {
    /** The traveller takes any better route or place. */
    REPLANS,
    /** The traveller changes only if that saves their life, or makes room for someone else. */
    PARTNER
  }

  /** Receives the route that each bidder has at the end of the round. */
  public interface Listener {
    void routeChosen(int traveller, int route);
  }

  /**
   * One option of a traveller: a shelter or {@link ShelterAllocation#NONE}, the route there, and
   * its cost in tenths of a second.
   */
  private record Option(int shelter, long cost, int route) {}

  /**
   * The options of one traveller. The first option is to keep their place, or to stay without a
   * place.
   */
  private record Bid(int traveller, List<Option> options) {}

  /**
   * Under Nash, the penalty for making a traveller worse off. It outweighs any time that others
   * gain, but not a life.
   */
  private static final long NASH_LOSS_PENALTY = 100_000_000L;

  /**
   * A shelter is not searched if its time plus shadow price exceeds that of the traveller's current
   * choice by this much.
   */
  private static final double SEARCH_MARGIN_SECONDS = 120;

  /**
   * The most extra time that a traveller with a dry route accepts, to escape a deadly queue or to
   * make room for someone else.
   */
  private static final double MAX_DETOUR_SECONDS = 1_800;

  /** The weight of one round in the moving average of the shadow prices. */
  private static final double PRICE_WEIGHT = 0.3;

  /** Up to this many travellers, each traveller searches more shelters. */
  private static final int SMALL_TOWN_TRAVELLERS = 2_000;

  private final Travellers travellers;
  private final ShelterAllocation allocation;
  private final ShelterTravelTimes reach;
  private final ShelterRouter router;
  private final boolean nash;
  private final boolean sized;
  private final boolean smallTown;
  private final double[] pricedSeconds;
  private final List<Bid> bids = new ArrayList<>();

  private boolean livesAtStake;

  public ShelterReallocation(
      EvacuationProblem evacuation,
      Routing routing,
      ShelterAllocation allocation,
      ShelterTravelTimes reach,
      ShelterRouter router) {
    travellers = evacuation.travellers();
    this.allocation = allocation;
    this.reach = reach;
    this.router = router;
    nash = routing.method() == Method.NASH;
    sized = routing.shelters().sizesShelters();
    smallTown = travellers.count() <= SMALL_TOWN_TRAVELLERS;
    pricedSeconds = new double[reach.count()];
  }

  /** Starts a round. */
  public void startRound(boolean anyoneLost) {
    livesAtStake = anyoneLost;
    bids.clear();
  }

  /**
   * Adds a traveller's options to the round.
   *
   * @param lost true if the traveller's plan did not bring them to safety, whatever the link travel
   *     times predict
   * @param inNeed true if the traveller is known to need a place to survive
   */
  public void bid(int traveller, int ownRoute, Role role, boolean lost, boolean inNeed) {
    int own = allocation.shelterOf(traveller);
    double ownSeconds = router.costOf(traveller, ownRoute);
    Option stay =
        new Option(
            own,
            lost
                ? ShelterAllocation.LIFE_COST
                : ShelterAllocation.cost(Math.min(ownSeconds, FloodPenalty.FLOODED_SECONDS / 2)),
            ownRoute);
    double bestSeconds = ownSeconds;
    if (role == Role.REPLANS || lost) {
      Router.CostedRoute best =
          own == ShelterAllocation.NONE
              ? router.toOpenSafety(traveller)
              : router.toShelter(own, traveller, ownSeconds);
      bestSeconds = Math.min(ownSeconds, best.costSeconds());
      if (best.route() != ownRoute && best.costSeconds() < ownSeconds) {
        stay =
            new Option(
                own,
                lost && own == ShelterAllocation.NONE
                    ? ShelterAllocation.LIFE_COST
                    : Math.min(stay.cost(), ShelterAllocation.cost(bestSeconds)),
                role == Role.REPLANS || own != ShelterAllocation.NONE ? best.route() : ownRoute);
      }
    }
    List<Option> options = new ArrayList<>(List.of(stay));
    if (allocation.canUseShelter(traveller) && (lost || !sized || own != ShelterAllocation.NONE)) {
      boolean mayLose = own != ShelterAllocation.NONE && (!nash || livesAtStake);
      double boundSeconds = lost || mayLose ? bestSeconds + MAX_DETOUR_SECONDS : stay.cost() / 10.0;
      for (int shelter : likelyShelters(traveller, boundSeconds, stay)) {
        Router.CostedRoute way = router.toShelter(shelter, traveller, boundSeconds);
        if (way.costSeconds() < boundSeconds) {
          options.add(
              withPenalties(
                  new Option(shelter, ShelterAllocation.cost(way.costSeconds()), way.route()),
                  stay,
                  role,
                  traveller));
        }
      }
    }
    if (own != ShelterAllocation.NONE) {
      Router.CostedRoute way = router.toOpenSafety(traveller);
      long cost =
          inNeed || sized ? ShelterAllocation.LIFE_COST : ShelterAllocation.cost(way.costSeconds());
      // A traveller who is lost with or without the place gives it up.
      options.add(
          withPenalties(
              new Option(
                  ShelterAllocation.NONE,
                  lost ? cost - 2 : cost,
                  way.route() == Routes.NONE ? Routes.NO_PLACE : way.route()),
              stay,
              role,
              traveller));
    }
    if (options.size() > 1 || stay.route() != ownRoute) {
      bids.add(new Bid(traveller, options));
    }
  }

  /** Adds penalties to the cost of an option, so that nobody changes without a gain. */
  private Option withPenalties(Option option, Option stay, Role role, int traveller) {
    long cost = option.cost() + 1;
    if (nash && cost >= stay.cost()) {
      cost += NASH_LOSS_PENALTY;
    } else if (role == Role.PARTNER
        && stay.cost() < ShelterAllocation.LIFE_COST
        && allocation.fits(traveller, option.shelter())) {
      cost = Math.max(cost, stay.cost() + 1);
    }
    return new Option(option.shelter(), cost, option.route());
  }

  /** The best few shelters by time plus shadow price, and the nearest shelter with room. */
  private List<Integer> likelyShelters(int traveller, double boundSeconds, Option stay) {
    boolean lost = stay.cost() == ShelterAllocation.LIFE_COST;
    double maxSeconds =
        smallTown || lost
            ? Double.MAX_VALUE
            : stay.cost() / 10.0
                + allocation.shadowPriceSeconds(stay.shelter())
                + SEARCH_MARGIN_SECONDS;
    Set<Integer> likely = new LinkedHashSet<>();
    int withRoom = ShelterAllocation.NONE;
    double leastWithRoom = lost || livesAtStake ? Double.MAX_VALUE : maxSeconds;
    for (int i = 0; i < pricedSeconds.length; i++) {
      int shelter = reach.shelter(i);
      double seconds =
          reach.seconds(
              shelter,
              travellers.start(traveller),
              travellers.desiredSpeedMetresPerSecond(traveller));
      pricedSeconds[i] = Double.POSITIVE_INFINITY;
      if (shelter != stay.shelter() && seconds < boundSeconds) {
        // A lost traveller also tries shelters that seem out of reach. The tables may miss a route
        // that only fast people can take, or a street that reopens.
        boolean late = reach.spareSeconds(shelter, traveller) < 0;
        seconds += !late ? 0 : lost ? 2 * FloodPenalty.FLOODED_SECONDS : Double.POSITIVE_INFINITY;
        pricedSeconds[i] = seconds + allocation.shadowPriceSeconds(shelter);
        if (seconds < leastWithRoom && allocation.fits(traveller, shelter)) {
          leastWithRoom = seconds;
          withRoom = shelter;
        }
      }
    }
    while (likely.size() < (smallTown ? 8 : 3)) {
      int best = 0;
      for (int i = 1; i < pricedSeconds.length; i++) {
        best = pricedSeconds[i] < pricedSeconds[best] ? i : best;
      }
      if (pricedSeconds[best] > maxSeconds) {
        break;
      }
      likely.add(reach.shelter(best));
      pricedSeconds[best] = Double.POSITIVE_INFINITY;
    }
    likely.add(withRoom);
    likely.remove(ShelterAllocation.NONE);
    return List.copyOf(likely);
  }

  /** Ends the round: solves the assignment and gives each bidder their place. */
  public void finishRound(Listener listener) {
    Map<Integer, Integer> held =
        bids.stream()
            .collect(
                Collectors.groupingBy(
                    bid -> bid.options().get(0).shelter(),
                    Collectors.summingInt(bid -> travellers.persons(bid.traveller()))));
    MinCostAssignment assignment =
        allocation.newAssignment(shelter -> held.getOrDefault(shelter, 0));
    List<MinCostAssignment.Party> parties =
        bids.stream()
            .map(
                bid ->
                    assignment.add(
                        travellers.persons(bid.traveller()),
                        bid.options().stream().mapToInt(option -> option.shelter() + 1).toArray(),
                        bid.options().stream().mapToLong(Option::cost).toArray()))
            .toList();
    allocation.updateShadowPrices(assignment, PRICE_WEIGHT);
    int[] chosen = new int[bids.size()];
    for (int i = 0; i < chosen.length; i++) {
      for (int option = 1; option < bids.get(i).options().size(); option++) {
        chosen[i] =
            parties.get(i).personsWith(option) > parties.get(i).personsWith(chosen[i])
                ? option
                : chosen[i];
      }
      allocation.assign(bids.get(i).traveller(), bids.get(i).options().get(chosen[i]).shelter());
    }
    undoOverflow(chosen);
    for (int i = 0; i < chosen.length; i++) {
      listener.routeChosen(bids.get(i).traveller(), bids.get(i).options().get(chosen[i]).route());
    }
  }

  /**
   * Undoes moves until no shelter is over its capacity. The assignment may split a traveller who
   * stands for several people. Such a traveller moves as a whole, and may then not fit. Undoing
   * always succeeds, because everyone fitted before the round.
   */
  private void undoOverflow(int[] chosen) {
    for (boolean again = true; again; ) {
      again = false;
      for (int i = 0; i < chosen.length; i++) {
        List<Option> options = bids.get(i).options();
        if (chosen[i] > 0 && allocation.placesLeft(options.get(chosen[i]).shelter()) < 0) {
          chosen[i] = 0;
          allocation.assign(bids.get(i).traveller(), options.get(0).shelter());
          again = true;
        }
      }
    }
  }
}
