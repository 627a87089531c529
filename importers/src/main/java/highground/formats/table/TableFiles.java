package highground.formats.table;

import highground.formats.layer.Layer;
import highground.formats.source.InputLimits;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** Reads a CSV file or a sheet of a workbook as a layer without geometries. */
public final class TableFiles {
  /** The extensions of the files that hold tables, in lower case. */
  public static final List<String> EXTENSIONS =
      List.of("csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods");

  private static final String ZIP_SIGNATURE = "PK";
  private static final String OLE_SIGNATURE = "\u00d0\u00cf\u0011\u00e0";

  private TableFiles() {}

  /** True for a table that has sheets, and no text encoding to choose. */
  public static boolean isWorkbook(Path file) {
    return SourceFiles.extension(file).matches("xls[xm]?|ods");
  }

  /** Reads the rows below the header. The header holds the first row that passes the test. */
  public static Layer read(Source source, Predicate<List<String>> isHeader, Notes notes) {
    Path file = source.file();
    SourceFiles.requireExisting(file);
    if (isText(file)) {
      return CsvFile.read(file, source.charset(), isHeader, notes).toLayer(source, isHeader, notes);
    }
    List<Sheet> sheets = sheets(file);
    boolean oneIsFilled = sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).count() == 1;
    return source
        .choosePart(
            sheets,
            Sheet::name,
            sheet ->
                sheets.size() == 1
                    || (oneIsFilled ? !sheet.rows().isEmpty() : sheet.hasHeader(isHeader)))
        .toLayer(source, isHeader, notes);
  }

  public static List<String> sheetNames(Path workbook) {
    return isText(workbook) ? List.of() : sheets(workbook).stream().map(Sheet::name).toList();
  }

  /** Many web sites give the extension .xls to text with tabs. */
  private static boolean isText(Path file) {
    if (!SourceFiles.extension(file).equals("xls")) {
      return !isWorkbook(file);
    }
    String start = start(file);
    if (start.matches("(?s)(\u00ef\u00bb\u00bf)?\\s*<.*")) {
      throw SourceFiles.badInput(
          file,
          "is a web page or XML under the name of a workbook. Open it in a spreadsheet, and save it"
              + " as .xlsx.");
    }
    return !start.startsWith(ZIP_SIGNATURE) && !start.startsWith(OLE_SIGNATURE);
  }

  private static String start(Path file) {
    return new String(SourceFiles.firstBytes(file, 64), StandardCharsets.ISO_8859_1);
  }

  /** The content decides between the kinds of workbook, because they are often misnamed. */
  private static List<Sheet> sheets(Path file) {
    try {
      if (start(file).startsWith(OLE_SIGNATURE)) {
        return XlsFile.sheets(file);
      }
      try (ZipFile zip = new ZipFile(file.toFile())) {
        zip.stream().forEach(entry -> InputLimits.requireUnpackable(file, entry));
        return zip.getEntry("content.xml") == null
            ? XlsxFile.sheets(zip)
            : OdsFile.sheets(file, zip);
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new BadInputException(
          file
              + ": is damaged, locked with a password, older than Excel 97, or not a workbook. Save"
              + " it again as an .xlsx workbook.",
          e);
    }
  }
}
