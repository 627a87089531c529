package highground.layer;

import highground.input.BadInputException;
import highground.source.Encodings;
import highground.source.Notes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits a text file into rows, with whichever separator gives it a header of coordinates. */
final class CsvFile {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final Pattern OUTER_SPACE =
      Pattern.compile("^[\\s\\p{Z}\u200b\ufeff\u001a]+|[\\s\\p{Z}\u200b\ufeff\u001a]+$");

  private CsvFile() {}

  static List<Feature> read(Path file, @Nullable Charset encoding, Notes notes) {
    String text = Encodings.read(file, encoding, notes);
    List<String> firstLines =
        text.lines().filter(line -> !line.isBlank()).limit(PointTable.MOST_TITLE_ROWS).toList();
    for (char separator : SEPARATORS) {
      if (firstLines.stream()
          .anyMatch(
              line ->
                  PointTable.isHeader(
                      List.of(line.split(Pattern.quote(String.valueOf(separator)), -1))))) {
        return rows(file, text, separator);
      }
    }
    throw PointTable.noHeader(file, firstLines.isEmpty() ? "" : firstLines.get(0));
  }

  private static List<Feature> rows(Path file, String text, char separator) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .get();
    List<Feature> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        rows.add(
            new Feature(
                rows.size() + 1,
                null,
                record.stream().map(cell -> OUTER_SPACE.matcher(cell).replaceAll("")).toList()));
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          file
              + ", row "
              + (rows.size() + 1)
              + ": a quotation mark is out of place or never closed. Mend that row, or save the"
              + " table again from a spreadsheet.",
          e);
    }
    return rows;
  }
}
