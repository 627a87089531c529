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

/** The tool that a map's clicks go to, its buttons, and the hint that says how to use it. */
public final class Pen {
  private final MapModel map;
  private final Consumer<Throwable> report;
  private final StringProperty active = new SimpleStringProperty("");
  private final ObjectProperty<List<Sketch.Figure>> draft = new SimpleObjectProperty<>(List.of());
  private final HBox hint = Controls.row();

  public Pen(MapModel map, Consumer<Throwable> report) {
    this.map = map;
    this.report = report;
    hint.getStyleClass().add("tool-hint");
    hint.setMaxHeight(Region.USE_PREF_SIZE);
    Controls.shownWhile(hint, active.isNotEmpty());
  }

  /** It floats over the map, so that the map does not move under the pointer. */
  public Node hint() {
    return hint;
  }

  /** What has been drawn so far. */
  public ReadOnlyObjectProperty<List<Sketch.Figure>> draft() {
    return draft;
  }

  /** It is down while the tool of that key is in use. */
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
    active.subscribe(now -> button.setSelected(now.equals(key)));
    return button;
  }

  /** A button to click one point, or the corners of an area. */
  public ToggleButton button(
      String key, Ikon icon, int leastPoints, Consumer<List<Point>> finished) {
    return button(key, icon, () -> draw(key, leastPoints, (place, reachMetres) -> place, finished));
  }

  /** {@code snap} gets a click and how far it may have missed. */
  public void draw(
      String key,
      int leastPoints,
      BiFunction<Point, Double, Point> snap,
      Consumer<List<Point>> finished) {
    Drawing drawing =
        new Drawing(
            leastPoints,
            snap,
            draft::set,
            points -> {
              stop();
              try {
                if (!points.isEmpty()) {
                  finished.accept(points);
                }
              } catch (BadInputException e) {
                report.accept(e);
              }
            });
    Button finish =
        Controls.button("finish-drawing", text("tool.finish"), Feather.CHECK, drawing::finish);
    finish.disableProperty().bind(drawing.isTooShort());
    use(
        key,
        drawing,
        Controls.shownWhile(finish, new SimpleBooleanProperty(leastPoints > 1)),
        Controls.button("stop-drawing", text("job.cancel"), Feather.X, this::stop));
  }

  /**
   * A tool that stays in use. {@code touched} gets each click, and with {@code paints} each point
   * of a drag, with how far it may have missed.
   */
  public void touch(String key, boolean paints, ObjDoubleConsumer<Point> touched) {
    use(
        key,
        new MapTool() {
          @Override
          public void click(Point place, double reachMetres, int clickCount) {
            touched.accept(place, reachMetres);
          }

          @Override
          public void hover(Point place) {}

          @Override
          public boolean drag(Point place) {
            if (paints) {
              touched.accept(place, 0);
            }
            return paints;
          }

          @Override
          public boolean press(KeyCode pressed) {
            if (pressed == KeyCode.ESCAPE) {
              stop();
            }
            return pressed == KeyCode.ESCAPE;
          }
        },
        Controls.button("finish-drawing", text("tool.finish"), Feather.CHECK, this::stop));
  }

  private void use(String key, MapTool tool, Node... buttons) {
    hint.getChildren().setAll(Controls.paragraph(text("tool." + key + ".how")), Controls.spring());
    hint.getChildren().addAll(buttons);
    map.selection().set(null);
    draft.set(List.of());
    map.tool().set(tool);
    active.set(key);
  }

  public void stop() {
    map.tool().set(null);
    draft.set(List.of());
    active.set("");
  }
}
