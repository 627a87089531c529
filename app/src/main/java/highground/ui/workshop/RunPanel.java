package highground.ui.workshop;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.rendering.map.scene.EvacuationTimeScale;
import highground.rendering.map.scene.Sketch;
import highground.rendering.text.Formatting;
import highground.results.run.EvacuationCurve;
import highground.results.run.Run;
import highground.ui.controls.Controls;
import highground.ui.mapview.MapModel;
import highground.ui.mapview.MapView;
import highground.ui.session.Session;
import java.util.List;
import java.util.function.ToIntBiFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One run in a workshop: its name and large counters, above its map. */
final class RunPanel extends BorderPane {
  private final MapModel map;
  private final Label name = Controls.label("", "run-name");
  private final ObjectProperty<List<Sketch.Element>> walkerSketch =
      new SimpleObjectProperty<>(List.of());

  RunPanel(Session session, String id) {
    map = session.newMap();
    MapView view = new MapView(map);
    view.collapseLegend();
    view.lookupAll(".button").forEach(button -> button.setVisible(false));
    map.bindSketchToRunEdits(walkerSketch);
    HBox counters =
        new HBox(
            counter(id + "-safe", "counter.safe", EvacuationCurve::safeBy),
            counter(
                id + "-rest",
                "counter.rest",
                (curve, at) -> curve.people() - curve.safeBy(at) - curve.caughtBy(at)),
            counter(id + "-caught", "counter.caught", EvacuationCurve::caughtBy));
    counters.setMinWidth(USE_PREF_SIZE);
    HBox head = Controls.row(name, Controls.spacer(), counters);
    head.getStyleClass().add("side-head");
    setTop(head);
    setCenter(view);
    setPrefWidth(200);
    setMinWidth(200);
    HBox.setHgrow(this, Priority.ALWAYS);
    Controls.shownWhile(this, map.run().isNotNull());
  }

  private Node counter(String id, String key, ToIntBiFunction<EvacuationCurve, Integer> count) {
    Label number = Controls.label("", "big-counter", key.replace('.', '-'));
    number.setId(id);
    number
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                () -> {
                  Run run = map.run().get();
                  return run == null
                      ? ""
                      : Formatting.number(count.applyAsInt(run.curve(), (int) map.seconds().get()));
                },
                map.run(),
                map.seconds()));
    VBox tile = new VBox(number, Controls.label(text(key), Styles.TEXT_MUTED));
    tile.getStyleClass().add("big-tile");
    return tile;
  }

  void show(@Nullable Run run, @Nullable EvacuationTimeScale scale) {
    map.timeScale().set(scale);
    map.run().set(run);
    name.setText(run == null ? "" : run.scenario().name());
  }

  MapModel map() {
    return map;
  }

  ObjectProperty<List<Sketch.Element>> walkerSketch() {
    return walkerSketch;
  }
}
