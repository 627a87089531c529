package highground.formats.writing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV in UTF-8. */
public final class CsvWriter {
  private static final CSVFormat CSV = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final Pattern FORMULA = Pattern.compile("(?s)(?!-\\d+(\\.\\d+)?$)[=+\\-@\t\r].*");

  private CsvWriter() {}

  public static CSVPrinter open(Path file, String... header) throws IOException {
    return CSV.builder().setHeader(header).get().print(Files.newBufferedWriter(file));
  }

  /** Escapes a text such as =A1, which a spreadsheet would run as a formula. */
  public static String escapeFormula(String name) {
    return FORMULA.matcher(name).matches() ? "'" + name : name;
  }

  /** Writes a table without its geometries. */
  public static void write(Path file, Table table) throws IOException {
    try (CSVPrinter out =
        open(file, table.columns().stream().map(Column::field).toArray(String[]::new))) {
      for (Table.Row row : table.rows()) {
        for (Object value : row.values()) {
          out.print(
              value instanceof String words
                  ? escapeFormula(words)
                  : value instanceof Double number ? Table.rounded(number).toPlainString() : value);
        }
        out.println();
      }
    }
  }
}
