package highground.optimisation.shelters;

import highground.model.scenario.Method;
import highground.model.scenario.Routing;
import highground.simulation.evacuation.Evacuation;
import highground.simulation.evacuation.Travellers;
import highground.simulation.routing.Hazard;
import highground.simulation.routing.Router;
import highground.simulation.routing.Routes;
import highground.simulation.routing.ShelterReach;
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
public final class Exchange {
  /** Why a traveller takes part in the round. */
  public enum Role {
    /** The traveller takes any better route or place. */
    REPLANS,
    /** The traveller changes only if that saves their life, or makes room for someone else. */
    PARTNER
  }

  /** Receives the route that each bidder has at the end of the round. */
  public interface Listener {
    void takes(int traveller, int route);
  }

  /**
   * One option of a traveller: a shelter or {@link Places#NONE}, the route there, and its cost in
   * tenths of a second.
   */
  private record Choice(int shelter, long cost, int route) {}

  /**
   * The options of one traveller. The first option is to keep their place, or to stay without a
   * place.
   */
  private record Bid(int traveller, List<Choice> choices) {}

  /**
   * Under Nash, the penalty for making a traveller worse off. It outweighs any time that others
   * gain, but not a life.
   */
  private static final long UNFAIR = 100_000_000L;

  /**
   * A shelter is not searched if its time plus shadow price exceeds that of the traveller's current
   * choice by this much.
   */
  private static final double LIKELY_SECONDS = 120;

  /**
   * The most extra time that a traveller with a dry route accepts, to escape a deadly queue or to
   * make room for someone else.
   */
  private static final double RESCUE_SECONDS = 1_800;

  /** The weight of one round in the moving average of the shadow prices. */
  private static final double PRICE_WEIGHT = 0.3;

  /** Up to this many travellers, each traveller searches more shelters. */
  private static final int SMALL_TOWN = 2_000;

  private final Travellers travellers;
  private final Places places;
  private final ShelterReach reach;
  private final Ways ways;
  private final boolean selfish;
  private final boolean sized;
  private final boolean small;
  private final double[] priced;
  private final List<Bid> bids = new ArrayList<>();

  private boolean livesAtStake;

  public Exchange(
      Evacuation evacuation, Routing routing, Places places, ShelterReach reach, Ways ways) {
    travellers = evacuation.travellers();
    this.places = places;
    this.reach = reach;
    this.ways = ways;
    selfish = routing.method() == Method.NASH;
    sized = routing.sheltering().sized();
    small = travellers.count() <= SMALL_TOWN;
    priced = new double[reach.count()];
  }

  /** Starts a round. */
  public void open(boolean anyoneLost) {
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
    int own = places.shelterOf(traveller);
    double ownSeconds = ways.costOf(traveller, ownRoute);
    Choice stay =
        new Choice(
            own,
            lost ? Places.LIFE : Places.cost(Math.min(ownSeconds, Hazard.FLOODED_SECONDS / 2)),
            ownRoute);
    double bestSeconds = ownSeconds;
    if (role == Role.REPLANS || lost) {
      Router.Way best =
          own == Places.NONE ? ways.withoutPlace(traveller) : ways.to(own, traveller, ownSeconds);
      bestSeconds = Math.min(ownSeconds, best.costSeconds());
      if (best.route() != ownRoute && best.costSeconds() < ownSeconds) {
        stay =
            new Choice(
                own,
                lost && own == Places.NONE
                    ? Places.LIFE
                    : Math.min(stay.cost(), Places.cost(bestSeconds)),
                role == Role.REPLANS || own != Places.NONE ? best.route() : ownRoute);
      }
    }
    List<Choice> choices = new ArrayList<>(List.of(stay));
    if (places.canUseOne(traveller) && (lost || !sized || own != Places.NONE)) {
      boolean mayLose = own != Places.NONE && (!selfish || livesAtStake);
      double boundSeconds = lost || mayLose ? bestSeconds + RESCUE_SECONDS : stay.cost() / 10.0;
      for (int shelter : likelyShelters(traveller, boundSeconds, stay)) {
        Router.Way way = ways.to(shelter, traveller, boundSeconds);
        if (way.costSeconds() < boundSeconds) {
          choices.add(
              weighed(
                  new Choice(shelter, Places.cost(way.costSeconds()), way.route()),
                  stay,
                  role,
                  traveller));
        }
      }
    }
    if (own != Places.NONE) {
      Router.Way way = ways.withoutPlace(traveller);
      long cost = inNeed || sized ? Places.LIFE : Places.cost(way.costSeconds());
      // A traveller who is lost with or without the place gives it up.
      choices.add(
          weighed(
              new Choice(
                  Places.NONE,
                  lost ? cost - 2 : cost,
                  way.route() == Routes.NONE ? Routes.NO_PLACE : way.route()),
              stay,
              role,
              traveller));
    }
    if (choices.size() > 1 || stay.route() != ownRoute) {
      bids.add(new Bid(traveller, choices));
    }
  }

