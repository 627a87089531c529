package highground.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Reads the values and merged cells of a workbook of Excel 97 to 2003. */
final class XlsFile {
  static {
    // POI logs through Log4j, which complains on the console if it has no provider.
    Properties properties = System.getProperties();
    properties.putIfAbsent(
        "log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    properties.putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
  }

  private XlsFile() {}

  static List<Sheet> sheets(Path file) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    Map<Short, CellFormat> formats = new HashMap<>();
    try (InputStream in = Files.newInputStream(file);
        HSSFWorkbook book = new HSSFWorkbook(in)) {
      for (org.apache.poi.ss.usermodel.Sheet stored : book) {
        Sheet sheet = Sheet.named(stored.getSheetName());
        for (Row row : stored) {
          List<@Nullable Object> cells = new ArrayList<>();
          for (int column = 0; column < row.getLastCellNum(); column++) {
            Cell cell = row.getCell(column);
            cells.add(cell == null ? null : value(cell, formats));
          }
          sheet.add(row.getRowNum() + 1, cells, row.getZeroHeight());
        }
        for (CellRangeAddress range : stored.getMergedRegions()) {
          sheet
              .merges()
              .add(
                  new Sheet.Merge(
                      range.getFirstRow() + 1,
                      range.getLastRow() + 1,
                      range.getFirstColumn(),
                      range.getLastColumn()));
        }
        sheets.add(sheet);
      }
    }
    return sheets;
  }

  /** A formula gives the value that was last saved with it. */
  private static @Nullable Object value(Cell cell, Map<Short, CellFormat> formats) {
    CellType type = cell.getCellType();
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case NUMERIC ->
          formats
              .computeIfAbsent(
                  cell.getCellStyle().getDataFormat(), id -> format(cell.getCellStyle()))
              .value(cell.getNumericCellValue());
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue();
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> null;
    };
  }

  private static CellFormat format(CellStyle style) {
    int id = style.getDataFormat();
    return CellFormat.of(
        id,
        id < BuiltinFormats.FIRST_USER_DEFINED_FORMAT_INDEX
            ? ""
            : Objects.requireNonNullElse(style.getDataFormatString(), ""));
  }
}
