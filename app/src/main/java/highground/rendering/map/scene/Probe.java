package highground.rendering.map.scene;

import highground.model.geometry.Point;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What lies under the pointer: lines that describe it, and what a click would select. */
public record Probe(Point place, List<String> lines, Supplier<@Nullable Selection> selection) {}
