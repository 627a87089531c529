package highground.ui.mapview;

import static highground.rendering.text.Texts.text;

import highground.model.geometry.Point;
import highground.model.validation.BadInputException;
import highground.rendering.map.scene.Sketch;
import highground.ui.controls.Controls;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Starts and stops the tools of a map. It also makes their buttons, and the hint that explains the
 * active tool.
 */
public final class MapToolController {
  private final MapModel map;
  private final Consumer<Throwable> onError;
  private final StringProperty activeToolKey = new SimpleStringProperty("");
  private final ObjectProperty<List<Sketch.Element>> draft = new SimpleObjectProperty<>(List.of());
  private final HBox hint = Controls.row();

  public MapToolController(MapModel map, Consumer<Throwable> onError) {
    this.map = map;
    this.onError = onError;
    hint.getStyleClass().add("tool-hint");
    hint.setMaxHeight(Region.USE_PREF_SIZE);
    Controls.shownWhile(hint, activeToolKey.isNotEmpty());
  }

  /**
   * The hint for the active tool. It floats over the map, so that the map does not shift under the
   * pointer when the hint appears.
   */
  public Node hint() {
    return hint;
  }

  /** The shape that the user has drawn so far. */
  public ReadOnlyObjectProperty<List<Sketch.Element>> draft() {
    return draft;
  }

  /**
   * A button that starts a tool. The button stays selected while the tool with this key is active.
   */
  public ToggleButton button(String key, Ikon icon, Runnable start) {
    ToggleButton button = new ToggleButton(text("tool." + key), new FontIcon(icon));
    button.setId("tool-" + key);
    button.setTooltip(new Tooltip(text("tool." + key + ".how")));
    button.setOnAction(
        event -> {
          if (button.isSelected()) {
            start.run();
          } else {
            stop();
          }
        });
    activeToolKey.subscribe(activeKey -> button.setSelected(activeKey.equals(key)));
    return button;
  }

  /** A button that starts a tool for clicking one point, or the corners of an area. */
  public ToggleButton button(
      String key, Ikon icon, int minPoints, Consumer<List<Point>> onFinished) {
    return button(
        key,
        icon,
        () -> startDrawing(key, minPoints, (place, toleranceMetres) -> place, onFinished));
  }

  /**
   * Starts a tool for drawing a shape. {@code snap} receives each click and its tolerance in
   * metres, and returns the point to use.
   */
  public void startDrawing(
      String key,
      int minPoints,
      BiFunction<Point, Double, Point> snap,
      Consumer<List<Point>> onFinished) {
    DrawingTool drawing =
        new DrawingTool(
            minPoints,
            snap,
            draft::set,
            points -> {
              stop();
              try {
                if (!points.isEmpty()) {
                  onFinished.accept(points);
                }
              } catch (BadInputException e) {
                onError.accept(e);
              }
            });
    Button finish =
        Controls.button("finish-drawing", text("tool.finish"), Feather.CHECK, drawing::finish);
    finish.disableProperty().bind(drawing.isTooShort());
    activate(
        key,
        drawing,
        Controls.shownWhile(finish, new SimpleBooleanProperty(minPoints > 1)),
        Controls.button("stop-drawing", text("job.cancel"), Feather.X, this::stop));
  }

  /**
   * Starts a tool that stays active until the user finishes. {@code onPicked} receives each click
   * and its tolerance in metres. With {@code includeDrags}, it also receives each point of a drag.
   */
  public void startPicking(String key, boolean includeDrags, ObjDoubleConsumer<Point> onPicked) {
    activate(
        key,
        new MapTool() {
          @Override
          public void click(Point place, double toleranceMetres, int clickCount) {
            onPicked.accept(place, toleranceMetres);
          }

          @Override
          public void hover(Point place) {}

          @Override
          public boolean drag(Point place) {
            if (includeDrags) {
              onPicked.accept(place, 0);
            }
            return includeDrags;
          }

          @Override
          public boolean keyPressed(KeyCode pressed) {
            if (pressed == KeyCode.ESCAPE) {
              stop();
            }
            return pressed == KeyCode.ESCAPE;
          }
        },
        Controls.button("finish-drawing", text("tool.finish"), Feather.CHECK, this::stop));
  }

  private void activate(String key, MapTool tool, Node... buttons) {
    hint.getChildren().setAll(Controls.paragraph(text("tool." + key + ".how")), Controls.spacer());
    hint.getChildren().addAll(buttons);
    map.selection().set(null);
    draft.set(List.of());
    map.tool().set(tool);
    activeToolKey.set(key);
  }

  public void stop() {
    map.tool().set(null);
    draft.set(List.of());
    activeToolKey.set("");
  }
}
