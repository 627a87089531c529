package highground.streets;

import highground.geometry.Polyline;
import highground.network.Carriageway;

/**
 * A line that people can walk both ways.
 *
 * @param forward what it offers to cars that go the way it is drawn
 * @param offGround true for a bridge or tunnel, which does not meet the lines that it crosses
 * @param entrance true for the path from a street to a shelter
 */
public record Street(
    Polyline shape,
    String name,
    double widthMetres,
    Carriageway forward,
    Carriageway backward,
    boolean offGround,
    boolean entrance) {
  Street along(Polyline other) {
    return new Street(other, name, widthMetres, forward, backward, offGround, entrance);
  }

  Street reversed() {
    return new Street(shape.reversed(), name, widthMetres, backward, forward, offGround, entrance);
  }
}
