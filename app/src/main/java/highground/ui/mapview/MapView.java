package highground.ui.mapview;

import static highground.rendering.text.Texts.text;

import highground.model.geometry.Point;
import highground.rendering.map.scene.RenderedBackdrop;
import highground.rendering.map.scene.Viewport;
import highground.rendering.map.sheet.MapSheet;
import highground.ui.controls.Controls;
import javafx.geometry.HPos;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.AnchorPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * The map as a control, with its legend, scale bar and zoom buttons. {@link MapModel} says what to
 * show, {@link MapCanvas} draws it, and {@link MapInputHandler} handles the mouse and the keys.
 */
public final class MapView extends Pane {
  private final MapModel model;
  private final LegendView legend;
  private final ScaleBar scaleBar = new ScaleBar();
  private final MapCanvas canvas;

  public MapView(MapModel model) {
    this.model = model;
    legend = new LegendView(model);
    setId("map");
    setFocusTraversable(true);
    setAccessibleText(text("map.accessible"));
    setMinSize(200, 150);
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    setClip(clip);
    canvas = new MapCanvas(model, this, scaleBar::show);
    MapInputHandler input = new MapInputHandler(model, this, canvas);
    getChildren().addAll(canvas.image(), overlays(input), canvas.hoverLabel());
  }

  /** What the map shows at this moment, for export. */
  public MapSheet.Content sheetContent() {
    return new MapSheet.Content(
        model.shownStudy(),
        model.run().get(),
        model.theme().get(),
        model.sketch().get(),
        model.seconds().get(),
        model.camera().visibleArea(),
        canvas.backdrop().get());
  }

  public void collapseLegend() {
    legend.collapse();
  }

  /** Where a place is on the screen; null before the first frame. */
  public @Nullable Point2D screenPositionOf(Point place) {
    Viewport view = canvas.shownView();
    return view == null
        ? null
        : localToScreen(
            view.column(place.x()) / view.pixelRatio(), view.row(place.y()) / view.pixelRatio());
  }

  /**
   * The time of the frame on screen, which is one frame behind the clock; NaN before the first
   * frame.
   */
  public double shownSeconds() {
    return canvas.shownSeconds();
  }

  /** The controls that float over the corners of the map. */
  private Node overlays(MapInputHandler input) {
    VBox zoom =
        new VBox(
            4,
            Controls.iconButton("zoom-in", text("map.zoomIn"), Feather.PLUS, input::zoomIn),
            Controls.iconButton("zoom-out", text("map.zoomOut"), Feather.MINUS, input::zoomOut),
            Controls.iconButton(
                "zoom-fit", text("map.fit"), Feather.MAXIMIZE, model.camera()::fitStudy));
    AnchorPane overlays = new AnchorPane();
    overlays.setPickOnBounds(false);
    overlays.prefWidthProperty().bind(widthProperty());
    overlays.prefHeightProperty().bind(heightProperty());
    pinToCorner(overlays, zoom, Pos.TOP_RIGHT);
    pinToCorner(overlays, legend, Pos.BOTTOM_LEFT);
    Label credit = Controls.label("", "map-card", "credit");
    credit.setId("credit");
    credit.textProperty().bind(canvas.backdrop().map(RenderedBackdrop::credit).orElse(""));
    HBox corner =
        Controls.row(Controls.shownWhile(credit, credit.textProperty().isNotEmpty()), scaleBar);
    corner.setAlignment(Pos.BOTTOM_RIGHT);
    corner.setMouseTransparent(true);
    pinToCorner(overlays, corner, Pos.BOTTOM_RIGHT);
    if (model.shownStudy().invented()) {
      pinToCorner(
          overlays, Controls.label(text("map.invented"), "map-card", "invented"), Pos.TOP_LEFT);
    }
    return overlays;
  }

  private static void pinToCorner(AnchorPane overlays, Node node, Pos corner) {
    boolean left = corner.getHpos() == HPos.LEFT;
    boolean top = corner.getVpos() == VPos.TOP;
    overlays.getChildren().add(node);
    AnchorPane.setLeftAnchor(node, left ? 10.0 : null);
    AnchorPane.setRightAnchor(node, left ? null : 10.0);
    AnchorPane.setTopAnchor(node, top ? 10.0 : null);
    AnchorPane.setBottomAnchor(node, top ? null : 10.0);
  }
}
