package highground.formats.vector;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the attributes in the description of a KML placemark. ArcGIS writes them as an HTML table,
 * and other programs as lines of "name: value".
 */
final class KmlDescription {
  private static final Pattern ROW_START = Pattern.compile("(?i)<tr\\b[^>]*>");
  private static final Pattern CELL_START = Pattern.compile("(?i)<t[dh]\\b[^>]*>");
  private static final Pattern LINE_END = Pattern.compile("(?i)<br\\b[^>]*>|</(?:p|li|div)>|\\R");
  private static final Pattern PAIR = Pattern.compile("([^:=：]{1,40})[:=：](?!//)(.*)");
  private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,6}|#[xX]\\p{XDigit}{1,5}|\\w+);");
  private static final Map<String, String> ENTITIES =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", " ");

  private KmlDescription() {}

  static Map<String, String> attributes(String html) {
    Map<String, String> attributes = new LinkedHashMap<>();
    List<String> rows =
        ROW_START
            .splitAsStream(html)
            .skip(1)
            .map(row -> row.replaceFirst("(?is)</tr.*", ""))
            .toList();
    if (rows.size() == 2
        && hasOnlyHeadings(rows.get(0))
        && !rows.get(1).matches("(?is).*<th\\b.*")
        && cells(rows.get(0)).size() == cells(rows.get(1)).size()) {
      // The names stand above the values.
      List<String> names = cells(rows.get(0));
      List<String> values = cells(rows.get(1));
      for (int i = 0; i < names.size(); i++) {
        attributes.put(names.get(i), values.get(i));
      }
    } else {
      rows.stream()
          .filter(row -> !hasOnlyHeadings(row))
          .map(KmlDescription::cells)
          .filter(cells -> cells.size() == 2)
          .forEach(
              cells -> attributes.put(cells.get(0).replaceFirst("\\s*[:：]$", ""), cells.get(1)));
    }
    if (attributes.isEmpty()) {
      LINE_END
          .splitAsStream(html)
          .map(line -> PAIR.matcher(plain(line)))
          .filter(Matcher::matches)
          .forEach(pair -> attributes.put(pair.group(1).strip(), pair.group(2).strip()));
    }
    attributes.remove("");
    return attributes;
  }

  private static boolean hasOnlyHeadings(String row) {
    return !row.matches("(?is).*<td\\b.*");
  }

  private static List<String> cells(String row) {
    // The spaces keep an empty first or last cell.
    return CELL_START.splitAsStream(" " + row + " ").skip(1).map(KmlDescription::plain).toList();
  }

  /** The text without tags. ArcGIS writes a missing value as Null in angle brackets. */
  static String plain(String html) {
    String text =
        ENTITY
            .matcher(html.replaceAll("<[a-zA-Z/!][^>]*>", " "))
            .replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))))
            .replaceAll("\\s+", " ")
            .strip();
    return text.equalsIgnoreCase("<Null>") ? "" : text;
  }

  private static String character(String entity) {
    if (!entity.startsWith("#")) {
      return ENTITIES.getOrDefault(entity, "&" + entity + ";");
    }
    return Character.toString(
        entity.matches("#\\d+")
            ? Integer.parseInt(entity.substring(1))
            : Integer.parseInt(entity.substring(2), 16));
  }
}
