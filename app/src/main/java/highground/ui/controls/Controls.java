package highground.ui.controls;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Factory methods for the small controls, so that they look and behave the same in every view. */
public final class Controls {

  private Controls() {}

  public static Label label(String caption, String... styles) {
    Label label = new Label(caption);
    label.setMnemonicParsing(false);
    label.getStyleClass().addAll(styles);
    return label;
  }

  public static Label paragraph(String caption, String... styles) {
    Label label = label(caption, styles);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  public static Button button(String id, String caption, Ikon icon, Runnable action) {
    Button button = new Button(caption, new FontIcon(icon));
    button.setId(id);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static Button iconButton(String id, String tooltip, Ikon icon, Runnable action) {
    Button button = button(id, "", icon, action);
    button.getStyleClass().add(Styles.BUTTON_ICON);
    button.setTooltip(new Tooltip(tooltip));
    button.setAccessibleText(tooltip);
    return button;
  }

  public static Button smallButton(String id, String tooltip, Ikon icon, Runnable action) {
    Button button = iconButton(id, tooltip, icon, action);
    button.getStyleClass().addAll(Styles.FLAT, "tiny");
    return button;
  }

  public static <T> ComboBox<T> comboBox(String id, List<T> choices, Function<T, String> caption) {
    ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(choices));
    box.setId(id);
    box.setConverter(converter(caption));
    box.setValue(choices.get(0));
    return box;
  }

  public static <T> StringConverter<T> converter(Function<T, String> caption) {
    return new StringConverter<>() {
      @Override
      public String toString(@Nullable T choice) {
        return choice == null ? "" : caption.apply(choice);
      }

      @Override
      public T fromString(String shown) {
        throw new UnsupportedOperationException("The box cannot be typed in");
      }
    };
  }

  public static Label heading(String key) {
    return label(text(key), "heading");
  }

  public static CheckBox checkBox(String key, Runnable onChange) {
    CheckBox box = new CheckBox(text(key));
    box.setId(key.replace('.', '-'));
    box.setWrapText(true);
    box.setMinHeight(Region.USE_PREF_SIZE);
    box.selectedProperty().addListener((property, before, now) -> onChange.run());
    return box;
  }

  public static RadioButton radioButton(String key, ToggleGroup group) {
    RadioButton button = new RadioButton(text(key));
    button.setId(key.replace('.', '-'));
    button.setToggleGroup(group);
    return button;
  }

  /** A row with a label, and a control that fills the rest of the row. */
  public static HBox field(String caption, Node control) {
    Label name = paragraph(caption, "field-name");
    name.setLabelFor(control);
    HBox.setHgrow(control, Priority.ALWAYS);
    return row(name, control);
  }

  /**
   * Joined toggle buttons, for choosing one of a few values. {@code key} gives the text key of a
   * value's label. The same key with ".tip" is its tooltip.
   */
  public static <T> HBox segmentedButtons(
      List<T> values, Function<T, String> key, ObjectProperty<T> chosen) {
    HBox row = new HBox();
    for (int i = 0; i < values.size(); i++) {
      T value = values.get(i);
      String name = key.apply(value);
      ToggleButton segment = new ToggleButton(text(name));
      segment.setId(name.replace('.', '-'));
      segment.setMinWidth(Region.USE_PREF_SIZE);
      segment.setTooltip(new Tooltip(text(name + ".tip")));
      segment
          .getStyleClass()
          .add(
              i == 0
                  ? Styles.LEFT_PILL
                  : i == values.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
      segment.setOnAction(
          event -> {
            segment.setSelected(true);
            chosen.set(value);
          });
      chosen.subscribe(now -> segment.setSelected(value.equals(now)));
      row.getChildren().add(segment);
    }
    return row;
  }

  /** A collapsed section with a title, for settings that few users need. */
  public static TitledPane collapsedSection(String key, Node... rows) {
    TitledPane pane = new TitledPane(text(key), new VBox(6, rows));
    pane.setId(key.replace('.', '-'));
    pane.setExpanded(false);
    pane.setAnimated(false);
    pane.getStyleClass().add("folded");
    return pane;
  }

  public static ScrollPane scrollPane(Node content) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    // JavaFX never releases the cached picture of a scroll pane, so memory would run out.
    pane.skinProperty()
        .subscribe(
            skin -> pane.lookupAll(".viewport").forEach(viewport -> viewport.setCache(false)));
    return pane;
  }

  public static TabPane tabs(Tab... tabs) {
    TabPane pane = new TabPane(tabs);
    pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    pane.getStyleClass().add(Styles.DENSE);
    pane.setMinHeight(36);
    return pane;
  }

  /** An empty region that takes up the spare width of a row. */
  public static Region spacer() {
    Region spacer = new Region();
    HBox.setHgrow(spacer, Priority.ALWAYS);
    return spacer;
  }

  public static HBox row(Node... nodes) {
    HBox row = new HBox(8, nodes);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  /**
   * Runs an action at once, and again whenever a value is set. The old and new values are not
   * compared, because comparing two studies is too slow for a city.
   */
  public static void runNowAndOnChange(ObservableValue<?> value, Runnable action) {
    value.addListener(
        (InvalidationListener)
            onChange -> {
              value.getValue();
              action.run();
            });
    value.getValue();
    action.run();
  }

  /** Shows a node only while a condition holds. The hidden node takes no space. */
  public static <T extends Node> T shownWhile(T node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(node.visibleProperty());
    return node;
  }

  public static Color colour(int rgb) {
    return Color.rgb(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
  }
}
