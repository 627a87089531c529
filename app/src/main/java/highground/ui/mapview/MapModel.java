package highground.ui.mapview;

import highground.formats.backdrop.Backdrop;
import highground.model.geometry.Point;
import highground.model.study.Study;
import highground.rendering.map.scene.EvacuationTimeScale;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Selection;
import highground.rendering.map.scene.Sketch;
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

/** The properties that say what a map shows. The view that owns the map sets or binds them. */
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
  private final ObjectProperty<@Nullable EvacuationTimeScale> timeScale =
      new SimpleObjectProperty<>();

  private final ObjectProperty<@Nullable Point> lastClickedPlace = new SimpleObjectProperty<>();

  public MapModel(Study study, ObservableValue<Palette> palette, Camera camera) {
    this.study = new SimpleObjectProperty<>(study);
    this.palette = palette;
    this.camera = camera;
    // The indices in a selection are not valid in another study or run.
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

  /** The study of the run if there is a run, or else {@link #study()}. */
  public Study shownStudy() {
    Run shown = run.get();
    return shown == null ? study.get() : shown.study();
  }

  /** Selects something, and brings it into view. */
  public void selectAndZoomTo(Selection target) {
    selection.set(target);
    camera.bringIntoView(target.place(), true);
  }

  /** The study that is shown while there is no run. */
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

  /** The active tool, which receives the clicks; null for none. */
  public ObjectProperty<@Nullable MapTool> tool() {
    return tool;
  }

  /** The place of the last click that no tool received. */
  public ObjectProperty<@Nullable Point> lastClickedPlace() {
    return lastClickedPlace;
  }

  /**
   * The range of evacuation times for the colours; null for the range of the run itself. Set it
   * before setting the run.
   */
  public ObjectProperty<@Nullable EvacuationTimeScale> timeScale() {
    return timeScale;
  }

  /** Binds the sketch to the edits of the run that is shown, with extra elements on top. */
  public void bindSketchToRunEdits(ObservableValue<List<Sketch.Element>> extraElements) {
    sketch()
        .bind(
            Bindings.createObjectBinding(
                () -> {
                  Run shown = run().get();
                  return (shown == null ? Sketch.NONE : Sketch.of(shown.scenario().situation()))
                      .plus(extraElements.getValue());
                },
                run(),
                extraElements));
  }
}
