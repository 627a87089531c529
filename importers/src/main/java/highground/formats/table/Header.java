package highground.formats.table;

import highground.formats.layer.CountUnit;
import highground.formats.layer.Feature;
import highground.formats.layer.Field;
import highground.formats.layer.FieldNames;
import highground.formats.layer.NumberColumn;
import highground.formats.layer.RowLabels;
import highground.formats.layer.Words;
import highground.formats.source.Source;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the header of a sheet, which may take several rows, and names each column by it. */
final class Header {
  private static final int MAX_ROWS = 4;

  private static final Pattern BRACKETED = Pattern.compile("[(\\[（].*[)\\]）]");
  private static final Pattern COLUMN_NUMBER = Pattern.compile("[-(\\[]?(\\d{1,3})[)\\]]?");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Predicate<String> SAYS_ANGLE =
      Words.anyOf("deg degrees? derajat grados graus degres 度");

  private final Sheet sheet;
  private final List<Feature> rows;
  private final Source source;
  private final Predicate<List<String>> isHeader;

  /** The indices in {@link #rows} of the header's first and last row. */
  private int first;

  private int last;

  /**
   * The header is built around the first row that passes {@code isHeader}, or else around the first
   * row with the most labels.
   */
  Header(Sheet sheet, Source source, Predicate<List<String>> isHeader) {
    this.sheet = sheet;
    this.source = source;
    this.isHeader = isHeader;
    rows = sheet.rows();
    List<Integer> top =
        IntStream.range(0, Math.min(rows.size(), Sheet.MAX_TITLE_ROWS)).boxed().toList();
    first =
        top.stream()
            .filter(i -> isHeader.test(rows.get(i).values()))
            // A title such as "Coordinates:" may pass too.
            .min(Comparator.comparing(i -> mayBeTitle(rows.get(i))))
            .orElseGet(
                () -> Collections.max(top, Comparator.comparingLong(i -> filled(rows.get(i)))));
    last = first;
    while (last - first + 1 < MAX_ROWS && last + 1 < rows.size() && continuesBelow()) {
      last++;
    }
    while (last - first + 1 < MAX_ROWS && first > 0 && continuesAbove()) {
      first--;
    }
  }

  private static boolean mayBeTitle(Feature row) {
    return filled(row) == 1 || RowLabels.firstCell(row).endsWith(":");
  }

  private static long filled(Feature row) {
    return row.values().stream().filter(cell -> !cell.isEmpty()).count();
  }

  List<Feature> titleRows() {
    return rows.subList(0, first);
  }

  int lastRow() {
    return rows.get(last).row();
  }

  /** The rows of data. A header that is repeated on each printed page is not among them. */
  List<Feature> rowsBelow() {
    int start = numbersTheColumns(last + 1) ? last + 2 : last + 1;
    Set<List<String>> repeats =
        rows.subList(first, start).stream().map(Feature::values).collect(Collectors.toSet());
    return rows.stream().skip(start).filter(row -> !repeats.contains(row.values())).toList();
  }

  /** True for a row such as (1), (2), (3), which statistical offices print below a header. */
  private boolean numbersTheColumns(int index) {
    if (index + 1 >= rows.size()) {
      return false;
    }
    List<String> cells = rows.get(index).values().stream().filter(each -> !each.isEmpty()).toList();
    for (int i = 0; i < cells.size(); i++) {
      Matcher number = COLUMN_NUMBER.matcher(cells.get(i));
      if (!number.matches() || Integer.parseInt(number.group(1)) != i + 1) {
        return false;
      }
    }
    return cells.size() >= 3
        && (!cells.get(0).equals("1")
            || rows.get(index + 1).values().stream().anyMatch(RowLabels::hasLetter));
  }

  /** Each column's name: its labels from the top down. */
  List<String> names() {
    int width =
        rows.subList(first, last + 1).stream().mapToInt(row -> row.values().size()).max().orElse(0);
    return IntStream.range(0, width)
        .mapToObj(
            column ->
                IntStream.rangeClosed(first, last)
                    .mapToObj(index -> SPACES.matcher(label(index, column)).replaceAll(" "))
                    .filter(label -> !label.isEmpty())
                    .distinct()
                    .collect(Collectors.joining(Field.LEVEL_SEPARATOR)))
        .toList();
  }

