package highground.ui.mapview;

import static java.util.Objects.requireNonNull;

import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.study.Study;
import highground.rendering.map.scene.EvacuationTimeScale;
import highground.rendering.map.scene.HoverInfo;
import highground.rendering.map.scene.MapScene;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Picture;
import highground.rendering.map.scene.RenderedBackdrop;
import highground.rendering.map.scene.Selection;
import highground.rendering.map.scene.Sketch;
import highground.rendering.map.scene.Viewport;
import highground.rendering.map.sheet.MapRenderer;
import highground.rendering.theme.Theme;
import highground.results.run.Run;
import highground.ui.controls.Controls;
import highground.ui.jobs.CoalescingTask;
import highground.ui.pictures.PictureView;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;

/**
 * Draws a map in the background and shows the result. Until a new frame is ready, the last frame is
 * moved and scaled to the wanted view, so that panning and zooming feel immediate.
 *
 * <p>A position is in layout units from the top left corner of the map. Call every method on the
 * JavaFX thread.
 */
final class MapCanvas {
  /**
   * One rendered picture of the map.
   *
   * @param hoverInfo what lies under the pointer; null if no position was asked about
   */
  private record Frame(
      Picture picture,
      Viewport view,
      double seconds,
      Bounds studyBounds,
      @Nullable HoverInfo hoverInfo) {}

  /** Keeps the renderer for as long as the study stays the same. Only the map thread uses it. */
  private static final class RendererCache {
    private @Nullable Study study;
    private @Nullable MapRenderer renderer;
    private Bounds bounds = Bounds.EMPTY;

    // Comparing two studies by value is too slow for a city.
    @SuppressWarnings("ReferenceEquality")
    MapRenderer rendererOf(Study wanted) {
      if (renderer == null || study != wanted) {
        study = wanted;
        bounds = wanted.bounds();
        renderer = new MapRenderer(wanted);
      }
      return renderer;
    }
  }

  private final MapModel model;
  private final Region host;
  private final Consumer<Viewport> onViewChanged;
  private final BackdropPainter backdropPainter = new BackdropPainter();
  private final RendererCache rendererCache = new RendererCache();
  private final CoalescingTask<Frame> renderTask =
      new CoalescingTask<>(CoalescingTask.MAP_THREAD, this::nextRenderTask, this::show);
  private final PictureView image = new PictureView();
  private final Affine imageTransform = new Affine();
  private final Label hoverLabel = Controls.label("", "map-card");
  private @Nullable Frame shownFrame;
  private @Nullable Point2D hoverPosition;

  /**
   * Starts to follow the model.
   *
   * @param host the control whose area the map fills
   * @param onViewChanged receives the view each time that the picture is moved, scaled or replaced
   */
  MapCanvas(MapModel model, Region host, Consumer<Viewport> onViewChanged) {
    this.model = model;
    this.host = host;
    this.onViewChanged = onViewChanged;
    image.getTransforms().add(imageTransform);
    hoverLabel.setId("hover");
    hoverLabel.setMouseTransparent(true);
    hoverLabel.setVisible(false);
    for (ObservableValue<?> dependency :
        List.of(
            host.sceneProperty(),
            model.study(),
            model.seconds(),
            model.run(),
            model.palette(),
            model.selection(),
            model.sketch(),
            model.theme(),
            model.backdrop(),
            backdropPainter.rendered())) {
      Controls.runNowAndOnChange(dependency, renderTask::request);
    }
    host.layoutBoundsProperty().subscribe(size -> viewChanged());
    model.camera().chosenView().subscribe(view -> viewChanged());
  }

  Node image() {
    return image;
  }

  Node hoverLabel() {
    return hoverLabel;
  }

  ReadOnlyObjectProperty<@Nullable RenderedBackdrop> backdrop() {
    return backdropPainter.rendered();
  }

  /** The view of the frame on screen; null before the first frame. */
  @Nullable Viewport shownView() {
    return shownFrame == null ? null : shownFrame.view();
  }

  /** The time of the frame on screen; NaN before the first frame. */
  double shownSeconds() {
    return shownFrame == null ? Double.NaN : shownFrame.seconds();
  }

  /** The view that the next frame will have; null before the first frame. */
  @Nullable Viewport wantedView() {
    return shownFrame == null ? null : viewForStudyBounds().apply(shownFrame.studyBounds());
  }

  /** From the next frame on, a label describes what lies at this position. Null hides the label. */
  void setHoverPosition(@Nullable Point2D position) {
    hoverPosition = position;
  }

  void repaint() {
    renderTask.request();
  }

