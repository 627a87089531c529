package highground.ui.mapview;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.study.Study;
import highground.rendering.map.scene.MapScene;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Picture;
import highground.rendering.map.scene.Probe;
import highground.rendering.map.scene.Selection;
import highground.rendering.map.scene.Sketch;
import highground.rendering.map.scene.TimeScale;
import highground.rendering.map.scene.Underlay;
import highground.rendering.map.scene.Viewport;
import highground.rendering.map.sheet.MapRenderer;
import highground.rendering.map.sheet.MapSheet;
import highground.rendering.theme.Theme;
import highground.results.run.Run;
import highground.ui.controls.Controls;
import highground.ui.jobs.Painter;
import highground.ui.pictures.PictureView;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.AnchorPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * The map, with its gestures. Pictures are drawn in the background; until one comes, the last is
 * slid into place.
 */
public final class MapView extends Pane {
  private static final double ZOOM_STEP = 1.5;
  private static final double KEY_PAN_PIXELS = 60;
  private static final double SNAP_PIXELS = 10;

  private record Frame(
      Picture picture, Viewport view, double seconds, Bounds studyBounds, @Nullable Probe probe) {}

  /** Used on the map's thread alone. */
  private static final class Drawing {
    private @Nullable Study study;
    private @Nullable MapRenderer renderer;
    private Bounds bounds = Bounds.EMPTY;

    @SuppressWarnings(
        "ReferenceEquality") // Comparing two studies by value would walk a whole city.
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
  private final BackdropPainter backdrop = new BackdropPainter();
  private final Drawing drawing = new Drawing();
  private final Painter<Frame> painter =
      new Painter<>(Painter.MAP_THREAD, this::nextDrawing, this::show);
  private final PictureView image = new PictureView();
  private final Affine slide = new Affine();
  private final Label hover = Controls.label("", "map-card");
  private final Legend legend;
  private final ScaleBar scaleBar = new ScaleBar();
  private @Nullable Frame shown;

  private @Nullable Point2D pointer;
  private Point2D dragged = Point2D.ZERO;

  public MapView(MapModel model) {
    this.model = model;
    legend = new Legend(model);
    setId("map");
    setFocusTraversable(true);
    setAccessibleText(text("map.accessible"));
    setMinSize(200, 150);
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    setClip(clip);
    image.getTransforms().add(slide);
    hover.setId("hover");
    hover.setMouseTransparent(true);
    hover.setVisible(false);
    getChildren().add(image);
    addOverlays();
    listen();
    for (ObservableValue<?> cause :
        List.of(
            sceneProperty(),
            model.study(),
            model.seconds(),
            model.run(),
            model.palette(),
            model.selection(),
            model.sketch(),
            model.theme(),
            model.backdrop(),
            backdrop.underlay())) {
      Controls.watch(cause, painter::repaint);
    }
    model
        .tool()
        .subscribe(
            tool -> {
              image.setCursor(tool == null ? Cursor.DEFAULT : Cursor.CROSSHAIR);
              if (tool != null) {
                requestFocus();
              }
            });
    layoutBoundsProperty().subscribe(size -> viewChanged());
    model.camera().chosen().subscribe(view -> viewChanged());
  }

  /** What it shows at this moment. */
  public MapSheet.Subject subject() {
    return new MapSheet.Subject(
        model.shownStudy(),
        model.run().get(),
        model.theme().get(),
        model.sketch().get(),
        model.seconds().get(),
        model.camera().area(),
        backdrop.underlay().get());
  }

  public void foldLegend() {
    legend.fold();
  }

  /** Where a place is on the screen; null before the first picture. */
  public @Nullable Point2D onScreen(Point place) {
    return shown == null
        ? null
        : localToScreen(
            shown.view().column(place.x()) / shown.view().density(),
            shown.view().row(place.y()) / shown.view().density());
  }

  /** The moment on screen, which trails the clock by one drawing; NaN before the first. */
  public double shownSeconds() {
    return shown == null ? Double.NaN : shown.seconds();
  }

