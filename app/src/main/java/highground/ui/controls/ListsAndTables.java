package highground.ui.controls;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Factory methods for lists and tables, so that they look the same in every view. */
public final class ListsAndTables {
  private ListsAndTables() {}

  /**
   * A list with several lines in each row. The first line is bold, and the other lines are small.
   */
  public static <T> ListView<T> list(String id, Function<T, List<String>> lines) {
    ListView<T> list = new ListView<>();
    list.setId(id);
    list.getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, "wrapping");
    list.setCellFactory(
        unused ->
            new ListCell<>() {
              @Override
              protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setPrefWidth(0);
                List<String> caption = item == null ? List.of() : lines.apply(item);
                setTooltip(caption.isEmpty() ? null : new Tooltip(String.join("\n", caption)));
                setGraphic(
                    new VBox(
                        IntStream.range(0, caption.size())
                            .mapToObj(
                                i ->
                                    i == 0
                                        ? Controls.label(caption.get(i), Styles.TEXT_BOLD)
                                        : Controls.label(
                                            caption.get(i), Styles.TEXT_MUTED, Styles.TEXT_SMALL))
                            .toArray(Node[]::new)));
              }
            });
    return list;
  }

  /** A table column that shows formatted text, but sorts by the underlying value. */
  public static <R, V> TableColumn<R, V> column(
      String title, double width, Function<R, V> value, Function<V, String> caption) {
    TableColumn<R, V> column = new TableColumn<>(title);
    column.setPrefWidth(width);
    column.setCellValueFactory(cell -> new SimpleObjectProperty<>(value.apply(cell.getValue())));
    column.setCellFactory(
        unused ->
            new TableCell<>() {
              @Override
              protected void updateItem(@Nullable V item, boolean empty) {
                super.updateItem(item, empty);
                setText(empty || item == null ? null : caption.apply(item));
              }
            });
    return column;
  }

  public static <R> TableView<R> table(
      String id, String whenEmpty, List<TableColumn<R, ?>> columns, Consumer<R> onSelected) {
    TableView<R> table = new TableView<>();
    table.setId(id);
    table.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    table.setPlaceholder(Controls.label(whenEmpty, Styles.TEXT_MUTED));
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    table.getColumns().setAll(columns);
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, row) -> {
              if (row != null) {
                onSelected.accept(row);
              }
            });
    return table;
  }
}
