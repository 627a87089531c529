package highground.ui.mapview;

import highground.model.geometry.Point;
import highground.rendering.map.scene.Viewport;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * Turns mouse, touchpad and keyboard input on a map into panning, zooming and selecting. While a
 * {@link MapTool} is active, the tool gets the input first.
 */
final class MapInputHandler {
  private static final double ZOOM_STEP = 1.5;
  private static final double KEY_PAN_PIXELS = 60;
  private static final double SNAP_PIXELS = 10;

  private final MapModel model;
  private final Region host;
  private final MapCanvas canvas;
  private Point2D lastDragPosition = Point2D.ZERO;

  /** Starts to listen to {@code host}, the control whose area the map fills. */
  MapInputHandler(MapModel model, Region host, MapCanvas canvas) {
    this.model = model;
    this.host = host;
    this.canvas = canvas;
    Node image = canvas.image();
    image.setOnMousePressed(
        event -> {
          host.requestFocus();
          lastDragPosition = positionOf(event);
        });
    image.setOnMouseDragged(event -> drag(positionOf(event)));
    image.setOnMouseMoved(event -> hover(positionOf(event)));
    image.setOnMouseExited(event -> hover(null));
    image.setOnMouseClicked(
        event -> {
          if (event.isStillSincePress()) {
            click(positionOf(event), event.getClickCount());
          }
        });
    host.setOnScroll(
        event -> zoom(Math.pow(ZOOM_STEP, event.getDeltaY() / 80), event.getX(), event.getY()));
    host.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
    host.setOnKeyPressed(this::keyPressed);
    model
        .tool()
        .subscribe(
            tool -> {
              image.setCursor(tool == null ? Cursor.DEFAULT : Cursor.CROSSHAIR);
              if (tool != null) {
                host.requestFocus();
              }
            });
  }

  void zoomIn() {
    zoom(ZOOM_STEP, host.getWidth() / 2, host.getHeight() / 2);
  }

  void zoomOut() {
    zoom(1 / ZOOM_STEP, host.getWidth() / 2, host.getHeight() / 2);
  }

  private Point2D positionOf(MouseEvent event) {
    return host.sceneToLocal(event.getSceneX(), event.getSceneY());
  }

  /** The place in the study under a position on the map; null before the first frame. */
  private @Nullable Point placeAt(Point2D position) {
    Viewport view = canvas.wantedView();
    return view == null
        ? null
        : view.place(position.getX() * view.pixelRatio(), position.getY() * view.pixelRatio());
  }

  private void keyPressed(KeyEvent event) {
    MapTool tool = model.tool().get();
    if (tool != null && tool.keyPressed(event.getCode())) {
      event.consume();
      return;
    }
    switch (event.getCode()) {
      case LEFT -> changeView(view -> view.panned(KEY_PAN_PIXELS, 0));
      case RIGHT -> changeView(view -> view.panned(-KEY_PAN_PIXELS, 0));
      case UP -> changeView(view -> view.panned(0, KEY_PAN_PIXELS));
      case DOWN -> changeView(view -> view.panned(0, -KEY_PAN_PIXELS));
      case PLUS, EQUALS, ADD -> zoomIn();
      case MINUS, SUBTRACT -> zoomOut();
      case ENTER -> click(new Point2D(host.getWidth() / 2, host.getHeight() / 2), 1);
      case ESCAPE -> model.selection().set(null);
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void drag(Point2D position) {
    MapTool tool = model.tool().get();
    Point place = placeAt(position);
    if (tool != null && place != null && tool.drag(place)) {
      return;
    }
    Point2D step = position.subtract(lastDragPosition);
    lastDragPosition = position;
    canvas.setHoverPosition(null);
    changeView(
        view -> view.panned(step.getX() * view.pixelRatio(), step.getY() * view.pixelRatio()));
  }

  /** The position is null when the pointer has left the map. */
  private void hover(@Nullable Point2D position) {
    MapTool tool = model.tool().get();
    Point place = position == null ? null : placeAt(position);
    canvas.setHoverPosition(tool == null ? position : null);
    if (tool != null && place != null) {
      tool.hover(place);
    }
    canvas.repaint();
  }

  private void click(Point2D position, int clickCount) {
    MapTool tool = model.tool().get();
    Point place = placeAt(position);
    Viewport shownView = canvas.shownView();
    if (tool != null && place != null && shownView != null) {
      tool.click(
          place, SNAP_PIXELS * shownView.metresPerPixel() * shownView.pixelRatio(), clickCount);
      return;
    }
    if (place != null) {
      model.lastClickedPlace().set(place);
    }
    canvas.selectAt(position);
  }

  private void zoom(double factor, double x, double y) {
    changeView(view -> view.zoomed(factor, x * view.pixelRatio(), y * view.pixelRatio()));
  }

  private void changeView(UnaryOperator<Viewport> change) {
    Viewport view = canvas.wantedView();
    if (view != null) {
      model.camera().chosenView().set(change.apply(view));
    }
  }
}
