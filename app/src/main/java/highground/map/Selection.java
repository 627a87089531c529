package highground.map;

import highground.geometry.Point;
import highground.network.Network;

/** A place to point at, and the link that it is on, or {@link Link#NONE}. */
public record Selection(Point place, int link) {
  public static Selection of(Network network, int link) {
    return new Selection(network.link(link).pointAt(0.5), link);
  }
}
