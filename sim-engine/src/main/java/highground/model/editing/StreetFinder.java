package highground.model.editing;

import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.scenario.Edit;
import highground.model.scenario.StreetLine;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the links that an edit means, in a network that may have been imported anew since. */
public final class StreetFinder {
  private static final double SAME_METRES = 0.02;

  /** Two maps of one street lie about this far apart at most. */
  private static final double NEAR_METRES = 8;

  private static final double LEAST_SHARE = 0.8;

  private StreetFinder() {}

  /** The links of both directions along a street; none unless they make up most of it, once. */
  public static List<Integer> linksAlong(Network network, StreetLine street) {
    for (double metres : new double[] {SAME_METRES, NEAR_METRES}) {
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
      if (share >= LEAST_SHARE && (metres == SAME_METRES || share <= 1 / LEAST_SHARE)) {
        return links;
      }
    }
    return List.of();
  }

  private static boolean follows(Polyline piece, Polyline line, double metres) {
    double length = piece.lengthMetres();
    // A short side street is near too, but leads away.
    return length > 0
        && IntStream.rangeClosed(0, 4)
            .allMatch(quarter -> line.distanceMetres(piece.pointAt(length * quarter / 4)) <= metres)
        && (metres == SAME_METRES
            || Math.abs(
                    line.nearestAlongMetres(piece.last()) - line.nearestAlongMetres(piece.first()))
                >= LEAST_SHARE * length);
  }

  /**
   * The link on which a closure lies, or {@link Link#NONE}. A street that crosses there is not
   * meant.
   */
  public static int linkOfClosure(Network network, Edit.Close closure) {
    Point place = closure.place();
    Point heading = heading(closure.street().line(), place);
    return nearestLink(
        network,
        place,
        NEAR_METRES,
        link -> {
          Point own = heading(link.shape(), place);
          return Math.abs(own.x() * heading.x() + own.y() * heading.y()) >= LEAST_SHARE;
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

  private static int nearestLink(
      Network network, Point place, double reachMetres, Predicate<Link> fits) {
    int found = Link.NONE;
    double least = reachMetres;
    for (int id = 0; id < network.linkCount(); id++) {
      Polyline shape = network.link(id).shape();
      if (network.representsStreet(id)
          && shape.first().distanceMetres(place) - shape.lengthMetres() < least) {
        double metres = shape.distanceMetres(place);
        if (metres < least && fits.test(network.link(id))) {
          least = metres;
          found = id;
        }
      }
    }
    return found;
  }
}
