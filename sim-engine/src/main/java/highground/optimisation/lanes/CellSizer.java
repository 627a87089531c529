package highground.optimisation.lanes;

import highground.model.district.Section;
import highground.model.traffic.CellSizing;
import highground.model.validation.BadInputException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Chooses the period and cuts streets into cells: the cell size optimisation model, (37) to (51) in
 * section 2.3 of Kimms and Maassen (2011).
 *
 * <p>For a given period, only the total number of cells links one section to another. Trying every
 * period therefore solves the paper's programme exactly.
 */
public final class CellSizer {
  private static final int MIN_PERIOD_TENTHS = 10;
  private static final int MAX_PERIOD_TENTHS = 200;
  private static final double ROUNDING = 1e-6;

  /**
   * The chosen period and cells. An error is the difference in length between a section and its
   * cells.
   *
   * @param periods for each section, the periods that a car needs to drive it
   * @param cells the number of cells in the district
   */
  public record Sizes(
      double periodSeconds,
      List<Integer> periods,
      int cells,
      double totalErrorMetres,
      double largestErrorMetres) {}

  private final CellSizing sizing;

  CellSizer(CellSizing sizing) {
    this.sizing = sizing;
  }

  Sizes sizes(List<Section> sections) {
    if (sizing.goal() != CellSizing.Goal.FEWEST_CELLS && sizing.maxCells() < sections.size()) {
      throw new BadInputException(
          "The district has "
              + sections.size()
              + " street sections, and each needs a cell. Allow at least that many cells"
              + " (--most-cells).");
    }
    ToDoubleFunction<Sizes> objective =
        sizes ->
            switch (sizing.goal()) {
              case FEWEST_CELLS -> sizes.cells();
              case TOTAL_ERROR -> sizes.totalErrorMetres();
              case LARGEST_ERROR -> sizes.largestErrorMetres();
            };
    // In a tie the longest period wins, because the model then needs the fewest periods.
    return IntStream.iterate(
            MAX_PERIOD_TENTHS, tenths -> tenths >= MIN_PERIOD_TENTHS, tenths -> tenths - 1)
        .mapToObj(
            tenths ->
                sizing.goal() == CellSizing.Goal.FEWEST_CELLS
                    ? fewestCells(sections, tenths / 10.0)
                    : Optional.of(leastError(sections, tenths / 10.0)))
        .flatMap(Optional::stream)
        .min(
            Comparator.<Sizes>comparingLong(
                    sizes -> Math.round(objective.applyAsDouble(sizes) / ROUNDING))
                .thenComparingLong(sizes -> Math.round(sizes.totalErrorMetres() / ROUNDING)))
        .orElseThrow(
            () ->
                new BadInputException(
                    "No period of a second or more fits the street at "
                        + Collections.min(
                                sections, Comparator.comparingDouble(Section::freeFlowSeconds))
                            .middle()
                            .inWords()
                        + " and the others within the tolerance. Allow more tolerance or slack"
                        + " (--tolerance, --slack)."));
  }

  /**
   * The number of periods that best matches a section's driving time, with at most this many cells.
   */
  private int fittedPeriods(Section section, double periodSeconds, int cells) {
    return (int)
        Math.max(
            1,
            Math.min(
                (long) cells * sizing.maxPeriodsPerCell(),
                Math.round(section.freeFlowSeconds() / periodSeconds)));
  }

  private double errorMetres(Section section, double periodSeconds, int cells) {
    return Math.abs(
            fittedPeriods(section, periodSeconds, cells) * periodSeconds
                - section.freeFlowSeconds())
        * section.freeSpeedMetresPerSecond();
  }

  /** The fewest cells for a period. Empty if a section cannot be matched within the tolerance. */
  private Optional<Sizes> fewestCells(List<Section> sections, double periodSeconds) {
    int[] cells = new int[sections.size()];
    for (int i = 0; i < cells.length; i++) {
      Section section = sections.get(i);
      double allowedSeconds =
          Math.max(sizing.tolerance() * section.freeFlowSeconds(), sizing.slackSeconds())
              + ROUNDING;
      cells[i] =
          sizing.cellsFor(
              (int)
                  Math.max(
                      1, Math.ceil((section.freeFlowSeconds() - allowedSeconds) / periodSeconds)));
      if (errorMetres(section, periodSeconds, cells[i])
          > allowedSeconds * section.freeSpeedMetresPerSecond()) {
        return Optional.empty();
      }
    }
    return Optional.of(sizes(sections, periodSeconds, cells));
  }

  /**
   * The least error for a period. Each extra cell reduces a section's error by no more than the
   * cell before it did, so handing out cells one by one is optimal.
   */
  private Sizes leastError(List<Section> sections, double periodSeconds) {
    int[] cells = new int[sections.size()];
    Arrays.fill(cells, 1);
    IntToDoubleFunction error = i -> errorMetres(sections.get(i), periodSeconds, cells[i]);
    IntToDoubleFunction gain =
        i -> error.applyAsDouble(i) - errorMetres(sections.get(i), periodSeconds, cells[i] + 1);
    Queue<Integer> byPriority =
        new PriorityQueue<>(
            Comparator.comparingDouble(
                i ->
                    -(sizing.goal() == CellSizing.Goal.TOTAL_ERROR ? gain : error)
                        .applyAsDouble(i)));
    IntStream.range(0, cells.length).forEach(byPriority::add);
    for (int cellsLeft = sizing.maxCells() - cells.length;
        cellsLeft > 0 && !byPriority.isEmpty(); ) {
      int i = byPriority.remove();
      if (gain.applyAsDouble(i) > ROUNDING) {
        cells[i]++;
        cellsLeft--;
        byPriority.add(i);
      }
    }
    return sizes(sections, periodSeconds, cells);
  }

  private Sizes sizes(List<Section> sections, double periodSeconds, int[] cells) {
    DoubleSummaryStatistics errors =
        IntStream.range(0, cells.length)
            .mapToDouble(i -> errorMetres(sections.get(i), periodSeconds, cells[i]))
            .summaryStatistics();
    return new Sizes(
        periodSeconds,
        IntStream.range(0, cells.length)
            .mapToObj(i -> fittedPeriods(sections.get(i), periodSeconds, cells[i]))
            .toList(),
        Arrays.stream(cells).sum(),
        errors.getSum(),
        errors.getMax());
  }
}
