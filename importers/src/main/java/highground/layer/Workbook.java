package highground.layer;

import highground.input.BadInputException;
import highground.source.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads points from the sheet of an Excel workbook that has columns of coordinates. */
final class Workbook {
  private record Table(String name, List<Feature> rows, Map<Integer, Integer> lastTextRow) {
    OptionalInt headerRow() {
      return rows.stream()
          .filter(row -> PointTable.isHeader(row.values()))
          .mapToInt(Feature::row)
          .findFirst();
    }
  }

  private Workbook() {}

  static Layer read(Path file, @Nullable String named) {
    List<Table> tables = new ArrayList<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      zip.stream().forEach(entry -> Limits.requireUnpackable(file, entry));
      try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
        for (Sheet sheet : book.getSheets().toList()) {
          tables.add(table(sheet));
        }
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          file
              + ": is damaged, locked with a password, or not an .xlsx workbook. Save it again as"
              + " one.",
          e);
    }
    Table table =
        tables.size() == 1 && named == null
            ? tables.get(0)
            : LayerFiles.choose(
                file, named, tables, Table::name, each -> each.headerRow().isPresent());
    // A column without text below its header holds real numbers, whose spelling is certain.
    int header = table.headerRow().orElse(0);
    return PointTable.of(
        file,
        table.rows(),
        table.lastTextRow().entrySet().stream()
            .filter(column -> column.getValue() <= header)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet()));
  }

  private static Table table(Sheet sheet) throws IOException {
    Table table = new Table(sheet.getName(), new ArrayList<>(), new HashMap<>());
    for (Row row : sheet.read()) {
      List<String> values = new ArrayList<>();
      for (Cell cell : row) {
        Object value = cell == null ? null : cell.getValue();
        if (value instanceof String words && !words.isBlank()) {
          table.lastTextRow().put(values.size(), row.getRowNum());
        }
        values.add(Feature.asText(value));
      }
      table.rows().add(new Feature(row.getRowNum(), null, values));
    }
    return table;
  }
}
