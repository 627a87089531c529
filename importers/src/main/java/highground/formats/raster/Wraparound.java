package highground.formats.raster;

import highground.formats.coordinates.CoordinateSystem;
import highground.model.geometry.Point;
import java.util.Set;

/**
 * How x repeats round the Earth. A raster may count on past 180 degrees, or from 0 to 360.
 *
 * @param period the change of x in one turn, or 0 if x does not repeat
 */
public record Wraparound(double period) {
  static final Wraparound NONE = new Wraparound(0);

  /** Web Mercator and World Mercator. */
  private static final Set<Integer> MERCATOR_CODES = Set.of(3857, 3395);

  private static final double EQUATOR_METRES = 2 * Math.PI * 6_378_137;

  public static Wraparound of(CoordinateSystem system) {
    if (system.isInDegrees()) {
      return new Wraparound(360);
    }
    return MERCATOR_CODES.contains(system.epsgCode().orElse(0))
        ? new Wraparound(EQUATOR_METRES)
        : NONE;
  }

  /** The same place, with its x within half a turn of the given one. */
  public Point near(double x, Point place) {
    return period == 0
        ? place
        : new Point(place.x() - period * Math.rint((place.x() - x) / period), place.y());
  }
}
