package highground.building.streets;

import highground.formats.osm.Closure;
import highground.model.geometry.Polyline;
import highground.model.network.Carriageway;
import highground.model.network.StreetKind;

/**
 * A street's centre line and attributes, before it becomes links. People can walk it in both
 * directions, unless it is closed.
 *
 * @param forward the lanes and speed for cars in the direction in which the line is drawn
 * @param backward the lanes and speed for cars in the opposite direction
 * @param entrance true for the path from a street to a shelter
 * @param closure whom the street is closed to. The lanes are those of the open street
 */
public record Street(
    Polyline shape,
    String name,
    double widthMetres,
    Carriageway forward,
    Carriageway backward,
    Level level,
    boolean entrance,
    StreetKind kind,
    Closure closure) {
  /** Makes an open street, whose kind follows from its level. */
  public Street(
      Polyline shape,
      String name,
      double widthMetres,
      Carriageway forward,
      Carriageway backward,
      Level level,
      boolean entrance) {
    this(
        shape,
        name,
        widthMetres,
        forward,
        backward,
        level,
        entrance,
        switch (level) {
          case GROUND -> StreetKind.ORDINARY;
          case BRIDGE -> StreetKind.BRIDGE;
          case TUNNEL -> StreetKind.TUNNEL;
        },
        Closure.NONE);
  }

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
    return new Street(other, name, widthMetres, forward, backward, level, entrance, kind, closure);
  }

  Street with(Closure other) {
    return new Street(shape, name, widthMetres, forward, backward, level, entrance, kind, other);
  }

  Street reversed() {
    return new Street(
        shape.reversed(), name, widthMetres, backward, forward, level, entrance, kind, closure);
  }
}
