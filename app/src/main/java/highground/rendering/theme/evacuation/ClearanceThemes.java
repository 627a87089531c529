package highground.rendering.theme.evacuation;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.geometry.Grid;
import highground.rendering.theme.Classification;
import highground.rendering.theme.Theme;
import highground.rendering.theme.ThemeBuilder;
import highground.results.analysis.ClearanceDifference;
import highground.results.analysis.ClearanceTimes;
import highground.results.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Maps of the clearance time on a grid, and of the difference in clearance time between two runs
 * (Lämmel, Grether and Nagel 2010, Figure 6).
 */
public final class ClearanceThemes {
  /** From blue for sooner to red for later. Colour-blind readers can tell these colours apart. */
  private static final List<Integer> DIVERGING =
      List.of(0x1b5aa0, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xfddbc7, 0xf4a582, 0xd6604d, 0xa8172a);

  private ClearanceThemes() {}

  /**
   * The name of a cell, such as B3. As on a street map, letters count from the west and numbers
   * from the north.
   */
  private static String nameOf(Grid grid, int cell) {
    StringBuilder letters = new StringBuilder();
    for (int column = cell % grid.columns(); column >= 0; column = column / 26 - 1) {
      letters.insert(0, (char) ('A' + column % 26));
    }
    return letters.append(cell / grid.columns() + 1).toString();
  }

  static Theme clearance(RunAnalyser analyser, RunAnalyser.GridSettings settings) {
    Grid grid = ClearanceTimes.grid(List.of(analyser.run().study()), settings.cellSizeMetres());
    Map<Integer, ClearanceTimes.Cell> cells =
        ClearanceTimes.of(analyser.tracks(), grid, settings.clearedPercent());
    Classification classification =
        Classification.ofSeconds(
            cells.values().stream()
                .map(ClearanceTimes.Cell::seconds)
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .summaryStatistics());
    ThemeBuilder rows =
        new ThemeBuilder(
            Table.GeometryType.POLYGON,
            Column.text("cell"),
            Column.integer("clearance_s"),
            Column.integer("people"),
            Column.integer("caught"),
            Column.integer("stranded"));
    cells.forEach(
        (cellIndex, cell) -> {
          Integer seconds = cell.seconds();
          rows.add(
              seconds == null ? 1e9 + cell.caught() + cell.stranded() : seconds,
              Theme.Symbol.at(
                  seconds == null ? classification.classCount() : classification.classOf(seconds),
                  grid.centreOf(cellIndex)),
              grid.cornersOf(cellIndex),
              nameOf(grid, cellIndex),
              seconds,
              cell.people(),
              cell.caught(),
              cell.stranded());
        });
    return Analysis.CLEARANCE.buildTheme(
        rows,
        classification.classesPlus(
            new Theme.LegendClass(
                Classification.NOT_SAFE_COLOUR, Theme.Fill.CROSSED, text("theme.neverCleared"))),
        settings.description());
  }

  public static Theme difference(Run a, Run b, RunAnalyser.GridSettings settings) {
    ClearanceDifference difference =
        ClearanceDifference.of(a, b, settings.cellSizeMetres(), settings.clearedPercent());
    Grid grid = difference.grid();
    List<Theme.LegendClass> legendClasses =
        new ArrayList<>(
            IntStream.range(0, 8)
                .mapToObj(i -> Theme.LegendClass.of(DIVERGING.get(i), text("difference." + i)))
                .toList());
    legendClasses.add(4, Theme.LegendClass.of(Theme.LegendClass.NEUTRAL, text("difference.same")));
    legendClasses.addAll(
        List.of(
            new Theme.LegendClass(0x0b7a5c, Theme.Fill.RISING, text("difference.not-safe-in-a")),
            new Theme.LegendClass(
                Classification.NOT_SAFE_COLOUR,
                Theme.Fill.FALLING,
                text("difference.not-safe-in-b")),
            new Theme.LegendClass(
                Classification.NOT_SAFE_COLOUR,
                Theme.Fill.CROSSED,
                text("difference.not-safe-in-both")),
            new Theme.LegendClass(0x808080, Theme.Fill.EMPTY, text("difference.onlyOne"))));
    ThemeBuilder rows =
        new ThemeBuilder(
            Table.GeometryType.POLYGON,
            Column.text("cell"),
            Column.integer("difference_s"),
            Column.integer("clearance_a_s"),
            Column.integer("clearance_b_s"),
            Column.integer("not_safe_a"),
            Column.integer("not_safe_b"),
            Column.text("status"));
    for (ClearanceDifference.Cell cell : difference.cells()) {
      int seconds = Objects.requireNonNullElse(cell.seconds(), 0);
      int classIndex =
          switch (cell.status()) {
            case CLEARED -> ClearanceDifference.classOf(seconds) + (seconds > 0 ? 1 : 0);
            case NOT_SAFE_IN_A -> 9;
            case NOT_SAFE_IN_B -> 10;
            case NOT_SAFE_IN_BOTH -> 11;
            case ONLY_IN_A, ONLY_IN_B -> 12;
          };
      rows.add(
          1e6 * (cell.notSafeA() + cell.notSafeB()) + Math.abs(seconds),
          Theme.Symbol.at(classIndex, grid.centreOf(cell.number())),
          grid.cornersOf(cell.number()),
          nameOf(grid, cell.number()),
          cell.seconds(),
          cell.secondsA(),
          cell.secondsB(),
          cell.notSafeA(),
          cell.notSafeB(),
          cell.status().key());
    }
    return rows.build(
        "difference",
        text("difference.title"),
        text("difference.about", settings.description()),
        legendClasses);
  }
}
