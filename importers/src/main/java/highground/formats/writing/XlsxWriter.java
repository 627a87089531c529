package highground.formats.writing;

import highground.model.validation.BadInputException;
import highground.model.validation.Cancellation;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a table as an Excel workbook. Text is stored as text, so it never runs as a formula. */
public final class XlsxWriter {
  private static final int MAX_ROWS = 1_048_575;

  private XlsxWriter() {}

  public static void write(Path file, Table table) throws IOException {
    if (table.rows().size() > MAX_ROWS) {
      throw new BadInputException(
          table.name()
              + " has "
              + table.rows().size()
              + " rows, more than a worksheet holds. Export it as CSV.");
    }
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
        Workbook book = new Workbook(out, "Highground", "1.0")) {
      Worksheet sheet = book.newWorksheet(table.name());
      for (int column = 0; column < table.columns().size(); column++) {
        sheet.value(0, column, table.columns().get(column).field());
        sheet.style(0, column).bold().set();
        sheet.width(
            column,
            Math.max(
                table.columns().get(column).kind() == Column.Kind.TEXT ? 24 : 10,
                table.columns().get(column).field().length() + 3));
      }
      sheet.freezePane(0, 1);
      for (int row = 1; row <= table.rows().size(); row++) {
        Cancellation.check();
        for (int column = 0; column < table.columns().size(); column++) {
          Object value = table.rows().get(row - 1).values().get(column);
          if (value instanceof Number number) {
            sheet.value(row, column, Table.rounded(number.doubleValue()));
          } else if (value instanceof String words) {
            sheet.inlineString(row, column, words);
          }
        }
        if (row % 1000 == 0) {
          sheet.flush();
        }
      }
    }
  }
}
