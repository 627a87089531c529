package highground.map;

import highground.geometry.Point;
import java.util.List;

/** What lies under the pointer: a link or {@link Link#NONE}, and lines that describe it all. */
public record Probe(Point place, int link, List<String> lines) {}
