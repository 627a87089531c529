package highground.results.analysis;

import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.network.TravelTimes;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.model.validation.Cancellation;
import highground.model.validation.Ranges;
import highground.results.run.Journey;
import highground.simulation.evacuation.Fate;
import highground.simulation.evacuation.FateReason;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The clearance time of each cell of a square grid: when the cell is clear of people. It follows
 * Figure 6 of Lämmel, Grether and Nagel (2010).
 */
public final class ClearanceTimes {
  public static final double DEFAULT_CELL_METRES = 350;
  private static final int MAX_CELLS = 4_000_000;

  /**
   * The result for a cell that somebody was in.
   *
   * @param seconds the clearance time; null if anyone was caught or stranded in the cell, because
   *     it then never cleared
   */
  public record Cell(int people, int caught, int stranded, @Nullable Integer seconds) {}

  private ClearanceTimes() {}

  /**
   * A grid over the studies. Its lines lie on whole multiples of the cell size, so all runs of a
   * town get the same cells.
   */
  public static Grid grid(List<Study> studies, double cellMetres) {
    Ranges.require("The cell size", cellMetres, 10, 100_000, " m");
    Bounds bounds =
        studies.stream().map(Study::bounds).reduce(Bounds.EMPTY, Bounds::including).grownBy(1);
    double west = Math.floor(bounds.west() / cellMetres) * cellMetres;
    double north = Math.ceil(bounds.north() / cellMetres) * cellMetres;
    double columns = Math.ceil((bounds.east() - west) / cellMetres);
    double rows = Math.ceil((north - bounds.south()) / cellMetres);
    if (columns * rows > MAX_CELLS) {
      throw new BadInputException(
          "Cells of " + Ranges.plain(cellMetres) + " m would be over 4 million. Make them larger.");
    }
    return new Grid(west, north, cellMetres, cellMetres, (int) columns, (int) rows);
  }

  /**
   * The cells by their number. A cell is clear when this percentage of all people who are ever in
   * it have left it for the last time, or are safe.
   */
  public static SortedMap<Integer, Cell> of(Trajectories trajectories, Grid grid, int percent) {
    Ranges.require("The percentile", percent, 1, 100, "%");
    List<Journey> journeys = trajectories.run().journeys().all();
    ObjIntConsumer<Trajectories.Visit> follower = trajectories.cellVisitorFor(grid);
    Map<Integer, Tally> tallies = new HashMap<>();
    Map<Integer, Integer> lastSecondsInCell = new HashMap<>();
    for (int i = 0; i < journeys.size(); i++) {
      Journey journey = journeys.get(i);
      if (journey.reason() != FateReason.STARTED_SAFE) {
        Cancellation.check();
        lastSecondsInCell.clear();
        follower.accept(
            (cell, seconds) ->
                lastSecondsInCell.merge(cell, TravelTimes.ceilSeconds(seconds), Math::max),
            i);
        if (journey.fate() != Fate.SAFE) {
          Point end = trajectories.endPlace(i);
          int cell = grid.cellAt(end.x(), end.y());
          lastSecondsInCell.put(cell, journey.endSeconds());
          tallies.computeIfAbsent(cell, unused -> new Tally()).addNotSafe(journey);
        }
        lastSecondsInCell.forEach(
            (cell, seconds) ->
                tallies
                    .computeIfAbsent(cell, unused -> new Tally())
                    .add(seconds, journey.persons()));
      }
    }
    SortedMap<Integer, Cell> cells = new TreeMap<>();
    tallies.forEach((cell, tally) -> cells.put(cell, tally.cell(percent)));
    return cells;
  }

  /** Collects the visits to one cell. */
  private static final class Tally {
    /**
     * For each visit, its last second in the upper 32 bits and its persons in the lower 32 bits.
     */
    private final LongStream.Builder visits = LongStream.builder();

    private int people;
    private int caught;
    private int stranded;

    void add(int seconds, int persons) {
      visits.add((long) seconds << 32 | persons);
      people += persons;
    }

    void addNotSafe(Journey journey) {
      caught += journey.fate() == Fate.CAUGHT ? journey.persons() : 0;
      stranded += journey.fate() == Fate.STRANDED ? journey.persons() : 0;
    }

    Cell cell(int percent) {
      long gone = 0;
      for (long visit : caught + stranded > 0 ? new long[0] : visits.build().sorted().toArray()) {
        gone += (int) visit;
        if (100 * gone >= (long) percent * people) {
          return new Cell(people, 0, 0, (int) (visit >> 32));
        }
      }
      return new Cell(people, caught, stranded, null);
    }
  }
}