  private void addOverlays() {
    VBox zoom =
        new VBox(
            4,
            Controls.iconButton(
                "zoom-in", text("map.zoomIn"), Feather.PLUS, () -> zoomAtCentre(ZOOM_STEP)),
            Controls.iconButton(
                "zoom-out", text("map.zoomOut"), Feather.MINUS, () -> zoomAtCentre(1 / ZOOM_STEP)),
            Controls.iconButton(
                "zoom-fit", text("map.fit"), Feather.MAXIMIZE, model.camera()::fit));
    AnchorPane overlays = new AnchorPane();
    overlays.setPickOnBounds(false);
    overlays.prefWidthProperty().bind(widthProperty());
    overlays.prefHeightProperty().bind(heightProperty());
    pin(overlays, zoom, false, true);
    pin(overlays, legend, true, false);
    Label credit = Controls.label("", "map-card", "credit");
    credit.setId("credit");
    credit.textProperty().bind(backdrop.underlay().map(Underlay::credit).orElse(""));
    HBox corner =
        Controls.row(Controls.shownWhile(credit, credit.textProperty().isNotEmpty()), scaleBar);
    corner.setAlignment(Pos.BOTTOM_RIGHT);
    corner.setMouseTransparent(true);
    pin(overlays, corner, false, false);
    if (model.shownStudy().invented()) {
      pin(overlays, Controls.label(text("map.invented"), "map-card", "invented"), true, true);
    }
    getChildren().addAll(overlays, hover);
  }

  private static void pin(AnchorPane overlays, Node node, boolean left, boolean top) {
    overlays.getChildren().add(node);
    AnchorPane.setLeftAnchor(node, left ? 10.0 : null);
    AnchorPane.setRightAnchor(node, left ? null : 10.0);
    AnchorPane.setTopAnchor(node, top ? 10.0 : null);
    AnchorPane.setBottomAnchor(node, top ? null : 10.0);
  }

  private void listen() {
    image.setOnMousePressed(
        event -> {
          requestFocus();
          dragged = at(event);
        });
    image.setOnMouseDragged(
        event -> {
          MapTool tool = model.tool().get();
          if (tool != null && shown != null && tool.drag(placeAt(at(event), shown))) {
            return;
          }
          Point2D step = at(event).subtract(dragged);
          dragged = at(event);
          pointer = null;
          move(view -> view.panned(step.getX() * view.density(), step.getY() * view.density()));
        });
    image.setOnMouseMoved(event -> pointAt(at(event)));
    image.setOnMouseExited(event -> pointAt(null));
    image.setOnMouseClicked(
        event -> {
          if (event.isStillSincePress()) {
            click(at(event), event.getClickCount());
          }
        });
    setOnScroll(
        event -> zoom(Math.pow(ZOOM_STEP, event.getDeltaY() / 80), event.getX(), event.getY()));
    setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
    setOnKeyPressed(this::keyPressed);
  }

  private Point2D at(MouseEvent event) {
    return sceneToLocal(event.getSceneX(), event.getSceneY());
  }

