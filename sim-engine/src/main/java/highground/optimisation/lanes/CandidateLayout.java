package highground.optimisation.lanes;

import highground.model.district.District;
import highground.model.district.DistrictPathTree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A lane layout that {@link LayoutSearch} changes step by step. Every junction always obeys the
 * layout constraints, but some cars may have no path to an exit.
 */
final class CandidateLayout {
  /**
   * The random allocations to try at a junction before lanes may merge. After as many again, all
   * traffic is sent into one street.
   */
  private static final int ATTEMPTS_PER_STAGE = 6;

  /** The maximum number of sections that one step of the search reverses. */
  private static final int MAX_REVERSED_SECTIONS = 4;

  private final CellNetwork cells;
  private final District roads;
  private final LayoutConstraints constraints;
  private final boolean[] hasCars;
  private final boolean[] isExit;
  private final boolean[] isFixed;

  /** For each section, the way in which it is driven. */
  private final int[] wayOfSection;

  private final List<List<LaneLayout.Turn>> turns;
  private final BitSet mergingJunctions;

  /** Takes over the turns of {@code start}. Every other section points towards the nearest exit. */
  CandidateLayout(
      CellNetwork cells, LayoutConstraints constraints, LaneLayout start, SplittableRandom random) {
    this.cells = cells;
    this.constraints = constraints;
    roads = cells.roads();
    hasCars = new boolean[roads.sections().size()];
    cells
        .all()
        .forEach(cell -> hasCars[cell.section()] |= cell.carsAtHome() + cell.carsEnRoute() > 0);
    isExit = new boolean[roads.junctionCount()];
    cells.exits().forEach(exit -> isExit[exit] = true);
    isFixed = new boolean[hasCars.length];
    constraints
        .fixedTurns()
        .forEach(
            turn -> {
              isFixed[turn.from() / 2] = true;
              isFixed[turn.to() / 2] = true;
            });
    DistrictPathTree out =
        roads.shortestPathsTo(cells.exits(), way -> roads.sectionOf(way).freeFlowSeconds());
    wayOfSection = IntStream.range(0, hasCars.length).map(out::wayTowardsGoal).toArray();
    start.turns().forEach(turn -> wayOfSection[turn.from() / 2] = turn.from());
    turns =
        IntStream.range(0, isExit.length)
            .mapToObj(
                junction ->
                    start.turns().stream()
                        .filter(turn -> roads.head(turn.from()) == junction)
                        .toList())
            .collect(Collectors.toCollection(ArrayList::new));
    mergingJunctions = new BitSet();
    start.mergingJunctions().forEach(mergingJunctions::set);
    IntStream.range(0, isExit.length)
        .filter(
            junction ->
                start.turns().isEmpty() || constraints.noTouchingJunctions().contains(junction))
        .forEach(junction -> reallocateLanes(junction, 1, 1, random));
  }

  private CandidateLayout(CandidateLayout other) {
    cells = other.cells;
    roads = other.roads;
    constraints = other.constraints;
    hasCars = other.hasCars;
    isExit = other.isExit;
    isFixed = other.isFixed;
    wayOfSection = other.wayOfSection.clone();
    turns = new ArrayList<>(other.turns);
    mergingJunctions = (BitSet) other.mergingJunctions.clone();
  }

  List<LaneLayout.Turn> turnsAt(int junction) {
    return turns.get(junction);
  }

  boolean mergesAt(int junction) {
    return mergingJunctions.get(junction);
  }

  int mergingCount() {
    return mergingJunctions.cardinality();
  }

  LaneLayout layout() {
    return new LaneLayout(
        turns.stream().flatMap(List::stream).toList(),
        mergingJunctions.stream().boxed().collect(Collectors.toSet()));
  }

  /**
   * A random neighbour of this layout. It has other lanes at the junction, or a few reversed
   * sections that start there. Null if the random choice changed nothing.
   */
  @Nullable CandidateLayout neighbour(int junction, SplittableRandom random) {
    CandidateLayout next = new CandidateLayout(this);
    List<Integer> changedJunctions = new ArrayList<>(List.of(junction));
    int at = junction;
    boolean reverses = random.nextBoolean();
    for (int step = 0; reverses && step < MAX_REVERSED_SECTIONS; step++) {
      int arm = roads.arms(at).get(random.nextInt(roads.arms(at).size()));
      if (!isFixed[arm / 2] && next.wayOfSection[arm / 2] == wayOfSection[arm / 2]) {
        next.wayOfSection[arm / 2] = District.opposite(wayOfSection[arm / 2]);
        at = roads.head(arm);
        changedJunctions.add(at);
      }
      reverses = next.hasNoWayOut(at) || random.nextInt(3) == 0;
    }
    changedJunctions.forEach(each -> next.reallocateLanes(each, random.nextDouble(), 0.7, random));
    return changedJunctions.size() == 1 && next.turnsAt(junction).equals(turnsAt(junction))
        ? null
        : next;
  }

  /** True if a junction is not an exit and no section leads away from it. */
  private boolean hasNoWayOut(int junction) {
    return !isExit[junction]
        && roads.arms(junction).stream().noneMatch(arm -> wayOfSection[arm / 2] == arm);
  }

  /**
   * Allocates the lanes of a junction again.
   *
   * @param keepChance the probability that an existing lane is kept
   * @param serveChance the probability that an incoming section without cars of its own must get a
   *     lane
   */
  private void reallocateLanes(
      int junction, double keepChance, double serveChance, SplittableRandom random) {
    List<Integer> in = new ArrayList<>();
    List<Integer> out = new ArrayList<>();
    for (int arm : roads.arms(junction)) {
      (wayOfSection[arm / 2] == arm ? out : in).add(wayOfSection[arm / 2]);
    }
    mergingJunctions.clear(junction);
    if (isExit[junction] || out.isEmpty()) {
      turns.set(
          junction,
          isExit[junction]
              ? in.stream()
                  .map(way -> new LaneLayout.Turn(way, CellNetwork.OUTSIDE, cells.lanes(way)))
                  .toList()
              : List.of());
      return;
    }
    List<Integer> served =
        in.stream().filter(way -> hasCars[way / 2] || random.nextDouble() < serveChance).toList();
    for (int attempt = 0; ; attempt++) {
      mergingJunctions.set(junction, attempt >= ATTEMPTS_PER_STAGE);
      RandomLaneAllocation allocation =
          new RandomLaneAllocation(
              cells, constraints, in, out, attempt >= ATTEMPTS_PER_STAGE, random);
      // The last resort is to send all traffic into one street, which always obeys the constraints.
      if (allocation.allocate(
          attempt == 0 ? turnsAt(junction) : List.of(),
          keepChance,
          served,
          attempt >= 2 * ATTEMPTS_PER_STAGE)) {
        turns.set(junction, allocation.turns());
        return;
      }
    }
  }
}
