package highground.formats.table;

import highground.formats.layer.CountUnit;
import highground.formats.layer.Feature;
import highground.formats.layer.Field;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Footnotes;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.layer.RowLabels;
import highground.formats.layer.Words;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a CSV file or of one sheet of a workbook, including any title rows above the header.
 *
 * @param rows the rows that are not empty
 * @param lastTextRow for each column, the last row that holds text and not a typed number; empty
 *     for CSV
 */
record Sheet(
    String name,
    List<Feature> rows,
    Map<Integer, Integer> lastTextRow,
    List<Merge> merges,
    Set<Integer> hiddenRows) {
  static final int MAX_TITLE_ROWS = 30;

  /** A block of merged cells. Rows count from 1 and columns from 0, and both ends belong to it. */
  record Merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    boolean covers(int row, int column) {
      return row >= firstRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
    }
  }

  /** An empty sheet of a workbook, to which a reader adds rows and merges. */
  static Sheet named(String name) {
    return new Sheet(name, new ArrayList<>(), new HashMap<>(), new ArrayList<>(), new HashSet<>());
  }

  /** Adds a row of typed cells: strings, doubles, booleans, or null. */
  void add(int row, List<@Nullable Object> cells, boolean isHidden) {
    if (isHidden) {
      hiddenRows.add(row);
    }
    List<String> values = new ArrayList<>();
    for (Object cell : cells) {
      String text = CsvFile.trim(Feature.asText(cell));
      if (cell instanceof String && !NumberColumn.isBlank(text)) {
        lastTextRow.put(values.size(), row);
      }
      values.add(text);
    }
    if (values.stream().anyMatch(value -> !value.isEmpty())) {
      rows.add(new Feature(row, null, values));
    }
  }

  boolean hasHeader(Predicate<List<String>> isHeader) {
    return rows.stream().limit(MAX_TITLE_ROWS).map(Feature::values).anyMatch(isHeader);
  }

  /** The rows below the header, as a layer without geometries. */
  Layer toLayer(Source source, Predicate<List<String>> isHeader, Notes notes) {
    if (rows.isEmpty()) {
      throw SourceFiles.badInput(
          source.file(),
          "is empty. Give it a header row, such as x and y or lon and lat, and rows below that.");
    }
    Header header = new Header(this, source, isHeader);
    List<String> names = header.names();
    List<Integer> coordinates = PointTable.coordinateColumns(source, names);
    // A column with no text below its header holds typed numbers, so its decimal mark is known.
    Layer table =
        new Layer(
            source.file(),
            null,
            true,
            IntStream.range(0, names.size())
                .mapToObj(
                    i ->
                        new Field(
                            names.get(i),
                            lastTextRow.getOrDefault(i, Integer.MAX_VALUE) <= header.lastRow()))
                .toList(),
            withMergesFilled(header.rowsBelow(), names, coordinates));
    for (Feature row : table.features()) {
      if (row.values().stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())
          && !RowLabels.startsAsNote(row)
          && (coordinates.isEmpty()
              || coordinates.stream().allMatch(column -> Words.hasDigit(row.value(column))))) {
        throw table.badInput(
            row,
            "has "
                + row.values().size()
                + " cells, but the header has "
                + names.size()
                + ". Put quotation marks round any cell that holds the separator, such as a decimal"
                + " comma.");
      }
    }
    warnOfUnitInTitle(table, header, notes);
    warnOfHiddenRows(table, notes);
    return table;
  }

  private static void warnOfUnitInTitle(Layer table, Header header, Notes notes) {
    header.titleRows().stream()
        .flatMap(row -> row.values().stream())
        .filter(CountUnit::titleNamesOtherUnit)
        .findFirst()
        .ifPresent(
            title ->
                notes.warnOfSafety(
                    "%s: its title says \"%s\", but counts and capacities are read as single persons. Convert them if needed, and delete that title."
                        .formatted(table.file().getFileName(), title),
                    List.of()));
  }

  /** An office may hide a row that no longer holds, such as a shelter that was closed. */
  private void warnOfHiddenRows(Layer table, Notes notes) {
    List<Feature> hidden =
        table.features().stream().filter(row -> hiddenRows.contains(row.row())).toList();
    if (!hidden.isEmpty()) {
      notes.warnOfSafety(
          "%s: %s hidden in the sheet, but read: %s. Delete the rows that do not count, and show the others."
              .formatted(
                  table.file().getFileName(),
                  Notes.count(hidden.size(), "row is", "rows are"),
                  Footnotes.describe(table, hidden)),
          List.of());
    }
  }

  /** Gives the value of a cell that is merged over several rows to the lower rows too. */
  private List<Feature> withMergesFilled(
      List<Feature> body, List<String> names, List<Integer> coordinates) {
    if (merges.isEmpty()) {
      return body;
    }
    TreeMap<Integer, List<String>> cells = new TreeMap<>();
    body.forEach(row -> cells.put(row.row(), new ArrayList<>(row.values())));
    List<Integer> amounts = new ArrayList<>(FieldNames.COUNT.findAllIn(names));
    amounts.addAll(FieldNames.CAPACITY.findAllIn(names));
    for (Merge merge : merges) {
      List<String> top = cells.get(merge.firstRow());
      int column = merge.firstColumn();
      if (top == null || column >= top.size() || merge.lastRow() <= merge.firstRow()) {
        continue;
      }
      String value = top.get(column);
      // An amount belongs to the rows together, so it must not be repeated.
      boolean isShared =
          coordinates.contains(column) || NumberColumn.estimate(value).orElse(0) <= 1;
      String lower =
          amounts.contains(column) && Words.hasDigit(value) ? "0" : isShared ? value : "";
      for (List<String> row :
          cells.subMap(merge.firstRow(), false, merge.lastRow(), true).values()) {
        row.addAll(Collections.nCopies(Math.max(0, column + 1 - row.size()), ""));
        row.set(column, lower);
      }
    }
    return cells.entrySet().stream()
        .map(row -> new Feature(row.getKey(), null, row.getValue()))
        .toList();
  }
}
