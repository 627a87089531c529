package highground.source;

import highground.geometry.Point;
import highground.study.ImportNote;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Collects what an import read, assumed and left out. */
public final class Notes {
  private final List<ImportNote> notes = new ArrayList<>();

  public void info(String text) {
    notes.add(new ImportNote(false, text, null));
  }

  public void warn(String text) {
    notes.add(new ImportNote(true, text, null));
  }

  public void warn(String text, Point place) {
    notes.add(new ImportNote(true, text, place));
  }

  public List<ImportNote> all() {
    return List.copyOf(notes);
  }

  /** "1 street", or "1,200 streets". */
  public static String count(long number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }

  public static String count(long number, String one) {
    return count(number, one, one + "s");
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
  public static String some(List<?> items) {
    String first = items.stream().limit(5).map(String::valueOf).collect(Collectors.joining(", "));
    return items.size() > 5 ? first + " and " + (items.size() - 5) + " more" : first;
  }
}
