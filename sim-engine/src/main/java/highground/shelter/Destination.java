package highground.shelter;

import highground.geometry.Point;
import highground.geometry.Polyline;
import java.util.List;

/**
 * A shelter or a safe area.
 *
 * @param capacity how many people it admits, or {@link #UNLIMITED}
 * @param junctions the nodes at which people have reached it
 * @param outline the rings of a safe area, holes included; empty for a shelter
 */
public record Destination(
    String name, Point place, int capacity, List<Integer> junctions, List<Polyline> outline) {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public Destination {
    junctions = List.copyOf(junctions);
    outline = List.copyOf(outline);
  }

  public boolean isShelter() {
    return outline.isEmpty();
  }

  public Destination at(List<Integer> others) {
    return new Destination(name, place, capacity, others, outline);
  }

  /** True if a place lies in this safe area. */
  public boolean covers(Point other) {
    return outline.stream().filter(ring -> ring.encloses(other)).count() % 2 == 1;
  }
}
