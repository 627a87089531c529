package highground.formats.table;

import highground.formats.source.InputLimits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values and merged cells of an OpenDocument spreadsheet. The format stores equal
 * neighbours once, and pads a sheet with a million empty rows in that way.
 */
final class OdsFile {
  private static final int MAX_COLUMNS = 16_384;

  private OdsFile() {}

  static List<Sheet> sheets(Path file, ZipFile zip) throws IOException, XMLStreamException {
    List<Sheet> sheets = new ArrayList<>();
    try (ZippedXml xml = new ZippedXml(zip, "content.xml")) {
      while (xml.next()) {
        if (xml.is("table")) {
          sheets.add(sheet(file, xml));
        }
      }
    }
    return sheets;
  }

  private static Sheet sheet(Path file, ZippedXml xml) throws XMLStreamException {
    Sheet sheet = Sheet.named(xml.attribute("name"));
    int row = 1;
    while (xml.nextWithin("table")) {
      if (xml.is("table-row")) {
        int repeats = xml.attribute("number-rows-repeated", 1);
        boolean isHidden = xml.attribute("visibility").matches("collapse|filter");
        List<@Nullable Object> cells = cells(xml, row, sheet);
        if (!cells.isEmpty()) {
          InputLimits.requireFeatureCount(file, Math.addExact(sheet.rows().size(), repeats));
          for (int i = 0; i < repeats; i++) {
            sheet.add(row + i, cells, isHidden);
          }
        }
        row += repeats;
      }
    }
    return sheet;
  }

  /** The cells up to the last one that has a value. */
  private static List<@Nullable Object> cells(ZippedXml xml, int row, Sheet sheet)
      throws XMLStreamException {
    List<@Nullable Object> cells = new ArrayList<>();
    int column = 0;
    while (xml.nextWithin("table-row")) {
      int end = Math.min(MAX_COLUMNS, column + xml.attribute("number-columns-repeated", 1));
      int lastRow = row + xml.attribute("number-rows-spanned", 1) - 1;
      int lastColumn = column + xml.attribute("number-columns-spanned", 1) - 1;
      if (lastRow > row || lastColumn > column) {
        sheet.merges().add(new Sheet.Merge(row, lastRow, column, lastColumn));
      }
      boolean isCovered = xml.is("covered-table-cell");
      Object value = value(xml);
      while (value != null && !isCovered && cells.size() < end) {
        cells.add(cells.size() < column ? null : value);
      }
      column = end;
    }
    return cells;
  }

  private static @Nullable Object value(ZippedXml xml) throws XMLStreamException {
    String number = xml.attribute("value");
    String truth = xml.attribute("boolean-value");
    String text = xml.text().strip();
    // A formula that failed is stored as the number 0, and shows its error as text.
    if (!number.isEmpty() && !text.matches("#[A-Z].*|Err:.*")) {
      return Double.valueOf(number);
    }
    if (!truth.isEmpty()) {
      return Boolean.valueOf(truth);
    }
    return text.isEmpty() ? null : text;
  }
}