  /** Adds penalties to the cost of an option, so that nobody changes without a gain. */
  private Choice weighed(Choice choice, Choice stay, Role role, int traveller) {
    long cost = choice.cost() + 1;
    if (selfish && cost >= stay.cost()) {
      cost += UNFAIR;
    } else if (role == Role.PARTNER
        && stay.cost() < Places.LIFE
        && places.fits(traveller, choice.shelter())) {
      cost = Math.max(cost, stay.cost() + 1);
    }
    return new Choice(choice.shelter(), cost, choice.route());
  }

  /** The best few shelters by time plus shadow price, and the nearest shelter with room. */
  private List<Integer> likelyShelters(int traveller, double boundSeconds, Choice stay) {
    boolean lost = stay.cost() == Places.LIFE;
    double most =
        small || lost
            ? Double.MAX_VALUE
            : stay.cost() / 10.0 + places.priceSeconds(stay.shelter()) + LIKELY_SECONDS;
    Set<Integer> likely = new LinkedHashSet<>();
    int withRoom = Places.NONE;
    double leastWithRoom = lost || livesAtStake ? Double.MAX_VALUE : most;
    for (int i = 0; i < priced.length; i++) {
      int shelter = reach.shelter(i);
      double seconds =
          reach.seconds(
              shelter, travellers.start(traveller), travellers.metresPerSecond(traveller));
      priced[i] = Double.POSITIVE_INFINITY;
      if (shelter != stay.shelter() && seconds < boundSeconds) {
        // A lost traveller also tries shelters that seem out of reach. The tables may miss a route
        // that only fast people can take, or a street that reopens.
        boolean late = reach.spareSeconds(shelter, traveller) < 0;
        seconds += !late ? 0 : lost ? 2 * Hazard.FLOODED_SECONDS : Double.POSITIVE_INFINITY;
        priced[i] = seconds + places.priceSeconds(shelter);
        if (seconds < leastWithRoom && places.fits(traveller, shelter)) {
          leastWithRoom = seconds;
          withRoom = shelter;
        }
      }
    }
    while (likely.size() < (small ? 8 : 3)) {
      int best = 0;
      for (int i = 1; i < priced.length; i++) {
        best = priced[i] < priced[best] ? i : best;
      }
      if (priced[best] > most) {
        break;
      }
      likely.add(reach.shelter(best));
      priced[best] = Double.POSITIVE_INFINITY;
    }
    likely.add(withRoom);
    likely.remove(Places.NONE);
    return List.copyOf(likely);
  }

  /** Ends the round: solves the assignment and gives each bidder their place. */
  public void close(Listener listener) {
    Map<Integer, Integer> held =
        bids.stream()
            .collect(
                Collectors.groupingBy(
                    bid -> bid.choices().get(0).shelter(),
                    Collectors.summingInt(bid -> travellers.persons(bid.traveller()))));
    MinCostAssignment market = places.market(shelter -> held.getOrDefault(shelter, 0));
    List<MinCostAssignment.Party> parties =
        bids.stream()
            .map(
                bid ->
                    market.add(
                        travellers.persons(bid.traveller()),
                        bid.choices().stream().mapToInt(choice -> choice.shelter() + 1).toArray(),
                        bid.choices().stream().mapToLong(Choice::cost).toArray()))
            .toList();
    places.learnPrices(market, PRICE_WEIGHT);
    int[] chosen = new int[bids.size()];
    for (int i = 0; i < chosen.length; i++) {
      for (int choice = 1; choice < bids.get(i).choices().size(); choice++) {
        chosen[i] =
            parties.get(i).personsWith(choice) > parties.get(i).personsWith(chosen[i])
                ? choice
                : chosen[i];
      }
      places.give(bids.get(i).traveller(), bids.get(i).choices().get(chosen[i]).shelter());
    }
    sendBackOverflow(chosen);
    for (int i = 0; i < chosen.length; i++) {
      listener.takes(bids.get(i).traveller(), bids.get(i).choices().get(chosen[i]).route());
    }
  }

  /**
   * Undoes moves until no shelter is over its capacity. The assignment may split a traveller who
   * stands for several people. Such a traveller moves as a whole, and may then not fit. Undoing
   * always succeeds, because everyone fitted before the round.
   */
  private void sendBackOverflow(int[] chosen) {
    for (boolean again = true; again; ) {
      again = false;
      for (int i = 0; i < chosen.length; i++) {
        List<Choice> choices = bids.get(i).choices();
        if (chosen[i] > 0 && places.room(choices.get(chosen[i]).shelter()) < 0) {
          chosen[i] = 0;
          places.give(bids.get(i).traveller(), choices.get(0).shelter());
          again = true;
        }
      }
    }
  }
}
