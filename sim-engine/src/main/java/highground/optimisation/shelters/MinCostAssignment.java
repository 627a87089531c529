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
    public int personsWith(int choice) {
      return persons[choice];
    }
  }

  /** The places that a party holds in the sink of one of its options. */
  private record Holding(Party party, int choice) {}

  private static final long FAR = Long.MAX_VALUE / 4;
  private static final int NEWCOMER = -1;

  private final int[] room;
  private final long[] price;
  private final List<List<Holding>> holdings;

  // For each full sink and each other sink: the least extra cost of a move between them, the
  // holding that would move, and the option to which it would move.
  private final long[][] leastLoss;
  private final Holding[][] mover;
  private final int[][] moverChoice;
  private final boolean[] known;

  private final long[] distance;
  private final int[] before;
  private final int[] firstChoice;
  private final boolean[] settled;

  public MinCostAssignment(int[] places) {
    room = places.clone();
    int count = room.length;
    price = new long[count];
    holdings = Stream.<List<Holding>>generate(ArrayList::new).limit(count).toList();
    leastLoss = new long[count][0];
    mover = new Holding[count][0];
    moverChoice = new int[count][0];
    known = new boolean[count];
    distance = new long[count];
    before = new int[count];
    firstChoice = new int[count];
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
      left -= push(party, left, nearestRoom(party));
    }
    return party;
  }

  /** The shadow price of a sink: how much one more place there would lower the total cost. */
  public long price(int sink) {
    return price[sink];
  }

  /**
   * Dijkstra's algorithm on reduced costs. Returns the nearest sink with room, and updates the
   * shadow prices.
   */
  private int nearestRoom(Party party) {
    Arrays.fill(distance, FAR);
    Arrays.fill(settled, false);
    for (int choice = 0; choice < party.sinks.length; choice++) {
      int sink = party.sinks[choice];
      distance[sink] = party.costs[choice] + price[sink];
      before[sink] = NEWCOMER;
      firstChoice[sink] = choice;
    }
    int sink = nearest();
    for (; room[sink] == 0; sink = nearest()) {
      settled[sink] = true;
      long[] loss = lossesFrom(sink);
      long base = distance[sink] - price[sink];
      for (int other = 0; other < loss.length; other++) {
        if (loss[other] != FAR && base + loss[other] + price[other] < distance[other]) {
          distance[other] = base + loss[other] + price[other];
          before[other] = sink;
        }
      }
    }
    for (int other = 0; other < price.length; other++) {
      price[other] += settled[other] ? distance[sink] - distance[other] : 0;
    }
    return sink;
  }

  /**
   * The nearest sink that is not yet settled. In a tie a sink with room wins, because it ends the
   * search.
   */
  private int nearest() {
    int best = -1;
    long least = FAR;
    for (int sink = 0; sink < distance.length; sink++) {
      if (distance[sink] <= least
          && !settled[sink]
          && (distance[sink] < least || (best >= 0 && room[sink] > 0 && room[best] == 0))) {
        least = distance[sink];
        best = sink;
      }
    }
    return best;
  }

  private long[] lossesFrom(int sink) {
    if (!known[sink]) {
      if (leastLoss[sink].length == 0) {
        leastLoss[sink] = new long[room.length];
        mover[sink] = new Holding[room.length];
        moverChoice[sink] = new int[room.length];
      }
      Arrays.fill(leastLoss[sink], FAR);
      holdings.get(sink).removeIf(holding -> holding.party().persons[holding.choice()] == 0);
      holdings.get(sink).forEach(holding -> offerMoves(sink, holding));
      known[sink] = true;
    }
    return leastLoss[sink];
  }

  private void offerMoves(int sink, Holding holding) {
    Party party = holding.party();
    long[] least = leastLoss[sink];
    long own = party.costs[holding.choice()];
    for (int choice = 0; choice < party.sinks.length; choice++) {
      int other = party.sinks[choice];
      if (party.costs[choice] - own < least[other]) {
        least[other] = party.costs[choice] - own;
        mover[sink][other] = holding;
        moverChoice[sink][other] = choice;
      }
    }
  }

  /** Moves as many people as the path to a sink allows, and returns their number. */
  private int push(Party party, int wanted, int end) {
    int persons = Math.min(wanted, room[end]);
    for (int sink = end; before[sink] != NEWCOMER; sink = before[sink]) {
      Holding holding = mover[before[sink]][sink];
      persons = Math.min(persons, holding.party().persons[holding.choice()]);
    }
    room[end] -= persons;
    int sink = end;
    for (; before[sink] != NEWCOMER; sink = before[sink]) {
      Holding holding = mover[before[sink]][sink];
      give(holding.party(), moverChoice[before[sink]][sink], persons);
      holding.party().persons[holding.choice()] -= persons;
      known[before[sink]] &= holding.party().persons[holding.choice()] > 0;
    }
    give(party, firstChoice[sink], persons);
    return persons;
  }

  private void give(Party party, int choice, int persons) {
    int sink = party.sinks[choice];
    if (party.persons[choice] == 0) {
      Holding holding = new Holding(party, choice);
      holdings.get(sink).add(holding);
      if (known[sink]) {
        offerMoves(sink, holding);
      }
    }
    party.persons[choice] += persons;
  }
}
