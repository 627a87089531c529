package highground.window;

import static highground.text.Texts.text;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The small controls that every view builds alike. */
final class Controls {
  private static final double TITLE_BAR_PIXELS = 32;

  private Controls() {}

  static Label label(String words, String... styles) {
    Label label = new Label(words);
    label.getStyleClass().addAll(styles);
    return label;
  }

  static Label paragraph(String words, String... styles) {
    Label label = label(words, styles);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  static Button button(String id, String words, Ikon icon, Runnable action) {
    Button button = new Button(words, new FontIcon(icon));
    button.setId(id);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  static Button iconButton(String id, String tip, Ikon icon, Runnable action) {
    Button button = button(id, "", icon, action);
    button.getStyleClass().add(Styles.BUTTON_ICON);
    button.setTooltip(new Tooltip(tip));
    button.setAccessibleText(tip);
    return button;
  }

  static <T> ComboBox<T> choice(String id, List<T> choices, Function<T, String> words) {
    ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(choices));
    box.setId(id);
    box.setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable T choice) {
            return choice == null ? "" : words.apply(choice);
          }

          @Override
          public T fromString(String shown) {
            throw new UnsupportedOperationException("The box cannot be typed in");
          }
        });
    box.setValue(choices.get(0));
    return box;
  }

  /** Puts a dialog over a window, and keeps it at the size that it needs. */
  static void own(Dialog<?> dialog, Window owner) {
    dialog.initOwner(owner);
    dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
    // Some Linux window managers shrink a new JavaFX window to 200 pixels, but respect a minimum.
    dialog.setOnShown(
        event -> {
          DialogPane pane = dialog.getDialogPane();
          Stage stage = (Stage) pane.getScene().getWindow();
          double width = pane.prefWidth(-1);
          double height = pane.prefHeight(width) + TITLE_BAR_PIXELS;
          stage.setMinWidth(width);
          stage.setMinHeight(height);
          stage.setX(owner.getX() + (owner.getWidth() - width) / 2);
          stage.setY(owner.getY() + Math.max(TITLE_BAR_PIXELS, (owner.getHeight() - height) / 3));
        });
  }

  static Alert alert(Alert.AlertType type, @Nullable String header, String words, Window owner) {
    Alert alert = new Alert(type, words);
    alert.setTitle(text("app.name"));
    alert.setHeaderText(header);
    alert.getDialogPane().setPrefWidth(580);
    own(alert, owner);
    return alert;
  }

  static Region spring() {
    Region spring = new Region();
    HBox.setHgrow(spring, Priority.ALWAYS);
    return spring;
  }

  static HBox row(Node... nodes) {
    HBox row = new HBox(8, nodes);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  /** A hidden node leaves no gap. */
  static <T extends Node> T shownWhile(T node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(node.visibleProperty());
    return node;
  }

  static Color colour(int rgb) {
    return Color.rgb(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** A column that sorts by its value and shows it in words. */
  static <R, V> TableColumn<R, V> column(
      String title, double width, Function<R, V> value, Function<V, String> words) {
    TableColumn<R, V> column = new TableColumn<>(title);
    column.setPrefWidth(width);
    column.setCellValueFactory(cell -> new SimpleObjectProperty<>(value.apply(cell.getValue())));
    column.setCellFactory(
        unused ->
            new TableCell<>() {
              @Override
              protected void updateItem(@Nullable V item, boolean empty) {
                super.updateItem(item, empty);
                setText(empty || item == null ? null : words.apply(item));
              }
            });
    return column;
  }

  static <R> TableView<R> table(
      String id, String whenEmpty, List<TableColumn<R, ?>> columns, Consumer<R> picked) {
    TableView<R> table = new TableView<>();
    table.setId(id);
    table.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    table.setPlaceholder(label(whenEmpty, Styles.TEXT_MUTED));
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    table.getColumns().setAll(columns);
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, row) -> {
              if (row != null) {
                picked.accept(row);
              }
            });
    return table;
  }
}
