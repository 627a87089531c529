package highground.ui.editor;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.model.editing.StreetFinder;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.rendering.map.scene.Sketch;
import highground.results.run.Run;
import highground.ui.controls.Controls;
import highground.ui.mapview.MapModel;
import highground.ui.mapview.MapToolController;
import highground.ui.session.Session;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The toolbar for editing a scenario. It also draws the scenario's edits on the map. */
public final class Editor extends VBox {

  private final MapModel map;
  private final EditDialogs dialogs;
  private final MapToolController mapTools;
  private final ObjectProperty<List<Sketch.Element>> route = new SimpleObjectProperty<>(List.of());

  public Editor(Session session) {

    map = session.map();
    mapTools = new MapToolController(map, session.jobs().quick()::report);
    dialogs = new EditDialogs(session, () -> getScene().getWindow());
    Button undo =
        Controls.iconButton(
            "undo", text("tool.undo"), Feather.ROTATE_CCW, session.scenarios()::undo);
    Button redo =
        Controls.iconButton(
            "redo", text("tool.redo"), Feather.ROTATE_CW, session.scenarios()::redo);
    undo.disableProperty().bind(session.scenarios().cannotUndo());
    redo.disableProperty().bind(session.scenarios().cannotRedo());
    HBox bar = Controls.row(undo, redo, new Separator(Orientation.VERTICAL));
    bar.getStyleClass().add("tool-bar");
    for (Tool tool : EnumSet.complementOf(EnumSet.of(Tool.MOVE))) {
      bar.getChildren()
          .add(
              mapTools.button(
                  tool.key(),
                  tool.icon(),
                  () ->
                      start(
                          tool,
                          points ->
                              dialogs.edit(
                                  null, tool.editFrom(points, session.edited().get().study())))));
    }
    bar.getChildren()
        .addAll(
            Controls.spacer(),
            Controls.label(text("tool.select"), Styles.TEXT_MUTED, Styles.TEXT_SMALL));

    getChildren().add(bar);
    map.sketch()
        .bind(
            Bindings.createObjectBinding(
                () -> {
                  Run run = map.run().get();
                  return Sketch.of(
                          (run == null ? session.scenario().get() : run.scenario()).situation())
                      .plus(route.get())
                      .plus(mapTools.draft().get());
                },
                map.run(),
                session.scenario(),
                mapTools.draft(),
                route));
    session.scenarios().revision().subscribe(revision -> mapTools.stop());
  }

  public Node hint() {
    return mapTools.hint();
  }

  EditDialogs dialogs() {
    return dialogs;
  }

  /** Draws one person's route on top of the edits. */
  void showRoute(List<Sketch.Element> elements) {
    route.set(elements);
  }

  void start(Tool tool, Consumer<List<Point>> finished) {
    Network network = map.shownStudy().network();
    mapTools.startDrawing(
        tool.key(),
        tool.minPoints(),
        (place, reachMetres) -> {
          int link =
              tool == Tool.FOOTPATH
                  ? StreetFinder.nearestLink(network, place, reachMetres)
                  : Link.NONE;
          Polyline street = link == Link.NONE ? null : network.link(link).shape();
          return street == null ? place : street.pointAt(street.nearestAlongMetres(place));
        },
        finished);
  }
}
