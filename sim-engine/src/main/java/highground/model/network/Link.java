package highground.model.network;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;

/**
 * One direction of a stretch of street.
 *
 * @param reverse the link that runs the other way, or {@link #NONE}
 * @param lengthMetres what people walk; the shape only says where to draw it
 * @param entrance true for the straight path from a street to a shelter, which is no street itself
 */
public record Link(
    String id,
    String name,
    int from,
    int to,
    int reverse,
    Polyline shape,
    double lengthMetres,
    LinkState state,
    Carriageway cars,
    boolean entrance,
    boolean bridge) {
  public static final int NONE = -1;

  /** A link that is no bridge. */
  public Link(
      String id,
      String name,
      int from,
      int to,
      int reverse,
      Polyline shape,
      double lengthMetres,
      LinkState state,
      Carriageway cars,
      boolean entrance) {
    this(id, name, from, to, reverse, shape, lengthMetres, state, cars, entrance, false);
  }

  /** The width of a footway with this link's flow capacity. */
  public double widthMetres() {
    return state.flowPerSecond() / Walking.PERSONS_PER_METRE_SECOND;
  }

  /** How wide to draw it. An entrance or an exit link has the capacity of a football field. */
  public double drawnWidthMetres() {
    return entrance ? 3 : Math.max(2, Math.min(20, widthMetres()));
  }

  public Point pointAt(double fraction) {
    return shape.pointAt(fraction * shape.lengthMetres());
  }

  public Link with(LinkState other) {
    return new Link(
        id, name, from, to, reverse, shape, lengthMetres, other, cars, entrance, bridge);
  }

  public Link with(Carriageway other) {
    return new Link(
        id, name, from, to, reverse, shape, lengthMetres, state, other, entrance, bridge);
  }
}
