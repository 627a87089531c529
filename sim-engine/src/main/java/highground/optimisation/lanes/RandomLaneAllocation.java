package highground.optimisation.lanes;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Allocates the lanes of one junction to its turns at random, until no further lane fits. It obeys
 * constraints (27), (28), (32), (33) and (36) of Kimms and Maassen (2011).
 */
final class RandomLaneAllocation {
  private final CellNetwork cells;
  private final LayoutConstraints constraints;
  private final List<Integer> incoming;
  private final List<Integer> outgoing;
  private final boolean mayMerge;
  private final SplittableRandom random;

  /** The lanes of each pair of an incoming and an outgoing way. */
  private final int[] lanes;

  private final boolean[] isFixed;

  RandomLaneAllocation(
      CellNetwork cells,
      LayoutConstraints constraints,
      List<Integer> incoming,
      List<Integer> outgoing,
      boolean mayMerge,
      SplittableRandom random) {
    this.cells = cells;
    this.constraints = constraints;
    this.incoming = incoming;
    this.outgoing = outgoing;
    this.mayMerge = mayMerge;
    this.random = random;
    lanes = new int[incoming.size() * outgoing.size()];
    isFixed = new boolean[lanes.length];
  }

  /**
   * Returns false if one of the {@code served} ways gets no lane.
   *
   * @param previousTurns the junction's earlier turns; each of their lanes is kept with {@code
   *     keepChance}
   * @param intoOne true to give all served ways a lane into the same outgoing way first
   */
  boolean allocate(
      List<LaneLayout.Turn> previousTurns,
      double keepChance,
      List<Integer> served,
      boolean intoOne) {
    if (!intoOne) {
      for (LaneLayout.Turn turn : constraints.fixedTurns()) {
        int pair = copyLanes(turn, 1);
        if (pair >= 0) {
          isFixed[pair] = true;
        }
      }
    }
    previousTurns.forEach(turn -> copyLanes(turn, keepChance));
    int[] order = shuffledPairs();
    for (int pair : order) {
      if ((!intoOne || to(pair) == to(order[0]))
          && served.contains(from(pair))
          && !hasLane(from(pair))) {
        addLane(pair);
      }
    }
    boolean added = true;
    while (added) {
      added = false;
      for (int pair : shuffledPairs()) {
        do {
          added |= addLane(pair);
        } while (random.nextBoolean());
      }
    }
    return served.stream().allMatch(this::hasLane);
  }

  List<LaneLayout.Turn> turns() {
    return IntStream.range(0, lanes.length)
        .filter(pair -> lanes[pair] > 0)
        .mapToObj(pair -> new LaneLayout.Turn(from(pair), to(pair), lanes[pair]))
        .toList();
  }

  /**
   * Adds each lane of a turn with the given probability. Returns the turn's pair, or -1 if the turn
   * does not belong to this junction.
   */
  private int copyLanes(LaneLayout.Turn turn, double chance) {
    if (!incoming.contains(turn.from()) || !outgoing.contains(turn.to())) {
      return -1;
    }
    int pair = incoming.indexOf(turn.from()) * outgoing.size() + outgoing.indexOf(turn.to());
    for (int lane = 0; lane < turn.lanes(); lane++) {
      if (random.nextDouble() < chance) {
        addLane(pair);
      }
    }
    return pair;
  }

  private int from(int pair) {
    return incoming.get(pair / outgoing.size());
  }

  private int to(int pair) {
    return outgoing.get(pair % outgoing.size());
  }

  private boolean hasLane(int way) {
    for (int pair = 0; pair < lanes.length; pair++) {
      if (lanes[pair] > 0 && from(pair) == way) {
        return true;
      }
    }
    return false;
  }

  private int[] shuffledPairs() {
    int[] order = new int[lanes.length];
    for (int i = 0; i < order.length; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }

  /** Adds one lane to a pair if the constraints allow it. Returns true if the lane was added. */
  private boolean addLane(int pair) {
    int from = from(pair);
    int to = to(pair);
    boolean noTouching = constraints.noTouchingAt(cells.roads().head(from));
    int leaving = 0;
    int entering = 0;
    int streams = 1;
    for (int other = 0; other < lanes.length; other++) {
      if (lanes[other] > 0) {
        if (LaneLayout.conflict(cells.roads(), from, to, from(other), to(other), noTouching)) {
          return false;
        }
        leaving += from(other) == from ? lanes[other] : 0;
        entering += other == pair || (to(other) == to && !mayMerge) ? lanes[other] : 0;
        streams += other != pair && from(other) == from ? 1 : 0;
      }
    }
    boolean fits =
        !isFixed[pair]
            && leaving < cells.lanes(from)
            && entering < cells.lanes(to)
            && streams <= constraints.rules().maxStreams();
    lanes[pair] += fits ? 1 : 0;
    return fits;
  }
}
