package highground.ui.themepane;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.rendering.text.Formatting;
import highground.ui.controls.Controls;
import highground.ui.controls.ListsAndTables;
import highground.ui.jobs.CoalescingTask;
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
 * Shows a table of results. It sorts in the background, because a table may have a row for every
 * home of a city. Its items are row indices.
 */
public final class DataTable extends TableView<Integer> {
  private @Nullable Table table;
  private final CoalescingTask<Map.Entry<Table, List<Integer>>> sorter =
      new CoalescingTask<>(CoalescingTask.CHART_THREAD, this::nextSortTask, this::showOrder);

  /**
   * True while the program changes the table, so that listeners do not take the change for user
   * input.
   */
  private boolean updating;

  /**
   * {@code onSelected} receives the index of a row in the table, and whether the user asked to zoom
   * to that row.
   */
  public DataTable(String id, BiConsumer<Integer, Boolean> onSelected) {
    setId(id);
    getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    setPlaceholder(Controls.label(text("empty.rows"), Styles.TEXT_MUTED));
    setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    setSortPolicy(
        view -> {
          if (!updating) {
            sorter.request();
          }
          return true;
        });
    getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            row -> {
              if (row != null && !updating) {
                onSelected.accept(row, false);
              }
            });
    Runnable zoom =
        () ->
            Optional.ofNullable(getSelectionModel().getSelectedItem())
                .ifPresent(row -> onSelected.accept(row, true));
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

  /** Shows a table. If its columns equal those of the last table, the sort order is kept. */
  public void show(@Nullable Table next) {
    boolean sameColumns = next != null && table != null && next.columns().equals(table.columns());
    table = next;
    updating = true;
    getItems().clear();
    if (!sameColumns) {
      getSortOrder().clear();
      List<Column> columns = next == null ? List.of() : next.columns();
      getColumns()
          .setAll(
              IntStream.range(0, columns.size()).mapToObj(i -> column(columns.get(i), i)).toList());
    }
    updating = false;
    sorter.request();
  }

  public @Nullable Table table() {
    return table;
  }

  private TableColumn<Integer, ?> column(Column column, int index) {
    boolean isText = column.kind() == Column.Kind.TEXT;
    String title = Formatting.title(column);
    TableColumn<Integer, String> view =
        ListsAndTables.column(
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
                    : Formatting.value(column, table.rows().get(row).values().get(index)),
            Function.identity());
    view.setUserData(index);
    if (!isText) {
      view.getStyleClass().add("numbers");
    }
    return view;
  }

  /** Selects a row without calling {@code onSelected}. */
  public void selectSilently(int row) {
    if (!Objects.equals(getSelectionModel().getSelectedItem(), row)) {
      updating = true;
      int index = getItems().indexOf(row);
      getSelectionModel().clearAndSelect(index);
      scrollTo(Math.max(0, index - 1));
      updating = false;
    }
  }

  private @Nullable Supplier<Map.Entry<Table, List<Integer>>> nextSortTask() {
    Table sorted = table;
    if (sorted == null) {
      return null;
    }
    Comparator<Integer> order =
        getSortOrder().stream()
            .map(
                column -> {
                  int index = (Integer) column.getUserData();
                  Comparator<Object> ascending =
                      sorted.columns().get(index).kind() == Column.Kind.TEXT
                          ? Comparator.comparing(Object::toString, String.CASE_INSENSITIVE_ORDER)
                          : Comparator.comparingDouble(value -> ((Number) value).doubleValue());
                  // A blank value is a time that never comes, so it sorts after every other value.
                  Comparator<Integer> byValue =
                      Comparator.comparing(
                          row -> sorted.rows().get(row).values().get(index),
                          Comparator.nullsLast(ascending));
                  return column.getSortType() == TableColumn.SortType.ASCENDING
                      ? byValue
                      : byValue.reversed();
                })
            .reduce(Comparator::thenComparing)
            .orElse(Comparator.naturalOrder());
    return () ->
        Map.entry(sorted, IntStream.range(0, sorted.rows().size()).boxed().sorted(order).toList());
  }

  // Checks that the sorted table is the very object that is shown.
  @SuppressWarnings("ReferenceEquality")
  private void showOrder(Map.Entry<Table, List<Integer>> order) {
    if (order.getKey() == table) {
      Integer selected = getSelectionModel().getSelectedItem();
      updating = true;
      getItems().setAll(order.getValue());
      getSelectionModel().clearSelection();
      if (selected != null) {
        getSelectionModel().select(selected);
      }
      updating = false;
    }
  }
}
