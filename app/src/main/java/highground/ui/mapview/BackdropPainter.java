package highground.ui.mapview;

import highground.formats.backdrop.Backdrop;
import highground.model.validation.BadInputException;
import highground.rendering.map.scene.Underlay;
import highground.rendering.map.scene.Viewport;
import highground.ui.jobs.Painter;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/**
 * Draws the backdrop for the latest view on a thread of its own, so that a slow server never holds
 * up the map.
 */
final class BackdropPainter {
  private record Wish(Backdrop backdrop, Viewport view) {}

  private final ObjectProperty<@Nullable Underlay> underlay = new SimpleObjectProperty<>();
  private final Painter<Optional<Underlay>> painter =
      new Painter<>(Painter.BACKDROP_THREAD, this::nextDrawing, this::show);
  private @Nullable Wish wish;

  ReadOnlyObjectProperty<@Nullable Underlay> underlay() {
    return underlay;
  }

  void follow(@Nullable Backdrop backdrop, Viewport view) {
    Wish next = backdrop == null ? null : new Wish(backdrop, view);
    if (!Objects.equals(next, wish)) {
      wish = next;
      if (next == null) {
        underlay.set(null);
      }
      painter.repaint();
    }
  }

  private @Nullable Supplier<Optional<Underlay>> nextDrawing() {
    Wish next = wish;
    return next == null
        ? null
        : () -> {
          try {
            return Underlay.of(next.backdrop(), next.view());
          } catch (BadInputException e) {
            // A damaged part of the picture leaves the map plain there.
            return Optional.empty();
          }
        };
  }

  private void show(Optional<Underlay> drawn) {
    underlay.set(wish == null ? null : drawn.orElse(null));
  }
}
