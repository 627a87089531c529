package highground.model.editing;

import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.StreetKind;
import highground.model.scenario.Edit;
import highground.model.scenario.StreetLine;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds the links to which an edit refers. It matches them by geometry, because a new import may
 * have renumbered or redrawn the streets.
 */
public final class StreetFinder {
  private static final double EXACT_MATCH_METRES = 0.02;

  /** The greatest distance between two drawings of the same street. */
  private static final double NEAR_MATCH_METRES = 8;

  private static final double MIN_MATCH_SHARE = 0.8;

  private StreetFinder() {}

  /**
   * The links along a street, in both directions. The list is empty if the links cover too little
   * of the street. For a near match, it is also empty if they add up to much more than the street.
   */
  public static List<Integer> linksAlong(Network network, StreetLine street) {
    for (double metres : new double[] {EXACT_MATCH_METRES, NEAR_MATCH_METRES}) {
      Polyline line = street.line();
      Bounds box = line.bounds().grownBy(metres);
      List<Integer> links =
          IntStream.range(0, network.linkCount())
              .filter(
                  link ->
                      box.contains(network.link(link).shape().first())
                          && follows(network.link(link).shape(), line, metres))
              .boxed()
              .toList();
      double share =
          links.stream()
                  .filter(network::representsStreet)
                  .mapToDouble(link -> network.link(link).shape().lengthMetres())
                  .sum()
              / line.lengthMetres();
      if (share >= MIN_MATCH_SHARE
          && (metres == EXACT_MATCH_METRES || share <= 1 / MIN_MATCH_SHARE)) {
        return links;
      }
    }
    return List.of();
  }

  private static boolean follows(Polyline piece, Polyline line, double metres) {
    double length = piece.lengthMetres();
    // A short side street is near the line too, but it does not run along the line.
    return length > 0
        && IntStream.rangeClosed(0, 4)
            .allMatch(quarter -> line.distanceMetres(piece.pointAt(length * quarter / 4)) <= metres)
        && (metres == EXACT_MATCH_METRES
            || Math.abs(
                    line.nearestAlongMetres(piece.last()) - line.nearestAlongMetres(piece.first()))
                >= MIN_MATCH_SHARE * length);
  }

  /**
   * The link on which a closure lies, or {@link Link#NONE}. A street that only crosses the closed
   * street there is ignored.
   */
  public static int linkOfClosure(Network network, Edit.Close closure) {
    Point place = closure.place();
    Point heading = heading(closure.street().line(), place);
    return nearestLink(
        network,
        place,
        NEAR_MATCH_METRES,
        link -> {
          Point linkHeading = heading(link.shape(), place);
          return Math.abs(linkHeading.x() * heading.x() + linkHeading.y() * heading.y())
              >= MIN_MATCH_SHARE;
        });
  }

  private static Point heading(Polyline line, Point near) {
    double along = line.nearestAlongMetres(near);
    Point from = line.pointAt(Math.max(0, along - 1));
    Point to = line.pointAt(along + 1);
    return new Point(
        (to.x() - from.x()) / from.distanceMetres(to),
        (to.y() - from.y()) / from.distanceMetres(to));
  }

  /** The nearest street's link, or {@link Link#NONE} if none is in reach. */
  public static int nearestLink(Network network, Point place, double reachMetres) {
    return nearestLink(network, place, reachMetres, link -> !link.entrance());
  }

  /**
   * The link that the end of a new path joins, or {@link Link#NONE}. A closed street is taken only
   * if no open one is in reach, because a later edit may open it. A tunnel is never taken.
   */
  static int linkAtPathEnd(Network network, Point place, double reachMetres) {
    Predicate<Link> isAboveGround = link -> !link.entrance() && link.kind() != StreetKind.TUNNEL;
    int open = nearestLink(network, place, reachMetres, isAboveGround.and(Link::isWalkable));
    return open != Link.NONE ? open : nearestLink(network, place, reachMetres, isAboveGround);
  }

  private static int nearestLink(
      Network network, Point place, double reachMetres, Predicate<Link> fits) {
    int nearest = Link.NONE;
    double nearestMetres = reachMetres;
    for (int id = 0; id < network.linkCount(); id++) {
      Polyline shape = network.link(id).shape();
      if (network.representsStreet(id)
          && shape.first().distanceMetres(place) - shape.lengthMetres() < nearestMetres) {
        double metres = shape.distanceMetres(place);
        if (metres < nearestMetres && fits.test(network.link(id))) {
          nearestMetres = metres;
          nearest = id;
        }
      }
    }
    return nearest;
  }
}
