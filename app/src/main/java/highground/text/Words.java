package highground.text;

import static highground.text.Texts.text;

import highground.analysis.Figure;
import highground.analysis.SeedRange;
import highground.network.Link;
import highground.network.LinkState;
import highground.network.Passage;
import highground.shelter.Destination;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** Times, figures and streets in a planner's words. */
public final class Words {
  private Words() {}

  public static String number(long number) {
    return String.format(Texts.locale(), "%,d", number);
  }

  /** Minutes and seconds since the warning, as on a stopwatch. */
  public static String clock(double seconds) {
    long whole = (long) seconds;
    return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
  }

  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    return whole < 60
        ? text("duration.seconds", whole)
        : text(whole % 60 == 0 ? "duration.minutes" : "duration.both", whole / 60, whole % 60);
  }

  public static String figure(Figure figure, OptionalDouble value) {
    if (value.isEmpty()) {
      return text(figure == Figure.P90 ? "figure.notReached" : "figure.nobodySafe");
    }
    return figure.isTime() ? duration(value.getAsDouble()) : number((long) value.getAsDouble());
  }

  public static String range(Figure figure, SeedRange range) {
    return text(
        "figure.range", brief(figure, range.least(figure)), brief(figure, range.most(figure)));
  }

  private static String brief(Figure figure, OptionalDouble value) {
    return figure.isTime() && value.isPresent()
        ? clock(value.getAsDouble())
        : figure(figure, value);
  }

  /** A message of the import for the window, which has fields where the command line has flags. */
  public static String withoutFlags(String message) {
    return message.replaceAll(" \\((--|as (FILE#NAME|NAME=FILE))[^)]*\\)", "");
  }

  public static String capacity(int places) {
    return places == Destination.UNLIMITED ? text("shelter.unlimited") : number(places);
  }

  public static String street(Link link) {
    return link.entrance()
        ? text("street.entrance")
        : link.name().isEmpty() ? text("street.unnamed", link.id()) : link.name();
  }

  /** What an event does to a link that was in another state before. */
  public static String change(LinkState before, LinkState after) {
    List<String> changes = new ArrayList<>();
    if (after.passage() != before.passage()) {
      changes.add(text("change." + after.passage().name().toLowerCase(Locale.ROOT)));
    }
    if (after.metresPerSecond() != before.metresPerSecond() && after.passage() == Passage.OPEN) {
      changes.add(text("change.speed", after.metresPerSecond()));
    }
    if (after.flowPerSecond() != before.flowPerSecond()) {
      changes.add(text("change.flow", after.flowPerSecond()));
    }
    if (Math.abs(after.storage() - before.storage()) > 1e-6) {
      changes.add(text("change.storage", after.storage()));
    }
    return changes.isEmpty() ? text("change.none") : String.join("; ", changes);
  }
}
