package highground.rendering.theme;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a {@link Theme} row by row. It sorts the table rows and their symbols together. */
final class Rows {

  /** A table row with its symbol, and the rank by which the rows are sorted. */
  private record Entry(double rank, Table.Row row, Theme.Mark symbol) {}

  private final Table.Form form;
  private final List<Column> columns;
  private final List<Entry> entries = new ArrayList<>();

  Rows(Table.Form form, Column... columns) {
    this.form = form;
    this.columns = List.of(columns);
  }

  /**
   * Adds a row. The row with the highest rank comes first in the table, and lies on top on the map.
   */
  void add(double rank, Theme.Mark symbol, List<Point> points, @Nullable Object... values) {
    entries.add(new Entry(rank, Table.Row.of(points, values), symbol));
  }

  Theme theme(String name, String title, String description, List<Theme.Shade> legendClasses) {
    entries.sort(Comparator.comparingDouble(Entry::rank).reversed());
    return new Theme(
        title,
        description,
        new Table(name, form, columns, entries.stream().map(Entry::row).toList()),
        legendClasses,
        entries.stream().map(Entry::symbol).toList());
  }
}
