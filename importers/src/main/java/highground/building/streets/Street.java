package highground.building.streets;

import highground.model.geometry.Polyline;
import highground.model.network.Carriageway;

/**
 * A street's centre line and attributes, before it becomes links. People can walk it in both
 * directions.
 *
 * @param forward the lanes and speed for cars in the direction in which the line is drawn
 * @param backward the lanes and speed for cars in the opposite direction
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
  /** The level of a street. Lines that cross can be joined only if both are on the ground. */
  public enum Level {
    GROUND,
    BRIDGE,

    /** A tunnel, or any other level that does not lift the street above the water. */
    TUNNEL
  }

  boolean isOffGround() {
    return level != Level.GROUND;
  }

  public Street withShape(Polyline other) {
    return new Street(other, name, widthMetres, forward, backward, level, entrance);
  }

  Street reversed() {
    return new Street(shape.reversed(), name, widthMetres, backward, forward, level, entrance);
  }
}
