package highground.ui.mapview;

import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.rendering.map.scene.Viewport;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The part of the study that a map shows. Maps that share a camera pan and zoom together. */
public final class Camera {
  private static final double ZOOMED_IN_METRES_PER_PIXEL = 2;

  private final ObjectProperty<@Nullable Viewport> chosenView = new SimpleObjectProperty<>();
  private @Nullable Viewport shownView;
  private @Nullable Bounds pendingArea;

  /**
   * The view that was chosen by panning or zooming. Null while the maps fit the whole study into
   * their size.
   */
  ObjectProperty<@Nullable Viewport> chosenView() {
    return chosenView;
  }

  /** Tells the camera which view a map has drawn. */
  void viewShown(Viewport view) {
    shownView = view;
    if (pendingArea != null) {
      fitArea(pendingArea);
    }
  }

  /**
   * With {@code zoom}, centres a place and zooms in on it. Otherwise it centres the place only if
   * the place is out of view.
   */
  public void bringIntoView(Point place, boolean zoom) {
    Viewport view = shownView;
    if (view != null && zoom) {
      chosenView.set(
          view.zoomed(
                  Math.max(
                      1, view.metresPerPixel() * view.pixelRatio() / ZOOMED_IN_METRES_PER_PIXEL),
                  0,
                  0)
              .centredOn(place));
    } else if (view != null && !view.shows(place)) {
      chosenView.set(view.centredOn(place));
    }
  }

  /** The visible area; null while the map fits the whole study. */
  public @Nullable Bounds visibleArea() {
    Viewport view = shownView;
    // Remove the margin that fitting adds. Otherwise the area would grow each time that it is shown
    // again.
    return view == null || chosenView.get() == null
        ? null
        : Bounds.EMPTY
            .including(view.place(0, 0).towards(view.centre(), 1 - 1 / Viewport.FIT_MARGIN))
            .including(
                view.place(view.width(), view.height())
                    .towards(view.centre(), 1 - 1 / Viewport.FIT_MARGIN));
  }

  /**
   * Fits the view to an area, or to the whole study if the area is null. Before the first frame,
   * the request waits until that frame is drawn.
   */
  public void fitArea(@Nullable Bounds area) {
    pendingArea = shownView == null ? area : null;
    chosenView.set(
        area == null || shownView == null
            ? null
            : Viewport.fitting(
                area, shownView.width(), shownView.height(), shownView.pixelRatio()));
  }

  public void fitStudy() {
    chosenView.set(null);
  }
}
