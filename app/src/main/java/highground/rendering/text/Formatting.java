package highground.rendering.text;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.network.Link;
import highground.model.network.LinkState;
import highground.model.network.Passage;
import highground.model.shelter.Destination;
import highground.model.study.ImportNote;
import highground.results.analysis.RunFigure;
import highground.results.analysis.SeedRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Times, figures and streets in a planner's words. */
public final class Formatting {
  private Formatting() {}

  public static String number(long number) {
    return String.format(Texts.locale(), "%,d", number);
  }

  /** A constant as files, flags and the keys of texts spell it. */
  public static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Minutes and seconds since the warning, as on a stopwatch. */
  public static String clock(double seconds) {
    long wholeSeconds = (long) seconds;
    return String.format(Locale.ROOT, "%d:%02d", wholeSeconds / 60, wholeSeconds % 60);
  }

  public static String duration(double seconds) {
    long wholeSeconds = Math.round(seconds);
    return wholeSeconds < 60
        ? text("duration.seconds", wholeSeconds)
        : text(
            wholeSeconds % 60 == 0 ? "duration.minutes" : "duration.both",
            wholeSeconds / 60,
            wholeSeconds % 60);
  }

  public static String figure(RunFigure figure, OptionalDouble value) {
    if (value.isEmpty()) {
      return text(figure == RunFigure.P90 ? "figure.notReached" : "figure.nobodySafe");
    }
    return figure.isTime() ? duration(value.getAsDouble()) : number((long) value.getAsDouble());
  }

  public static String range(RunFigure figure, SeedRange range) {
    return text(
        "figure.range",
        shortFigure(figure, range.min(figure)),
        shortFigure(figure, range.max(figure)));
  }

  /** A difference with its sign, and a time as on a stopwatch. */
  public static String shortDifference(RunFigure figure, OptionalDouble value) {
    return value.isEmpty()
        ? ""
        : signed(
            value.getAsDouble(),
            shortFigure(figure, OptionalDouble.of(Math.abs(value.getAsDouble()))));
  }

  public static String shortFigure(RunFigure figure, OptionalDouble value) {
    return figure.isTime() && value.isPresent()
        ? clock((double) Math.round(value.getAsDouble()))
        : figure(figure, value);
  }

  /** Removes the hints about flags from an import message, for the window and the report. */
  public static String withoutFlags(String message) {
    return message.replaceAll(" \\((--|as (FILE#NAME|NAME=FILE))[^)]*\\)", "");
  }

  /** Says what is at stake in a safety warning. */
  public static String stake(ImportNote note) {
    return note.people() > 0 ? text("notes.stake", note.people()) : text("notes.stake.uncounted");
  }

  /** A difference with its sign; empty if there is no value. */
  public static String difference(RunFigure figure, OptionalDouble value) {
    return value.isEmpty()
        ? ""
        : signed(
            value.getAsDouble(), figure(figure, OptionalDouble.of(Math.abs(value.getAsDouble()))));
  }

  static String signed(double value, String size) {
    return (Math.round(Math.abs(value)) == 0 ? "" : value > 0 ? "+" : "−") + size;
  }

  public static String title(Column column) {
    return text("column." + column.field());
  }

  /** A table's value. Its field's name says whether it is a time, and whether its sign matters. */
  public static String value(Column column, @Nullable Object value) {
    if (!(value instanceof Number number)) {
      return value == null
          ? (column.field().equals("capacity") ? text("shelter.unlimited") : "–")
          : column.field().matches("status|kind|plan") ? text("status." + value) : value.toString();
    }
    double size = Math.abs(number.doubleValue());
    String words =
        column.field().endsWith("_s")
            ? duration(size)
            : text(size < 10 ? "column.small" : "column.large", size);
    return column.field().matches("difference_s|saved|.*gain_s")
        ? signed(number.doubleValue(), words)
        : words;
  }

  /** A table as text, with the column titles in the first row. */
  public static List<List<String>> rows(Table table) {
    return Stream.concat(
            Stream.of(table.columns().stream().map(Formatting::title).toList()),
            table.rows().stream()
                .map(
                    row ->
                        IntStream.range(0, row.values().size())
                            .mapToObj(i -> value(table.columns().get(i), row.values().get(i)))
                            .toList()))
        .toList();
  }

  public static String capacity(int places) {
    return places == Destination.UNLIMITED ? text("shelter.unlimited") : number(places);
  }

  public static String street(Link link) {
    return link.entrance()
        ? text("street.entrance")
        : link.name().isEmpty() ? unnamed(link.id()) : link.name();
  }

  static String unnamed(String id) {
    return text("street.unnamed", id.replaceFirst("~.*", ""));
  }

  /** Describes how a change event alters a link's state. */
  public static String change(LinkState before, LinkState after) {
    List<String> changes = new ArrayList<>();
    if (after.passage() != before.passage()) {
      changes.add(text("change." + after.passage().name().toLowerCase(Locale.ROOT)));
    }
    if (after.freeSpeedMetresPerSecond() != before.freeSpeedMetresPerSecond()
        && after.passage() == Passage.OPEN) {
      changes.add(text("change.speed", after.freeSpeedMetresPerSecond()));
    }
    if (after.flowCapacityPerSecond() != before.flowCapacityPerSecond()) {
      changes.add(text("change.flow", after.flowCapacityPerSecond()));
    }
    if (Math.abs(after.storageCapacity() - before.storageCapacity()) > 1e-6) {
      changes.add(text("change.storage", after.storageCapacity()));
    }
    return changes.isEmpty() ? text("change.none") : String.join("; ", changes);
  }
}
