package highground.optimisation.shelters;

import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.SimulationLinks;
import highground.simulation.evacuation.Sinks;
import highground.simulation.evacuation.Start;
import highground.simulation.evacuation.Travellers;
import highground.simulation.routing.FloodPenalty;
import highground.simulation.routing.Routes;
import highground.simulation.routing.ShelterTravelTimes;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Records which traveller holds a place in which shelter, and the shadow price of each shelter. A
 * traveller without a place heads for open safety.
 */
public final class ShelterAllocation {
  public static final int NONE = ShelterTravelTimes.ANY_UNLIMITED;

  /** The cost of a lost life, which outweighs any travel time. Costs are in tenths of a second. */
  static final long LIFE_COST = 1_000_000_000_000L;

  private final Sinks sinks;
  private final SimulationLinks links;
  private final Travellers travellers;
  private final int[] shelterOf;
  private final int[] placesTaken;
  private final double[] shadowPriceSeconds;

  ShelterAllocation(EvacuationProblem evacuation) {
    sinks = evacuation.sinks();
    links = evacuation.links();
    travellers = evacuation.travellers();
    shelterOf = new int[travellers.count()];
    Arrays.fill(shelterOf, NONE);
    placesTaken = new int[sinks.count()];
    shadowPriceSeconds = new double[sinks.count()];
  }

  static long cost(double seconds) {
    return seconds < FloodPenalty.FLOODED_SECONDS ? Math.round(10 * seconds) : LIFE_COST;
  }

  /** False for a traveller who is already safe, or is caught, before reaching a street. */
  public boolean canUseShelter(int traveller) {
    return !(travellers.start(traveller) instanceof Start.Safe)
        && travellers.caughtOffStreetSeconds(traveller) == ChangeEvents.NEVER;
  }

  public int shelterOf(int traveller) {
    return shelterOf[traveller];
  }

  /** The limited shelter at which a traveller's route ends, or {@link #NONE}. */
  public int shelterAtEnd(int traveller, int route, Routes routes) {
    int node =
        route == Routes.END && travellers.start(traveller) instanceof Start.AtNode at
            ? at.node()
            : Link.NONE;
    for (int step = route; step >= 0; step = routes.rest(step)) {
      node = links.to(routes.firstLink(step));
    }
    return node == Link.NONE || sinks.isUnlimitedAt(node) ? NONE : sinks.destinationAt(node);
  }

  /**
   * Moves a traveller's place to a shelter, or to {@link #NONE}. It does not check that the shelter
   * has room.
   */
  public void assign(int traveller, int shelter) {
    if (shelterOf[traveller] != NONE) {
      placesTaken[shelterOf[traveller]] -= travellers.persons(traveller);
    }
    shelterOf[traveller] = shelter;
    if (shelter != NONE) {
      placesTaken[shelter] += travellers.persons(traveller);
    }
  }

  public int placesTaken(int shelter) {
    return placesTaken[shelter];
  }

  public int placesLeft(int shelter) {
    return shelter == NONE ? Integer.MAX_VALUE : sinks.capacity(shelter) - placesTaken[shelter];
  }

  public boolean fits(int traveller, int shelter) {
    return placesLeft(shelter) >= travellers.persons(traveller);
  }

  /** The shadow price: the time that other people would gain from one more place in the shelter. */
  double shadowPriceSeconds(int shelter) {
    return shelter == NONE ? 0 : shadowPriceSeconds[shelter];
  }

  /**
   * An empty assignment problem over the free places plus {@code morePlaces}. The sink of a shelter
   * is its number plus one. Sink 0 means no place.
   */
  MinCostAssignment newAssignment(IntUnaryOperator morePlaces) {
    return new MinCostAssignment(
        IntStream.range(NONE, placesTaken.length)
            .map(
                shelter ->
                    shelter == NONE
                        ? Integer.MAX_VALUE
                        : placesLeft(shelter) + morePlaces.applyAsInt(shelter))
            .toArray());
  }

  void updateShadowPrices(MinCostAssignment assignment, double weight) {
    Arrays.setAll(
        shadowPriceSeconds,
        shelter ->
            (1 - weight) * shadowPriceSeconds[shelter]
                + weight
                    * Math.min(
                        FloodPenalty.FLOODED_SECONDS, assignment.shadowPrice(shelter + 1) / 10.0));
  }
}
