package highground.model.study;

import highground.model.geometry.Point;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A note on something that an import read, assumed or left out.
 *
 * @param places where to look on the map, with the most important place first
 * @param people how many people a safety warning affects, or {@link #UNCOUNTED}
 * @param remedies the import options that would mend the matter
 */
public record ImportNote(
    Rank rank, String text, List<Point> places, long people, List<Remedy> remedies) {
  public static final long UNCOUNTED = -1;

  /** Safety warnings come first, and among them those that affect the most people. */
  public static final Comparator<ImportNote> MOST_IMPORTANT_FIRST =
      Comparator.comparing(ImportNote::rank)
          .thenComparing(Comparator.comparingLong(ImportNote::people).reversed());

  /** How much a note matters. */
  public enum Rank {
    /** The matter can change who is safe. */
    SAFETY,
    /** The user should check the matter. */
    WARNING,
    INFO
  }

  public ImportNote {
    places = List.copyOf(places);
    remedies = List.copyOf(remedies);
  }

  public static ImportNote of(Rank rank, String text, List<Point> places) {
    return new ImportNote(rank, text, places, UNCOUNTED, List.of());
  }

  /** True for a warning of either rank. */
  public boolean warning() {
    return rank != Rank.INFO;
  }

  public @Nullable Point place() {
    return places.isEmpty() ? null : places.get(0);
  }
}
