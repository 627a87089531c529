package highground.building.streets;

import highground.model.geometry.Polyline;
import highground.model.network.Carriageway;

/**
 * A line that people can walk both ways.
 *
 * @param forward what it offers to cars that go the way it is drawn
 * @param entrance true for the path from a street to a shelter
 */
public record Street(
    Polyline shape,
    String name,
    double widthMetres,
    Carriageway forward,
    Carriageway backward,
    Level level,
    boolean entrance) {
  /** Lines that cross meet only if both are on the ground. */
  public enum Level {
    GROUND,
    BRIDGE,

    /** Or on any other level that does not lift it above the water. */
    TUNNEL
  }

  boolean offGround() {
    return level != Level.GROUND;
  }

  public Street along(Polyline other) {
    return new Street(other, name, widthMetres, forward, backward, level, entrance);
  }

  Street reversed() {
    return new Street(shape.reversed(), name, widthMetres, backward, forward, level, entrance);
  }
}