  /** The cell, or the label on its left that spans it. */
  private String label(int index, int column) {
    Feature row = rows.get(index);
    if (!row.value(column).isEmpty() || index == last) {
      return row.value(column);
    }
    List<Sheet.Merge> merges =
        sheet.merges().stream()
            .filter(merge -> merge.covers(row.row(), merge.firstColumn()))
            .toList();
    if (!merges.isEmpty()) {
      return merges.stream()
          .filter(merge -> merge.covers(row.row(), column))
          .map(merge -> row.value(merge.firstColumn()))
          .findFirst()
          .orElse("");
    }
    // A text file has no merges. There, a label spans the blank cells that have labels below them.
    for (int left = column; left >= 0 && !rows.get(index + 1).value(left).isEmpty(); left--) {
      if (!row.value(left).isEmpty()) {
        return row.value(left);
      }
      if (index > first && !rows.get(index - 1).value(left).isEmpty()) {
        break;
      }
    }
    return "";
  }

  private boolean continuesBelow() {
    Feature row = rows.get(last + 1);
    List<String> names = names();
    List<Integer> coordinates = PointTable.coordinateColumns(source, names);
    if (coordinates.stream().anyMatch(column -> hasFigure(row.value(column)))) {
      return false;
    }
    if (areMerged(rows.get(last), row)) {
      return true;
    }
    if (row.values().stream().anyMatch(coordinates.isEmpty() ? Header::hasFigure : Header::isNumber)
        || row.values().equals(rows.get(first).values())) {
      return false;
    }
    return isHeader.test(row.values())
        || IntStream.range(0, row.values().size())
            .filter(column -> !NumberColumn.isBlank(row.value(column)))
            .anyMatch(
                column ->
                    (filled(row) > 1 && column > 0 && rows.get(last).value(column).isEmpty())
                        || (isUnit(row.value(column)) && startsWithNumber(last + 2, column)));
  }

  private boolean continuesAbove() {
    Feature row = rows.get(first - 1);
    Feature below = rows.get(first);
    if (areMerged(row, below)) {
      return true;
    }
    if (row.row() + 1 != below.row() || row.values().stream().anyMatch(Header::isNumber)) {
      return false;
    }
    return IntStream.range(0, row.values().size())
        .filter(column -> !row.value(column).isEmpty() && (column > 0 || filled(row) > 1))
        .anyMatch(
            column ->
                (below.value(column).isEmpty() && hasData(column))
                    || (column > 0
                        && (FieldNames.CAPACITY.matches(row.value(column))
                            || FieldNames.COUNT.matches(row.value(column)))));
  }

  private boolean areMerged(Feature upper, Feature lower) {
    return sheet.merges().stream()
        .anyMatch(merge -> merge.firstRow() <= upper.row() && merge.lastRow() >= lower.row());
  }

  private boolean hasData(int column) {
    return rows.stream().skip(last + 1L).anyMatch(row -> !row.value(column).isEmpty());
  }

  private boolean startsWithNumber(int index, int column) {
    return rows.stream()
        .skip(index)
        .map(row -> row.value(column))
        .filter(cell -> !NumberColumn.isBlank(cell))
        .limit(1)
        .anyMatch(Header::isNumber);
  }

  private static boolean isUnit(String cell) {
    return !hasFigure(cell)
        && (BRACKETED.matcher(cell).matches()
            || SAYS_ANGLE.test(cell)
            || CountUnit.of(cell) != CountUnit.UNSTATED);
  }

  /** True if the cell has a digit that is not part of a unit such as m2, or of WGS84. */
  private static boolean hasFigure(String cell) {
    return Words.hasDigit(Words.joined(cell).replace("wgs84", ""));
  }

  private static boolean isNumber(String cell) {
    return NumberColumn.estimate(cell).isPresent() && !Words.isYear(cell);
  }
}
