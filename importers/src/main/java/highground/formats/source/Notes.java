package highground.formats.source;

import highground.model.geometry.Point;
import highground.model.study.ImportNote;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Collects notes for the user on what an import read, assumed and left out. It also formats numbers
 * for them.
 *
 * <p>In notes and errors, a command-line flag is written in brackets after the plain words, so that
 * the window can leave the flag out.
 */
public final class Notes {
  private static final int MAX_PLACES = 5_000;

  private final Set<ImportNote> notes = new LinkedHashSet<>();

  public void info(String text) {
    info(text, List.of());
  }

  public void info(String text, List<Point> places) {
    add(new ImportNote(false, text, places));
  }

  public void warn(String text) {
    warn(text, List.of());
  }

  public void warn(String text, Point place) {
    warn(text, List.of(place));
  }

  public void warn(String text, List<Point> places) {
    add(new ImportNote(true, text, places));
  }

  /** Adds a note unless an equal note exists. So a file that is read twice is reported once. */
  public void add(ImportNote note) {
    notes.add(
        new ImportNote(
            note.warning(), note.text(), note.places().stream().limit(MAX_PLACES).toList()));
  }

  public List<ImportNote> all() {
    return List.copyOf(notes);
  }

  /** "1 street", or "1,200 streets". */
  public static String count(long number, String singular, String plural) {
    return number(number) + " " + (number == 1 ? singular : plural);
  }

  public static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  public static String count(long number, String singular) {
    return count(number, singular, singular + "s");
  }

  public static String people(long number) {
    return count(number, "person", "people");
  }

  public static String distance(double metres) {
    return metres < 2000
        ? Math.round(metres) + " m"
        : String.format(Locale.ROOT, "%,d km", Math.round(metres / 1000));
  }

  /** The first few of a list, and how many more there are. */
  public static String firstFew(List<?> items) {
    String first = items.stream().limit(5).map(String::valueOf).collect(Collectors.joining(", "));
    return items.size() > 5 ? first + " and " + (items.size() - 5) + " more" : first;
  }
}
