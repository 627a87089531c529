package highground.formats.source;

import highground.model.geometry.Point;
import highground.model.study.ImportNote;
import highground.model.study.Remedy;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  private static final Pattern SUBJECT = Pattern.compile("[^:]{1,120}(?=: )");

  private final Set<ImportNote> notes = new LinkedHashSet<>();
  private String layer = "";

  public void info(String text) {
    info(text, List.of());
  }

  public void info(String text, List<Point> places) {
    add(ImportNote.of(ImportNote.Rank.INFO, text, places));
  }

  public void warn(String text) {
    warn(text, List.of());
  }

  public void warn(String text, Point place) {
    warn(text, List.of(place));
  }

  public void warn(String text, List<Point> places, Remedy... remedies) {
    add(
        new ImportNote(
            ImportNote.Rank.WARNING, text, places, ImportNote.UNCOUNTED, List.of(remedies)));
  }

  /** Warns of a matter that can change who is safe, and that affects this many people. */
  public void warnOfSafety(String text, long people, List<Point> places, Remedy... remedies) {
    add(new ImportNote(ImportNote.Rank.SAFETY, text, places, people, List.of(remedies)));
  }

  /**
   * Warns of a matter that can change who is safe. The finished import counts the people who start
   * at these places or whose shortest way to safety passes them. Without places, the matter affects
   * all who must evacuate.
   */
  public void warnOfSafety(String text, List<Point> places, Remedy... remedies) {
    warnOfSafety(text, ImportNote.UNCOUNTED, places, remedies);
  }

  /** Adds a note unless an equal note exists. So a file that is read twice is reported once. */
  public void add(ImportNote note) {
    notes.add(
        new ImportNote(
            note.rank(),
            note.text(),
            note.places().stream().limit(MAX_PLACES).toList(),
            note.people(),
            note.remedies().stream()
                .map(
                    remedy ->
                        layer.isEmpty() ? remedy : new Remedy(remedy.flag(), remedy.value(), layer))
                .toList()));
  }

  /** Adds the notes that reading one flood or population makes, with its name on their remedies. */
  public <T> T forLayer(String name, Supplier<T> reading) {
    layer = name;
    try {
      return reading.get();
    } finally {
      layer = "";
    }
  }

  /** The notes. Those that say the same about several files are folded into one. */
  public List<ImportNote> all() {
    return notes.stream()
        .collect(
            Collectors.groupingBy(
                note -> note.rank() + note.text().substring(subjectOf(note).length()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(Notes::folded)
        .toList();
  }

  /** The name of the file that a note starts with, or else nothing. */
  private static String subjectOf(ImportNote note) {
    Matcher subject = SUBJECT.matcher(note.text());
    return subject.lookingAt() ? subject.group() : "";
  }

  private static ImportNote folded(List<ImportNote> same) {
    ImportNote first = same.get(0);
    return new ImportNote(
        first.rank(),
        firstFew(same.stream().map(Notes::subjectOf).distinct().toList())
            + first.text().substring(subjectOf(first).length()),
        same.stream().flatMap(note -> note.places().stream()).distinct().limit(MAX_PLACES).toList(),
        same.stream().mapToLong(ImportNote::people).max().orElseThrow(),
        same.stream().flatMap(note -> note.remedies().stream()).distinct().toList());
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
