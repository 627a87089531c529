package highground.ui.mapview;

import highground.formats.backdrop.Backdrop;
import highground.model.validation.BadInputException;
import highground.rendering.map.scene.RenderedBackdrop;
import highground.rendering.map.scene.Viewport;
import highground.ui.jobs.CoalescingTask;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/**
 * Draws the backdrop for the latest view on its own thread, so that a slow tile server never delays
 * the map.
 */
final class BackdropPainter {

  /** The backdrop and the view that should be drawn next. */
  private record Request(Backdrop backdrop, Viewport view) {}

  private final ObjectProperty<@Nullable RenderedBackdrop> rendered = new SimpleObjectProperty<>();
  private final CoalescingTask<Optional<RenderedBackdrop>> renderTask =
      new CoalescingTask<>(CoalescingTask.BACKDROP_THREAD, this::nextRenderTask, this::show);
  private @Nullable Request latestRequest;

  ReadOnlyObjectProperty<@Nullable RenderedBackdrop> rendered() {
    return rendered;
  }

  /** Asks for a backdrop to be drawn for a view. A null backdrop clears the picture. */
  void request(@Nullable Backdrop backdrop, Viewport view) {
    Request next = backdrop == null ? null : new Request(backdrop, view);
    if (!Objects.equals(next, latestRequest)) {
      latestRequest = next;
      if (next == null) {
        rendered.set(null);
      }
      renderTask.request();
    }
  }

  private @Nullable Supplier<Optional<RenderedBackdrop>> nextRenderTask() {
    Request next = latestRequest;
    return next == null
        ? null
        : () -> {
          try {
            return RenderedBackdrop.of(next.backdrop(), next.view());
          } catch (BadInputException e) {
            // A damaged part of the picture leaves the map plain there.
            return Optional.empty();
          }
        };
  }

  private void show(Optional<RenderedBackdrop> drawn) {
    rendered.set(latestRequest == null ? null : drawn.orElse(null));
  }
}
