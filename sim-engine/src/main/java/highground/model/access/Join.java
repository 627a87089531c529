package highground.model.access;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Network;

/**
 * Where a place joins the streets, by a straight walk.
 *
 * @param detourMetres how much longer the walk is than that to the nearest street of any kind
 * @param detour why the nearest street does not serve
 * @param crosses what the walk crosses after all, because no street in reach avoids it
 */
public record Join(Spot spot, double detourMetres, Detour detour, Obstacle crosses) {
  /** A point on a link, and its distance from the place that joins there. */
  public record Spot(int link, double alongMetres, Point point, double distanceMetres) {
    /** The point of a link that is nearest to a place. */
    public static Spot nearest(Network network, int link, Point place) {
      Polyline shape = network.link(link).shape();
      double alongMetres = shape.nearestAlongMetres(place);
      Point point = shape.pointAt(alongMetres);
      return new Spot(link, alongMetres, point, point.distanceMetres(place));
    }

    /** The position along the link, from 0 to 1. */
    public double linkFraction(Network network) {
      double metres = network.link(link).shape().lengthMetres();
      return metres > 0 ? Math.min(1, alongMetres / metres) : 0;
    }
  }

  /** Why a place joins a farther street. */
  public enum Detour {
    NONE,

    /** The nearest street is a bridge, a tunnel, a motorway, or closed to walkers. */
    NO_FRONTAGE,
    WATER,
    WALL,

    /** The nearest street is not connected to the rest. */
    FRAGMENT
  }

  /** What a walk can cross. */
  public enum Obstacle {
    NONE,

    /** A wall, a fence or a motorway. */
    WALL,
    WATER
  }
}