  /** Finds what lies at a position, in the background, and then selects it. */
  // The selection is valid only for the very study, run and theme in which it was found.
  @SuppressWarnings("ReferenceEquality")
  void selectAt(Point2D position) {
    Supplier<Frame> task = renderTask(position);
    Study study = model.shownStudy();
    Run run = model.run().get();
    Theme theme = model.theme().get();
    if (task != null) {
      CoalescingTask.MAP_THREAD.execute(
          () -> {
            Selection selection = requireNonNull(task.get().hoverInfo()).selection().get();
            Platform.runLater(
                () -> {
                  if (study == model.shownStudy()
                      && run == model.run().get()
                      && theme == model.theme().get()) {
                    model.selection().set(selection);
                  }
                });
          });
    }
  }

  /** Gives the wanted view for the bounds of a study. The bounds are computed on the map thread. */
  private Function<Bounds, Viewport> viewForStudyBounds() {
    double pixelRatio = PictureView.pixelRatioOf(host);
    int width = (int) Math.ceil(host.getWidth() * pixelRatio);
    int height = (int) Math.ceil(host.getHeight() * pixelRatio);
    Viewport chosenView = model.camera().chosenView().get();
    return bounds ->
        chosenView == null
            ? Viewport.fitting(bounds, width, height, pixelRatio)
            : chosenView.resized(width, height, pixelRatio);
  }

  private void viewChanged() {
    alignImageWithView();
    renderTask.request();
  }

  private @Nullable Supplier<Frame> nextRenderTask() {
    return renderTask(hoverPosition);
  }

  /**
   * Reads the model on the JavaFX thread, and returns the work for the map thread. Returns null
   * while the map has no size or no scene.
   */
  private @Nullable Supplier<Frame> renderTask(@Nullable Point2D position) {
    if (host.getWidth() < 1 || host.getHeight() < 1 || host.getScene() == null) {
      return null;
    }
    Study study = model.shownStudy();
    Function<Bounds, Viewport> viewForStudyBounds = viewForStudyBounds();
    Palette palette = model.palette().getValue();
    Run run = model.run().get();
    double seconds = model.seconds().get();
    Selection selection = model.selection().get();
    Sketch sketch = model.sketch().get();
    RenderedBackdrop renderedBackdrop = backdropPainter.rendered().get();
    Theme theme = model.theme().get();
    EvacuationTimeScale scale = model.timeScale().get();
    return () -> {
      MapRenderer renderer = rendererCache.rendererOf(study);
      Viewport view = viewForStudyBounds.apply(rendererCache.bounds);
      Picture picture =
          renderer.draw(
              new MapScene(
                  view, palette, run, seconds, selection, sketch, renderedBackdrop, theme, scale));
      return new Frame(
          picture,
          view,
          seconds,
          rendererCache.bounds,
          position == null
              ? null
              : renderer.hoverInfoAt(
                  position.getX() * view.pixelRatio(), position.getY() * view.pixelRatio()));
    };
  }

  private void show(Frame frame) {
    shownFrame = frame;
    // Several maps can share a camera. Only a visible map may tell the camera its size.
    if (Stream.<Node>iterate(host, Objects::nonNull, Node::getParent).allMatch(Node::isVisible)) {
      model.camera().viewShown(frame.view());
    }
    backdropPainter.request(model.backdrop().get(), frame.view());
    image.show(frame.picture(), frame.view().pixelRatio());
    alignImageWithView();
    showHoverLabel(frame.hoverInfo());
  }

  private void showHoverLabel(@Nullable HoverInfo hoverInfo) {
    hoverLabel.setVisible(
        hoverInfo != null && hoverPosition != null && !hoverInfo.lines().isEmpty());
    if (hoverInfo != null && hoverPosition != null) {
      hoverLabel.setText(String.join("\n", hoverInfo.lines()));
      hoverLabel.autosize();
      double above = hoverPosition.getY() - hoverLabel.getHeight() - 12;
      hoverLabel.relocate(
          Math.max(
              4, Math.min(host.getWidth() - hoverLabel.getWidth() - 4, hoverPosition.getX() + 14)),
          above < 4 ? hoverPosition.getY() + 22 : above);
    }
  }

  private void alignImageWithView() {
    if (shownFrame != null) {
      Viewport view = viewForStudyBounds().apply(shownFrame.studyBounds());
      Point corner = shownFrame.view().place(0, 0);
      double scale = shownFrame.view().metresPerPixel() / view.metresPerPixel();
      // An exact identity lets the picture be copied to the screen without resampling.
      boolean inPlace = view.equals(shownFrame.view());
      imageTransform.setToTransform(
          scale,
          0,
          inPlace ? 0 : view.column(corner.x()) / view.pixelRatio(),
          0,
          scale,
          inPlace ? 0 : view.row(corner.y()) / view.pixelRatio());
      onViewChanged.accept(view);
    }
  }
}
