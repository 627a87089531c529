package highground.rendering.theme;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a {@link Theme} row by row. It sorts the table rows and their symbols together. */
public final class ThemeBuilder {

  /** A table row with its symbol, and the rank by which the rows are sorted. */
  private record Entry(double rank, Table.Row row, Theme.Symbol symbol) {}

  private final Table.GeometryType form;
  private final List<Column> columns;
  private final List<Entry> entries = new ArrayList<>();

  public ThemeBuilder(Table.GeometryType form, Column... columns) {
    this.form = form;
    this.columns = List.of(columns);
  }

  /**
   * Adds a row. The row with the highest rank comes first in the table, and lies on top on the map.
   */
  public void add(
      double rank, Theme.Symbol symbol, List<Point> points, @Nullable Object... values) {
    entries.add(new Entry(rank, Table.Row.of(points, values), symbol));
  }

  public Theme build(
      String name, String title, String description, List<Theme.LegendClass> legendClasses) {
    entries.sort(Comparator.comparingDouble(Entry::rank).reversed());
    return new Theme(
        title,
        description,
        new Table(name, form, columns, entries.stream().map(Entry::row).toList()),
        legendClasses,
        entries.stream().map(Entry::symbol).toList());
  }
}
