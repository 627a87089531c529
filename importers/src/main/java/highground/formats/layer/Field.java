package highground.formats.layer;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A column of a layer.
 *
 * @param numeric true if the file declares the column as numbers, so that the decimal mark is known
 */
public record Field(String name, boolean numeric) {
  /** Joins the levels of a header that takes several rows, as in "Capacity / persons". */
  public static final String LEVEL_SEPARATOR = " / ";

  private static final Pattern LEVELS = Pattern.compile(LEVEL_SEPARATOR);

  /** The levels of a header, from the top. An ordinary header has one. */
  public static List<String> levels(String header) {
    return LEVELS.splitAsStream(header).toList();
  }
}
