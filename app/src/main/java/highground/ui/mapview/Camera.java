package highground.ui.mapview;

import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.rendering.map.scene.Viewport;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Where one or more maps look. */
public final class Camera {
  private static final double CLOSE_METRES_PER_PIXEL = 2;

  private final ObjectProperty<@Nullable Viewport> chosen = new SimpleObjectProperty<>();
  private @Nullable Viewport shown;
  private @Nullable Bounds wanted;

  /** Null while the maps follow their size to show the whole study. */
  ObjectProperty<@Nullable Viewport> chosen() {
    return chosen;
  }

  void seen(Viewport view) {
    shown = view;
    if (wanted != null) {
      lookAt(wanted);
    }
  }

  /** Brings a place into view if it is not; or zooms in on it. */
  public void show(Point place, boolean zoom) {
    Viewport view = shown;
    if (view != null && zoom) {
      chosen.set(
          view.zoomed(
                  Math.max(1, view.metresPerPixel() * view.density() / CLOSE_METRES_PER_PIXEL),
                  0,
                  0)
              .centredOn(place));
    } else if (view != null && !view.shows(place)) {
      chosen.set(view.centredOn(place));
    }
  }

  /** What is in view; null while that is the whole study. */
  public @Nullable Bounds area() {
    Viewport view = shown;
    // Fitting adds a margin, which must not grow each time that an area is shown again.
    return view == null || chosen.get() == null
        ? null
        : Bounds.EMPTY
            .including(view.place(0, 0).towards(view.centre(), 1 - 1 / Viewport.MARGIN))
            .including(
                view.place(view.width(), view.height())
                    .towards(view.centre(), 1 - 1 / Viewport.MARGIN));
  }

  /** Before the first picture, it does so as soon as there is one. */
  public void lookAt(@Nullable Bounds area) {
    wanted = shown == null ? area : null;
    chosen.set(
        area == null || shown == null
            ? null
            : Viewport.fitting(area, shown.width(), shown.height(), shown.density()));
  }

  public void fit() {
    chosen.set(null);
  }
}
