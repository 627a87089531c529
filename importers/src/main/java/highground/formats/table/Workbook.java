package highground.formats.table;

import highground.formats.layer.Feature;
import highground.formats.source.InputLimits;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/** Reads the sheets of an Excel workbook. */
final class Workbook {
  private Workbook() {}

  static List<Sheet> sheets(Path file) {
    List<Sheet> sheets = new ArrayList<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      zip.stream().forEach(entry -> InputLimits.requireUnpackable(file, entry));
      try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
        for (org.dhatim.fastexcel.reader.Sheet stored : book.getSheets().toList()) {
          sheets.add(sheet(stored.getName(), stored.read()));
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
    return sheets;
  }

  private static Sheet sheet(String name, List<Row> rows) {
    Sheet sheet = new Sheet(name, new ArrayList<>(), new HashMap<>());
    for (Row row : rows) {
      List<String> values = new ArrayList<>();
      for (Cell cell : row) {
        Object value = cell == null ? null : cell.getValue();
        if (value instanceof String words && !words.isBlank()) {
          sheet.lastTextRow().put(values.size(), row.getRowNum());
        }
        values.add(Feature.asText(value));
      }
      sheet.rows().add(new Feature(row.getRowNum(), null, values));
    }
    return sheet;
  }
}
