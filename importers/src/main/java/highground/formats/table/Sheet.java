package highground.formats.table;

import highground.formats.layer.Feature;
import highground.formats.layer.Field;
import highground.formats.layer.Layer;
import highground.formats.source.SourceFiles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of a CSV file or of one sheet of a workbook, including any title rows above the header.
 *
 * @param lastTextRow for each column, the last row that holds text and not a typed number; empty
 *     for CSV
 */
record Sheet(String name, List<Feature> rows, Map<Integer, Integer> lastTextRow) {
  static final int MAX_TITLE_ROWS = 30;

  boolean hasHeader(Predicate<List<String>> isHeader) {
    return nonEmptyRows().limit(MAX_TITLE_ROWS).map(Feature::values).anyMatch(isHeader);
  }

  private Stream<Feature> nonEmptyRows() {
    return rows.stream().filter(row -> filledCellCount(row) > 0);
  }

  private static long filledCellCount(Feature row) {
    return row.values().stream().filter(cell -> !cell.isEmpty()).count();
  }

  /**
   * The rows below the header, as a layer without geometries. If no row passes {@code isHeader},
   * the first row with the most filled cells is the header.
   */
  Layer toLayer(Path file, Predicate<List<String>> isHeader) {
    List<Feature> first = nonEmptyRows().limit(MAX_TITLE_ROWS).toList();
    Feature header =
        first.stream()
            .filter(row -> isHeader.test(row.values()))
            .findFirst()
            .or(() -> first.stream().max(Comparator.comparingLong(Sheet::filledCellCount)))
            .orElseThrow(
                () ->
                    SourceFiles.badInput(
                        file,
                        "is empty. Give it a header row, such as x and y or lon and lat, and rows"
                            + " below that."));
    List<String> names = header.values();
    // A column with no text below its header holds typed numbers, so its decimal mark is known.
    Layer table =
        new Layer(
            file,
            null,
            true,
            IntStream.range(0, names.size())
                .mapToObj(
                    i ->
                        new Field(
                            names.get(i),
                            lastTextRow.getOrDefault(i, Integer.MAX_VALUE) <= header.row()))
                .toList(),
            nonEmptyRows()
                .filter(row -> row.row() > header.row() && !row.values().equals(names))
                .toList());
    for (Feature row : table.features()) {
      if (row.values().stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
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
    return table;
  }
}
