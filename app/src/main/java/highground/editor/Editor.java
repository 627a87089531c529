package highground.editor;

import static highground.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.controls.Controls;
import highground.flood.Water;
import highground.geometry.Point;
import highground.geometry.Polyline;
import highground.geometry.Ring;
import highground.input.BadInputException;
import highground.map.Sketch;
import highground.mapview.MapModel;
import highground.run.Run;
import highground.scenario.Edit;
import highground.session.Session;
import highground.shelter.Destination;
import highground.study.Study;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tools over the map, and what the edits look like on it. */
public final class Editor extends VBox {
  private final Session session;
  private final MapModel map;
  private final EditDialogs dialogs;
  private final ObjectProperty<@Nullable Tool> active = new SimpleObjectProperty<>();
  private final ObjectProperty<List<Sketch.Figure>> draft = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<List<Sketch.Figure>> route = new SimpleObjectProperty<>(List.of());
  private final HBox hint = Controls.row();

  public Editor(Session session) {
    this.session = session;
    map = session.map();
    dialogs = new EditDialogs(session, () -> getScene().getWindow());
    Button undo =
        Controls.iconButton("undo", text("tool.undo"), Feather.ROTATE_CCW, session.book()::undo);
    Button redo =
        Controls.iconButton("redo", text("tool.redo"), Feather.ROTATE_CW, session.book()::redo);
    undo.disableProperty().bind(session.book().cannotUndo());
    redo.disableProperty().bind(session.book().cannotRedo());
    HBox bar = Controls.row(undo, redo, new Separator(Orientation.VERTICAL));
    bar.getStyleClass().add("tool-bar");
    for (Tool tool : EnumSet.complementOf(EnumSet.of(Tool.MOVE))) {
      ToggleButton button = new ToggleButton(text("tool." + tool.key()), new FontIcon(tool.icon()));
      button.setId("tool-" + tool.key());
      button.setTooltip(new Tooltip(text("tool." + tool.key() + ".how")));
      button.setOnAction(
          event -> {
            if (button.isSelected()) {
              start(tool, points -> dialogs.edit(null, drawn(tool, points)));
            } else {
              stop();
            }
          });
      active.subscribe(now -> button.setSelected(now == tool));
      bar.getChildren().add(button);
    }
    bar.getChildren()
        .addAll(
            Controls.spring(),
            Controls.label(text("tool.select"), Styles.TEXT_MUTED, Styles.TEXT_SMALL));
    hint.getStyleClass().add("tool-hint");
    hint.setMaxHeight(USE_PREF_SIZE);
    getChildren().add(bar);
    map.sketch()
        .bind(
            Bindings.createObjectBinding(
                () -> {
                  Run run = map.run().get();
                  return Sketch.of(
                          (run == null ? session.scenario().get() : run.scenario()).situation())
                      .plus(route.get())
                      .plus(draft.get());
                },
                map.run(),
                session.scenario(),
                draft,
                route));
    session.book().turns().subscribe(turn -> stop());
  }

  /** Says how to draw. It floats over the map, so that the map does not move under the pointer. */
  public Node hint() {
    return Controls.shownWhile(hint, active.isNotNull());
  }

  EditDialogs dialogs() {
    return dialogs;
  }

  /** One person's way, on top of the edits. */
  void showRoute(List<Sketch.Figure> figures) {
    route.set(figures);
  }

  void start(Tool tool, Consumer<List<Point>> finished) {
    Drawing drawing =
        new Drawing(
            tool,
            map.shownStudy().network(),
            draft::set,
            points -> {
              stop();
              try {
                if (!points.isEmpty()) {
                  finished.accept(points);
                }
              } catch (BadInputException e) {
                session.lanes().quick().report(e);
              }
            });
    Button finish =
        Controls.button("finish-drawing", text("tool.finish"), Feather.CHECK, drawing::finish);
    finish.disableProperty().bind(drawing.isTooShort());
    hint.getChildren()
        .setAll(
            Controls.paragraph(text("tool." + tool.key() + ".how")),
            Controls.spring(),
            Controls.shownWhile(finish, new SimpleBooleanProperty(tool.leastPoints() > 1)),
            Controls.button("stop-drawing", text("job.cancel"), Feather.X, this::stop));
    map.selection().set(null);
    draft.set(List.of());
    map.tool().set(drawing);
    active.set(tool);
  }

  private void stop() {
    map.tool().set(null);
    draft.set(List.of());
    active.set(null);
  }

  /** With the values that its dialog starts from. */
  private Edit drawn(Tool tool, List<Point> points) {
    Study study = session.edited().get().study();
    return switch (tool) {
      case FOOTPATH -> footpath(Polyline.through(points), study.water());
      case SHELTER, MOVE ->
          new Edit.NewShelter(freeName("tool.shelterName", study), points.get(0), 500);
      case AREA -> new Edit.SafeArea(freeName("tool.areaName", study), Ring.through(points));
      case PEOPLE -> new Edit.People(points.get(0), 100);
      case ZONE -> new Edit.Stage(Ring.through(points), 600, false);
    };
  }

  /** A way over water that is there from the start can only be a raised bridge. */
  private static Edit footpath(Polyline line, @Nullable Water water) {
    boolean overWater =
        water != null
            && water.detail() == Water.Detail.OVER_TIME
            && water.arrivals().secondsAlong(line) <= water.streets().frameSeconds(0);
    return new Edit.Footpath(line, 3, overWater, overWater);
  }

  private static String freeName(String key, Study study) {
    Set<String> taken =
        study.destinations().stream().map(Destination::name).collect(Collectors.toSet());
    return Stream.iterate(1, number -> number + 1)
        .map(number -> text(key, number))
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }
}
