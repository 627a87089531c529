package highground.rendering.theme;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.geometry.Grid;
import highground.results.analysis.Clearance;
import highground.results.analysis.Difference;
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
public final class GridThemes {
  /** From blue for sooner to red for later. Colour-blind readers can tell these colours apart. */
  private static final List<Integer> DIVERGING =
      List.of(0x1b5aa0, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xfddbc7, 0xf4a582, 0xd6604d, 0xa8172a);

  private GridThemes() {}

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

  static Theme clearance(Findings analyser, Findings.Cells settings) {
    Grid grid = Clearance.grid(List.of(analyser.run().study()), settings.metres());
    Map<Integer, Clearance.Cell> cells = Clearance.of(analyser.tracks(), grid, settings.percent());
    Scale classification =
        Scale.ofSeconds(
            cells.values().stream()
                .map(Clearance.Cell::seconds)
                .filter(Objects::nonNull)
                .mapToInt(Integer::intValue)
                .summaryStatistics());
    Rows rows =
        new Rows(
            Table.Form.POLYGON,
            Column.text("cell"),
            Column.whole("clearance_s"),
            Column.whole("people"),
            Column.whole("caught"),
            Column.whole("stranded"));
    cells.forEach(
        (cellIndex, cell) -> {
          Integer seconds = cell.seconds();
          rows.add(
              seconds == null ? 1e9 + cell.caught() + cell.stranded() : seconds,
              Theme.Mark.at(
                  seconds == null ? classification.count() : classification.shadeOf(seconds),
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
        classification.and(
            new Theme.Shade(Scale.NOT_SAFE, Theme.Fill.CROSSED, text("theme.neverCleared"))),
        settings.words());
  }

  public static Theme difference(Run a, Run b, Findings.Cells settings) {
    Difference difference = Difference.of(a, b, settings.metres(), settings.percent());
    Grid grid = difference.grid();
    List<Theme.Shade> legendClasses =
        new ArrayList<>(
            IntStream.range(0, 8)
                .mapToObj(i -> Theme.Shade.of(DIVERGING.get(i), text("difference." + i)))
                .toList());
    legendClasses.add(4, Theme.Shade.of(Theme.Shade.NEUTRAL, text("difference.same")));
    legendClasses.addAll(
        List.of(
            new Theme.Shade(0x0b7a5c, Theme.Fill.RISING, text("difference.not-safe-in-a")),
            new Theme.Shade(Scale.NOT_SAFE, Theme.Fill.FALLING, text("difference.not-safe-in-b")),
            new Theme.Shade(
                Scale.NOT_SAFE, Theme.Fill.CROSSED, text("difference.not-safe-in-both")),
            new Theme.Shade(0x808080, Theme.Fill.EMPTY, text("difference.onlyOne"))));
    Rows rows =
        new Rows(
            Table.Form.POLYGON,
            Column.text("cell"),
            Column.whole("difference_s"),
            Column.whole("clearance_a_s"),
            Column.whole("clearance_b_s"),
            Column.whole("not_safe_a"),
            Column.whole("not_safe_b"),
            Column.text("status"));
    for (Difference.Cell cell : difference.cells()) {
      int seconds = Objects.requireNonNullElse(cell.seconds(), 0);
      int classIndex =
          switch (cell.status()) {
            case CLEARED -> Difference.classOf(seconds) + (seconds > 0 ? 1 : 0);
            case NOT_SAFE_IN_A -> 9;
            case NOT_SAFE_IN_B -> 10;
            case NOT_SAFE_IN_BOTH -> 11;
            case ONLY_IN_A, ONLY_IN_B -> 12;
          };
      rows.add(
          1e6 * (cell.notSafeA() + cell.notSafeB()) + Math.abs(seconds),
          Theme.Mark.at(classIndex, grid.centreOf(cell.number())),
          grid.cornersOf(cell.number()),
          nameOf(grid, cell.number()),
          cell.seconds(),
          cell.secondsA(),
          cell.secondsB(),
          cell.notSafeA(),
          cell.notSafeB(),
          cell.status().key());
    }
    return rows.theme(
        "difference",
        text("difference.title"),
        text("difference.about", settings.words()),
        legendClasses);
  }
}
