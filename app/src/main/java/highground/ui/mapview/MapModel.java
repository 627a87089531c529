package highground.ui.mapview;

import highground.formats.backdrop.Backdrop;
import highground.model.geometry.Point;
import highground.model.study.Study;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Selection;
import highground.rendering.map.scene.Sketch;
import highground.rendering.map.scene.TimeScale;
import highground.rendering.theme.Theme;
import highground.results.run.Run;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** What a map shows. Whoever owns the map sets or binds these. */
public final class MapModel {
  private final ObjectProperty<Study> study;
  private final ObservableValue<Palette> palette;
  private final Camera camera;
  private final ObjectProperty<@Nullable Run> run = new SimpleObjectProperty<>();
  private final DoubleProperty seconds = new SimpleDoubleProperty();
  private final ObjectProperty<@Nullable Selection> selection = new SimpleObjectProperty<>();
  private final ObjectProperty<Sketch> sketch = new SimpleObjectProperty<>(Sketch.NONE);
  private final ObjectProperty<@Nullable Backdrop> backdrop = new SimpleObjectProperty<>();

  private final ObjectProperty<@Nullable Theme> theme = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable MapTool> tool = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable TimeScale> timeScale = new SimpleObjectProperty<>();

  private final ObjectProperty<@Nullable Point> clicked = new SimpleObjectProperty<>();

  public MapModel(Study study, ObservableValue<Palette> palette, Camera camera) {
    this.study = new SimpleObjectProperty<>(study);
    this.palette = palette;
    this.camera = camera;
    // A selection's numbers mean nothing in another study or run.
    run.addListener(
        (InvalidationListener)
            changed -> {
              run.get();
              selection.set(null);
            });
    this.study.addListener(
        (InvalidationListener)
            changed -> {
              this.study.get();
              selection.set(run.get() == null ? null : selection.get());
            });
  }

  /** The run's study if there is a run. */
  public Study shownStudy() {
    Run shown = run.get();
    return shown == null ? study.get() : shown.study();
  }

  /** Selects something, and brings it into view. */
  public void pointAt(Selection target) {
    selection.set(target);
    camera.show(target.place(), true);
  }

  /** Shown while there is no run. */
  public ObjectProperty<Study> study() {
    return study;
  }

  public ObjectProperty<@Nullable Run> run() {
    return run;
  }

  public DoubleProperty seconds() {
    return seconds;
  }

  public ObservableValue<Palette> palette() {
    return palette;
  }

  public Camera camera() {
    return camera;
  }

  public ObjectProperty<@Nullable Selection> selection() {
    return selection;
  }

  public ObjectProperty<Sketch> sketch() {
    return sketch;
  }

  public ObjectProperty<@Nullable Backdrop> backdrop() {
    return backdrop;
  }

  public ObjectProperty<@Nullable Theme> theme() {
    return theme;
  }

  /** While there is one, it gets the clicks. */
  public ObjectProperty<@Nullable MapTool> tool() {
    return tool;
  }

  /** Where the last click fell that no tool took. */
  public ObjectProperty<@Nullable Point> clicked() {
    return clicked;
  }

  /** The colours of time needed; null for the run's own. Set it before the run. */
  public ObjectProperty<@Nullable TimeScale> timeScale() {
    return timeScale;
  }

  /** Sketches the edits of whichever run it shows, with some figures on top. */
  public void sketchRunUnder(ObservableValue<List<Sketch.Figure>> figures) {
    sketch()
        .bind(
            Bindings.createObjectBinding(
                () -> {
                  Run shown = run().get();
                  return (shown == null ? Sketch.NONE : Sketch.of(shown.scenario().situation()))
                      .plus(figures.getValue());
                },
                run(),
                figures));
  }
}
