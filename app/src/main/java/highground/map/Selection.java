package highground.map;

import highground.geometry.Point;
import highground.network.Link;
import highground.network.Network;
import java.util.List;

/**
 * A place to point at.
 *
 * @param link the one that it is on, or {@link Link#NONE}
 * @param others places of the same kind, which are marked too
 */
public record Selection(Point place, int link, List<Point> others) {
  public Selection(Point place, int link) {
    this(place, link, List.of());
  }

  public static Selection of(Network network, int link) {
    return new Selection(network.link(link).pointAt(0.5), link);
  }
}
