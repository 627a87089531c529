package highground.model.access;

import highground.model.geometry.Point;

/** Something that stops the straight walk between a place and a street. */
public interface Barrier {
  /** True if the walk from a place to a point on a street would cross this barrier. */
  boolean separates(Point place, Point street);

  /** False for a wall or the like, which may have an opening that the map does not show. */
  boolean isWater();

  /** True if a place lies in this water. A line covers nothing. */
  default boolean covers(Point place) {
    return false;
  }
}
