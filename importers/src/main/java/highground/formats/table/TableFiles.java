package highground.formats.table;

import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** Reads a CSV file or a sheet of a workbook as a layer without geometries. */
public final class TableFiles {
  /** The extensions of the files that hold tables, in lower case. */
  public static final List<String> EXTENSIONS = List.of("csv", "tsv", "txt", "xlsx", "xls", "ods");

  private TableFiles() {}

  /** Reads the rows below the header. The header is the first row that passes {@code isHeader}. */
  public static Layer read(Source source, Predicate<List<String>> isHeader, Notes notes) {
    Path file = source.file();
    SourceFiles.requireExisting(file);
    if (!SourceFiles.extension(file).equals("xlsx")) {
      return CsvFile.read(file, source.charset(), isHeader, notes).toLayer(file, isHeader);
    }
    List<Sheet> sheets = Workbook.sheets(file);
    return source
        .choosePart(sheets, Sheet::name, sheet -> sheets.size() == 1 || sheet.hasHeader(isHeader))
        .toLayer(file, isHeader);
  }

  public static List<String> sheetNames(Path workbook) {
    return Workbook.sheets(workbook).stream().map(Sheet::name).toList();
  }
}