  private void keyPressed(KeyEvent event) {
    MapTool tool = model.tool().get();
    if (tool != null && tool.press(event.getCode())) {
      event.consume();
      return;
    }
    switch (event.getCode()) {
      case LEFT -> move(view -> view.panned(KEY_PAN_PIXELS, 0));
      case RIGHT -> move(view -> view.panned(-KEY_PAN_PIXELS, 0));
      case UP -> move(view -> view.panned(0, KEY_PAN_PIXELS));
      case DOWN -> move(view -> view.panned(0, -KEY_PAN_PIXELS));
      case PLUS, EQUALS, ADD -> zoomAtCentre(ZOOM_STEP);
      case MINUS, SUBTRACT -> zoomAtCentre(1 / ZOOM_STEP);
      case ENTER -> click(new Point2D(getWidth() / 2, getHeight() / 2), 1);
      case ESCAPE -> model.selection().set(null);
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void pointAt(@Nullable Point2D position) {
    MapTool tool = model.tool().get();
    pointer = tool == null ? position : null;
    if (tool != null && position != null && shown != null) {
      tool.hover(placeAt(position, shown));
    }
    painter.repaint();
  }

  private Point placeAt(Point2D position, Frame frame) {
    Viewport view = viewOf().apply(frame.studyBounds());
    return view.place(position.getX() * view.density(), position.getY() * view.density());
  }

  @SuppressWarnings(
      "ReferenceEquality") // Asks whether this very study, run and theme are still on show.
  private void click(Point2D position, int clickCount) {
    MapTool tool = model.tool().get();
    if (shown != null && tool != null) {
      tool.click(
          placeAt(position, shown),
          SNAP_PIXELS * shown.view().metresPerPixel() * shown.view().density(),
          clickCount);
      return;
    }
    if (shown != null) {
      model.clicked().set(placeAt(position, shown));
    }
    Supplier<Frame> frame = frameWith(position);
    Study study = model.shownStudy();
    Run run = model.run().get();
    Theme theme = model.theme().get();
    if (frame != null) {
      Painter.MAP_THREAD.execute(
          () -> {
            Selection selection = requireNonNull(frame.get().probe()).selection().get();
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

  private void zoomAtCentre(double factor) {
    zoom(factor, getWidth() / 2, getHeight() / 2);
  }

  private void zoom(double factor, double x, double y) {
    move(view -> view.zoomed(factor, x * view.density(), y * view.density()));
  }

  private void move(UnaryOperator<Viewport> change) {
    if (shown != null) {
      model.camera().chosen().set(change.apply(viewOf().apply(shown.studyBounds())));
    }
  }

  /**
   * The view that is wanted now, given the study's bounds, which only the map's thread works out.
   */
  private Function<Bounds, Viewport> viewOf() {
    double density = PictureView.densityAt(this);
    int width = (int) Math.ceil(getWidth() * density);
    int height = (int) Math.ceil(getHeight() * density);
    Viewport fixed = model.camera().chosen().get();
    return bounds ->
        fixed == null
            ? Viewport.fitting(bounds, width, height, density)
            : fixed.resized(width, height, density);
  }

  private void viewChanged() {
    slideIntoPlace();
    painter.repaint();
  }

  private @Nullable Supplier<Frame> nextDrawing() {
    return frameWith(pointer);
  }

  private @Nullable Supplier<Frame> frameWith(@Nullable Point2D position) {
    if (getWidth() < 1 || getHeight() < 1 || getScene() == null) {
      return null;
    }
    Study study = model.shownStudy();
    Function<Bounds, Viewport> viewOf = viewOf();
    Palette palette = model.palette().getValue();
    Run run = model.run().get();
    double seconds = model.seconds().get();
    Selection selection = model.selection().get();
    Sketch sketch = model.sketch().get();
    Underlay underlay = backdrop.underlay().get();
    Theme theme = model.theme().get();
    TimeScale scale = model.timeScale().get();
    return () -> {
      MapRenderer renderer = drawing.rendererOf(study);
      Viewport view = viewOf.apply(drawing.bounds);
      Picture picture =
          renderer.draw(
              new MapScene(view, palette, run, seconds, selection, sketch, underlay, theme, scale));
      return new Frame(
          picture,
          view,
          seconds,
          drawing.bounds,
          position == null
              ? null
              : renderer.probe(position.getX() * view.density(), position.getY() * view.density()));
    };
  }

  private void show(Frame frame) {
    shown = frame;
    // A hidden map that shares the camera must not lend it its size.
    if (Stream.<Node>iterate(this, Objects::nonNull, Node::getParent).allMatch(Node::isVisible)) {
      model.camera().seen(frame.view());
    }
    backdrop.follow(model.backdrop().get(), frame.view());
    image.show(frame.picture(), frame.view().density());
    slideIntoPlace();
    Probe probe = frame.probe();
    hover.setVisible(probe != null && pointer != null && !probe.lines().isEmpty());
    if (probe != null && pointer != null) {
      hover.setText(String.join("\n", probe.lines()));
      hover.autosize();
      double above = pointer.getY() - hover.getHeight() - 12;
      hover.relocate(
          Math.max(4, Math.min(getWidth() - hover.getWidth() - 4, pointer.getX() + 14)),
          above < 4 ? pointer.getY() + 22 : above);
    }
  }

  private void slideIntoPlace() {
    if (shown != null) {
      Viewport view = viewOf().apply(shown.studyBounds());
      Point corner = shown.view().place(0, 0);
      double scale = shown.view().metresPerPixel() / view.metresPerPixel();
      // An exact identity lets the picture be copied to the screen without resampling.
      boolean inPlace = view.equals(shown.view());
      slide.setToTransform(
          scale,
          0,
          inPlace ? 0 : view.column(corner.x()) / view.density(),
          0,
          scale,
          inPlace ? 0 : view.row(corner.y()) / view.density());
      scaleBar.show(view);
    }
  }
}
