package highground.rendering.theme;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a theme's rows with their marks. */
final class Rows {
  private record Entry(double rank, Table.Row row, Theme.Mark mark) {}

  private final Table.Form form;
  private final List<Column> columns;
  private final List<Entry> entries = new ArrayList<>();

  Rows(Table.Form form, Column... columns) {
    this.form = form;
    this.columns = List.of(columns);
  }

  /** The highest rank comes first in the table, and lies on top on the map. */
  void add(double rank, Theme.Mark mark, List<Point> points, @Nullable Object... values) {
    entries.add(new Entry(rank, Table.Row.of(points, values), mark));
  }

  Theme theme(String name, String title, String about, List<Theme.Shade> shades) {
    entries.sort(Comparator.comparingDouble(Entry::rank).reversed());
    return new Theme(
        title,
        about,
        new Table(name, form, columns, entries.stream().map(Entry::row).toList()),
        shades,
        entries.stream().map(Entry::mark).toList());
  }
}
