package highground.rendering.map.scene;

import highground.model.geometry.Point;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What lies under the pointer.
 *
 * @param lines the text that describes the place
 * @param selection gives what a click would select, or null for nothing
 */
public record HoverInfo(Point place, List<String> lines, Supplier<@Nullable Selection> selection) {}
