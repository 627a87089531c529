package highground.formats.table;

import highground.formats.layer.Feature;
import highground.formats.source.Encodings;
import highground.formats.source.InputLimits;
import highground.formats.source.Notes;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * Splits a text file into rows and cells. It picks the separator that yields the expected header.
 */
final class CsvFile {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final Pattern OUTER_SPACE =
      Pattern.compile("^[\\s\\p{Z}\u200b\ufeff\u001a]+|[\\s\\p{Z}\u200b\ufeff\u001a]+$");

  private CsvFile() {}

  static Sheet read(
      Path file, @Nullable Charset encoding, Predicate<List<String>> isHeader, Notes notes) {
    String text = Encodings.read(file, encoding, notes);
    List<String> firstLines =
        text.lines().filter(line -> !line.isBlank()).limit(Sheet.MAX_TITLE_ROWS).toList();
    Function<Character, Stream<List<String>>> split =
        separator ->
            firstLines.stream()
                .map(line -> List.of(line.split(Pattern.quote(String.valueOf(separator)), -1)));
    // Take the separator that yields the widest header.
    // If no separator yields that header, take the separator that occurs in the most lines.
    char separator =
        SEPARATORS.stream()
            .filter(each -> split.apply(each).anyMatch(isHeader))
            .max(
                Comparator.comparingInt(
                    each ->
                        split.apply(each).filter(isHeader).mapToInt(List::size).max().orElse(0)))
            .orElseGet(
                () ->
                    Collections.max(
                        SEPARATORS,
                        Comparator.comparingLong(
                            each -> split.apply(each).filter(cells -> cells.size() > 1).count())));
    return new Sheet("", rows(file, text, separator), Map.of(), List.of(), Set.of());
  }

  /** The cell without the spaces around it, including those that cannot be seen. */
  static String trim(String cell) {
    return OUTER_SPACE.matcher(cell).replaceAll("");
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
        InputLimits.requireFeatureCount(file, rows.size());
        rows.add(new Feature(rows.size() + 1, null, record.stream().map(CsvFile::trim).toList()));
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
    rows.removeIf(row -> row.values().stream().allMatch(String::isEmpty));
    return rows;
  }
}
