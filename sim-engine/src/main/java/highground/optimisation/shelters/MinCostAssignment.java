package highground.optimisation.shelters;

import highground.model.validation.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Assigns people to sinks of limited capacity at the least total cost: a transportation problem,
 * solved by successive shortest paths.
 *
 * <p>The paths run over sinks, not over people, which keeps the graph small. The cost from one sink
 * to another is the least extra cost of moving one of its people there. The assignment is optimal
 * after each party that is added.
 */
public final class MinCostAssignment {
  /** A group of people who have the same options at the same costs. */
  public static final class Party {
    private final int[] sinks;
    private final long[] costs;
    private final int[] persons;

    private Party(int[] sinks, long[] costs) {
      this.sinks = sinks;
      this.costs = costs;
      persons = new int[sinks.length];
    }

    /** How many people of the party are assigned to the option with this index. */
    public int personsWith(int option) {
      return persons[option];
    }
  }

  /** The places that a party holds in the sink of one of its options. */
  private record Holding(Party party, int option) {}

  private static final long INFINITE_COST = Long.MAX_VALUE / 4;
  private static final int NEWCOMER = -1;

  private final int[] capacityLeft;
  private final long[] shadowPrice;
  private final List<List<Holding>> holdings;

  // For each full sink and each other sink: the least extra cost of a move between them, the
  // holding that would move, and the option to which it would move.
  private final long[][] moveCost;
  private final Holding[][] movingHolding;
  private final int[][] moveOption;
  private final boolean[] moveCostsAreCurrent;

  private final long[] distance;
  private final int[] predecessor;
  private final int[] firstOption;
  private final boolean[] settled;

  public MinCostAssignment(int[] capacities) {
    capacityLeft = capacities.clone();
    int count = capacityLeft.length;
    shadowPrice = new long[count];
    holdings = Stream.<List<Holding>>generate(ArrayList::new).limit(count).toList();
    moveCost = new long[count][0];
    movingHolding = new Holding[count][0];
    moveOption = new int[count][0];
    moveCostsAreCurrent = new boolean[count];
    distance = new long[count];
    predecessor = new int[count];
    firstOption = new int[count];
    settled = new boolean[count];
  }

  /**
   * Adds a party and reassigns people as needed. It keeps the arrays without copying them.
   *
   * @param sinks the party's options, all different; one of them must have room for everyone
   * @param costs the cost of each option per person
   */
  public Party add(int persons, int[] sinks, long[] costs) {
    Party party = new Party(sinks, costs);
    for (int left = persons; left > 0; ) {
      Cancellation.check();
      left -= augment(party, left, nearestSinkWithRoom(party));
    }
    return party;
  }

  /** The shadow price of a sink: how much one more place there would lower the total cost. */
  public long shadowPrice(int sink) {
    return shadowPrice[sink];
  }

  /**
   * Dijkstra's algorithm on reduced costs. Returns the nearest sink with room, and updates the
   * shadow prices.
   */
  private int nearestSinkWithRoom(Party party) {
    Arrays.fill(distance, INFINITE_COST);
    Arrays.fill(settled, false);
    for (int option = 0; option < party.sinks.length; option++) {
      int sink = party.sinks[option];
      distance[sink] = party.costs[option] + shadowPrice[sink];
      predecessor[sink] = NEWCOMER;
      firstOption[sink] = option;
    }
    int sink = nearestUnsettled();
    for (; capacityLeft[sink] == 0; sink = nearestUnsettled()) {
      settled[sink] = true;
      long[] extraCost = moveCostsFrom(sink);
      long base = distance[sink] - shadowPrice[sink];
      for (int other = 0; other < extraCost.length; other++) {
        if (extraCost[other] != INFINITE_COST
            && base + extraCost[other] + shadowPrice[other] < distance[other]) {
          distance[other] = base + extraCost[other] + shadowPrice[other];
          predecessor[other] = sink;
        }
      }
    }
    for (int other = 0; other < shadowPrice.length; other++) {
      shadowPrice[other] += settled[other] ? distance[sink] - distance[other] : 0;
    }
    return sink;
  }

  /**
   * The nearest sink that is not yet settled. In a tie a sink with room wins, because it ends the
   * search.
   */
  private int nearestUnsettled() {
    int best = -1;
    long least = INFINITE_COST;
    for (int sink = 0; sink < distance.length; sink++) {
      if (distance[sink] <= least
          && !settled[sink]
          && (distance[sink] < least
              || (best >= 0 && capacityLeft[sink] > 0 && capacityLeft[best] == 0))) {
        least = distance[sink];
        best = sink;
      }
    }
    return best;
  }

  private long[] moveCostsFrom(int sink) {
    if (!moveCostsAreCurrent[sink]) {
      if (moveCost[sink].length == 0) {
        moveCost[sink] = new long[capacityLeft.length];
        movingHolding[sink] = new Holding[capacityLeft.length];
        moveOption[sink] = new int[capacityLeft.length];
      }
      Arrays.fill(moveCost[sink], INFINITE_COST);
      holdings.get(sink).removeIf(holding -> holding.party().persons[holding.option()] == 0);
      holdings.get(sink).forEach(holding -> offerMoves(sink, holding));
      moveCostsAreCurrent[sink] = true;
    }
    return moveCost[sink];
  }

  private void offerMoves(int sink, Holding holding) {
    Party party = holding.party();
    long[] least = moveCost[sink];
    long own = party.costs[holding.option()];
    for (int option = 0; option < party.sinks.length; option++) {
      int other = party.sinks[option];
      if (party.costs[option] - own < least[other]) {
        least[other] = party.costs[option] - own;
        movingHolding[sink][other] = holding;
        moveOption[sink][other] = option;
      }
    }
  }

  /** Moves as many people as the path to a sink allows, and returns their number. */
  private int augment(Party party, int wanted, int end) {
    int persons = Math.min(wanted, capacityLeft[end]);
    for (int sink = end; predecessor[sink] != NEWCOMER; sink = predecessor[sink]) {
      Holding holding = movingHolding[predecessor[sink]][sink];
      persons = Math.min(persons, holding.party().persons[holding.option()]);
    }
    capacityLeft[end] -= persons;
    int sink = end;
    for (; predecessor[sink] != NEWCOMER; sink = predecessor[sink]) {
      Holding holding = movingHolding[predecessor[sink]][sink];
      assign(holding.party(), moveOption[predecessor[sink]][sink], persons);
      holding.party().persons[holding.option()] -= persons;
      moveCostsAreCurrent[predecessor[sink]] &= holding.party().persons[holding.option()] > 0;
    }
    assign(party, firstOption[sink], persons);
    return persons;
  }

  private void assign(Party party, int option, int persons) {
    int sink = party.sinks[option];
    if (party.persons[option] == 0) {
      Holding holding = new Holding(party, option);
      holdings.get(sink).add(holding);
      if (moveCostsAreCurrent[sink]) {
        offerMoves(sink, holding);
      }
    }
    party.persons[option] += persons;
  }
}
