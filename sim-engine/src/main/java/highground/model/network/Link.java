package highground.model.network;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;

/**
 * One direction of a stretch of street.
 *
 * @param from the junction at the start
 * @param to the junction at the end
 * @param reverse the link that runs the other way, or {@link #NONE}
 * @param lengthMetres the length that people travel. The shape only says where to draw the link
 * @param state the free speed and the capacities for walkers, before any change event
 * @param entrance true for the straight path from a street to a shelter. That path is not a street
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
    Carriageway carriageway,
    boolean entrance,
    boolean bridge) {
  public static final int NONE = -1;

  /** Makes a link that is not a bridge. */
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
    return state.flowCapacityPerSecond() / WalkingParameters.FLOW_CAPACITY_PERSONS_PER_METRE_SECOND;
  }

  /** The width on the map. It is limited, because links into safety have a huge nominal width. */
  public double drawnWidthMetres() {
    return entrance ? 3 : Math.max(2, Math.min(20, widthMetres()));
  }

  public Point pointAt(double fraction) {
    return shape.pointAt(fraction * shape.lengthMetres());
  }

  public Link with(LinkState other) {
    return new Link(
        id, name, from, to, reverse, shape, lengthMetres, other, carriageway, entrance, bridge);
  }

  public Link with(Carriageway other) {
    return new Link(
        id, name, from, to, reverse, shape, lengthMetres, state, other, entrance, bridge);
  }
}
