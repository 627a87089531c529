package highground.optimisation.lanes;

import highground.model.district.District;
import highground.model.district.WayTree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A lane layout that {@link LaneSearch} changes step by step. Every junction always obeys the
 * layout constraints, but some cars may have no path to an exit.
 */
final class Draft {
  /**
   * The random allocations to try at a junction before lanes may merge. After as many again, all
   * traffic is sent into one street.
   */
  private static final int DRAWS = 6;

  /** The maximum number of sections that one step of the search reverses. */
  private static final int LONGEST_REVERSAL = 4;

  private final Cells cells;
  private final District roads;
  private final Restrictions restrictions;
  private final boolean[] hasCars;
  private final boolean[] isExit;
  private final boolean[] isFixed;

  /** For each section, the way in which it is driven. */
  private final int[] ways;

  private final List<List<Layout.Turn>> turns;
  private final BitSet merging;

  /** Takes over the turns of {@code start}. Every other section points towards the nearest exit. */
  Draft(Cells cells, Restrictions restrictions, Layout start, SplittableRandom random) {
    this.cells = cells;
    this.restrictions = restrictions;
    roads = cells.roads();
    hasCars = new boolean[roads.sections().size()];
    cells.all().forEach(cell -> hasCars[cell.section()] |= cell.waiting() + cell.enRoute() > 0);
    isExit = new boolean[roads.junctionCount()];
    cells.exits().forEach(exit -> isExit[exit] = true);
    isFixed = new boolean[hasCars.length];
    restrictions
        .fixed()
        .forEach(
            turn -> {
              isFixed[turn.from() / 2] = true;
              isFixed[turn.to() / 2] = true;
            });
    WayTree out = roads.towards(cells.exits(), way -> roads.sectionOf(way).driveSeconds());
    ways = IntStream.range(0, hasCars.length).map(out::wayOf).toArray();
    start.turns().forEach(turn -> ways[turn.from() / 2] = turn.from());
    turns =
        IntStream.range(0, isExit.length)
            .mapToObj(
                junction ->
                    start.turns().stream()
                        .filter(turn -> roads.head(turn.from()) == junction)
                        .toList())
            .collect(Collectors.toCollection(ArrayList::new));
    merging = new BitSet();
    start.merging().forEach(merging::set);
    IntStream.range(0, isExit.length)
        .filter(junction -> start.turns().isEmpty() || restrictions.apart().contains(junction))
        .forEach(junction -> redraw(junction, 1, 1, random));
  }

  private Draft(Draft other) {
    cells = other.cells;
    roads = other.roads;
    restrictions = other.restrictions;
    hasCars = other.hasCars;
    isExit = other.isExit;
    isFixed = other.isFixed;
    ways = other.ways.clone();
    turns = new ArrayList<>(other.turns);
    merging = (BitSet) other.merging.clone();
  }

  List<Layout.Turn> turnsAt(int junction) {
    return turns.get(junction);
  }

  boolean mergesAt(int junction) {
    return merging.get(junction);
  }

  int mergingCount() {
    return merging.cardinality();
  }

  Layout layout() {
    return new Layout(
        turns.stream().flatMap(List::stream).toList(),
        merging.stream().boxed().collect(Collectors.toSet()));
  }

  /**
   * A random neighbour of this layout. It has other lanes at the junction, or a few reversed
   * sections that start there. Null if the random choice changed nothing.
   */
  @Nullable Draft neighbour(int junction, SplittableRandom random) {
    Draft next = new Draft(this);
    List<Integer> touched = new ArrayList<>(List.of(junction));
    int at = junction;
    boolean reverses = random.nextBoolean();
    for (int step = 0; reverses && step < LONGEST_REVERSAL; step++) {
      int arm = roads.arms(at).get(random.nextInt(roads.arms(at).size()));
      if (!isFixed[arm / 2] && next.ways[arm / 2] == ways[arm / 2]) {
        next.ways[arm / 2] = District.back(ways[arm / 2]);
        at = roads.head(arm);
        touched.add(at);
      }
      reverses = next.isTrap(at) || random.nextInt(3) == 0;
    }
    touched.forEach(each -> next.redraw(each, random.nextDouble(), 0.7, random));
    return touched.size() == 1 && next.turnsAt(junction).equals(turnsAt(junction)) ? null : next;
  }

  /** True if a junction is not an exit and no section leads away from it. */
  private boolean isTrap(int junction) {
    return !isExit[junction]
        && roads.arms(junction).stream().noneMatch(arm -> ways[arm / 2] == arm);
  }

  /**
   * Allocates the lanes of a junction again.
   *
   * @param keepChance the probability that an existing lane is kept
   * @param serveChance the probability that an incoming section without cars of its own must get a
   *     lane
   */
  private void redraw(
      int junction, double keepChance, double serveChance, SplittableRandom random) {
    List<Integer> in = new ArrayList<>();
    List<Integer> out = new ArrayList<>();
    for (int arm : roads.arms(junction)) {
      (ways[arm / 2] == arm ? out : in).add(ways[arm / 2]);
    }
    merging.clear(junction);
    if (isExit[junction] || out.isEmpty()) {
      turns.set(
          junction,
          isExit[junction]
              ? in.stream().map(way -> new Layout.Turn(way, Cells.OUT, cells.lanes(way))).toList()
              : List.of());
      return;
    }
    List<Integer> served =
        in.stream().filter(way -> hasCars[way / 2] || random.nextDouble() < serveChance).toList();
    for (int draw = 0; ; draw++) {
      merging.set(junction, draw >= DRAWS);
      JunctionDraw lanes = new JunctionDraw(cells, restrictions, in, out, draw >= DRAWS, random);
      // The last resort is to send all traffic into one street, which always obeys the constraints.
      if (lanes.draw(
          draw == 0 ? turnsAt(junction) : List.of(), keepChance, served, draw >= 2 * DRAWS)) {
        turns.set(junction, lanes.turns());
        return;
      }
    }
  }
}
