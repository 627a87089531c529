package highground.ui.themepane;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.rendering.text.Words;
import highground.ui.controls.Controls;
import highground.ui.jobs.Painter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;

/**
 * A table of values that sorts in the background, since it may have a row for every home of a city.
 */
public final class DataTable extends TableView<Integer> {
  private @Nullable Table table;
  private final Painter<Map.Entry<Table, List<Integer>>> sorter =
      new Painter<>(Painter.CHART_THREAD, this::nextOrder, this::showOrder);
  private boolean filling;

  /** {@code picked} gets a row's number in the table, and whether the user asked to zoom to it. */
  public DataTable(String id, BiConsumer<Integer, Boolean> picked) {
    setId(id);
    getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    setPlaceholder(Controls.label(text("empty.rows"), Styles.TEXT_MUTED));
    setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    setSortPolicy(
        view -> {
          if (!filling) {
            sorter.repaint();
          }
          return true;
        });
    getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            row -> {
              if (row != null && !filling) {
                picked.accept(row, false);
              }
            });
    Runnable zoom =
        () ->
            Optional.ofNullable(getSelectionModel().getSelectedItem())
                .ifPresent(row -> picked.accept(row, true));
    setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2) {
            zoom.run();
          }
        });
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            zoom.run();
          }
        });
  }

  /** While the columns stay the same, so does the order. */
  public void show(@Nullable Table next) {
    boolean sameColumns = next != null && table != null && next.columns().equals(table.columns());
    table = next;
    filling = true;
    getItems().clear();
    if (!sameColumns) {
      getSortOrder().clear();
      List<Column> columns = next == null ? List.of() : next.columns();
      getColumns()
          .setAll(
              IntStream.range(0, columns.size()).mapToObj(i -> column(columns.get(i), i)).toList());
    }
    filling = false;
    sorter.repaint();
  }

  public @Nullable Table table() {
    return table;
  }

  private TableColumn<Integer, ?> column(Column column, int index) {
    boolean isText = column.kind() == Column.Kind.TEXT;
    String title = Words.title(column);
    TableColumn<Integer, String> view =
        Controls.column(
            title,
            column.field().equals("change")
                ? 280
                : Math.max(
                    isText && !column.field().matches("cell|place")
                        ? 180
                        : column.field().endsWith("_s") ? 105 : 70,
                    30 + 8 * title.length()),
            row ->
                table == null || row >= table.rows().size()
                    ? ""
                    : Words.value(column, table.rows().get(row).values().get(index)),
            Function.identity());
    view.setUserData(index);
    if (!isText) {
      view.getStyleClass().add("numbers");
    }
    return view;
  }

  /** Marks a row without telling of it. */
  public void mark(int row) {
    if (!Objects.equals(getSelectionModel().getSelectedItem(), row)) {
      filling = true;
      int index = getItems().indexOf(row);
      getSelectionModel().clearAndSelect(index);
      scrollTo(Math.max(0, index - 1));
      filling = false;
    }
  }

  private @Nullable Supplier<Map.Entry<Table, List<Integer>>> nextOrder() {
    Table sorted = table;
    if (sorted == null) {
      return null;
    }
    Comparator<Integer> order =
        getSortOrder().stream()
            .map(
                column -> {
                  int index = (Integer) column.getUserData();
                  Comparator<Object> rising =
                      sorted.columns().get(index).kind() == Column.Kind.TEXT
                          ? Comparator.comparing(Object::toString, String.CASE_INSENSITIVE_ORDER)
                          : Comparator.comparingDouble(value -> ((Number) value).doubleValue());
                  // A blank is a time that never comes, and so lies beyond every other.
                  Comparator<Integer> byValue =
                      Comparator.comparing(
                          row -> sorted.rows().get(row).values().get(index),
                          Comparator.nullsLast(rising));
                  return column.getSortType() == TableColumn.SortType.ASCENDING
                      ? byValue
                      : byValue.reversed();
                })
            .reduce(Comparator::thenComparing)
            .orElse(Comparator.naturalOrder());
    return () ->
        Map.entry(sorted, IntStream.range(0, sorted.rows().size()).boxed().sorted(order).toList());
  }

  @SuppressWarnings("ReferenceEquality") // Asks whether this very table is still on show.
  private void showOrder(Map.Entry<Table, List<Integer>> order) {
    if (order.getKey() == table) {
      Integer selected = getSelectionModel().getSelectedItem();
      filling = true;
      getItems().setAll(order.getValue());
      getSelectionModel().clearSelection();
      if (selected != null) {
        getSelectionModel().select(selected);
      }
      filling = false;
    }
  }
}
