package highground.optimisation.shelters;

import highground.model.validation.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Hands out limited places at the least total cost, by successive shortest paths. The paths run
 * over shelters and not over people: from one shelter to another costs what the cheapest of its
 * people would lose by moving. The assignment is optimal after each party that is added.
 */
public final class MinCostAssignment {
  /** People with the same choices. */
  public static final class Party {
    private final int[] sinks;
    private final long[] costs;
    private final int[] persons;

    private Party(int[] sinks, long[] costs) {
      this.sinks = sinks;
      this.costs = costs;
      persons = new int[sinks.length];
    }

    /** How many of them have the choice with this index. */
    public int personsWith(int choice) {
      return persons[choice];
    }
  }

  private record Holding(Party party, int choice) {}

  private static final long FAR = Long.MAX_VALUE / 4;
  private static final int NEWCOMER = -1;

  private final int[] room;
  private final long[] price;
  private final List<List<Holding>> holdings;

  // Per full sink and other sink: the least loss by a move, whose it is, and the choice that it is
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
   * Takes over the arrays. The sinks differ, one of them must have room for all, and costs are per
   * person.
   */
  public Party add(int persons, int[] sinks, long[] costs) {
    Party party = new Party(sinks, costs);
    for (int left = persons; left > 0; ) {
      Cancellation.check();
      left -= push(party, left, nearestRoom(party));
    }
    return party;
  }

  /** What one more place there would save. */
  public long price(int sink) {
    return price[sink];
  }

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

  /** Of two that are equally near, one with room ends the search. */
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

  /** Moves as many as the path to a sink allows, and returns their number. */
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
