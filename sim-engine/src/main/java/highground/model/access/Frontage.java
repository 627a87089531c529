package highground.model.access;

import highground.model.access.Join.Spot;
import highground.model.access.SegmentIndex.Segment;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Link;
import highground.model.network.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The points at which people can step onto the streets: anywhere along an ordinary street, and at
 * the ends of a bridge or a tunnel.
 */
final class Frontage {
  private static final double FIRST_RING_METRES = 25;

  /** Points along a street are tried this far apart, or further when they are far away. */
  private static final double MIN_STEP_METRES = 5;

  private static final double STEP_PER_METRE_AWAY = 0.04;

  private final Network network;

  /** For each line of the index, its link and how far along that link it starts. */
  private final List<Spot> lineStarts = new ArrayList<>();

  private final SegmentIndex index;

  Frontage(Network network) {
    this.network = network;
    List<Integer> streets =
        IntStream.range(0, network.linkCount())
            .filter(link -> network.representsStreet(link) && !network.link(link).entrance())
            .boxed()
            .toList();
    int[] withoutFrontage = new int[network.junctions().size()];
    for (int street : streets) {
      Link link = network.link(street);
      if (!link.kind().hasFrontage()) {
        withoutFrontage[link.from()]++;
        withoutFrontage[link.to()]++;
      }
    }
    List<Polyline> lines = new ArrayList<>();
    for (int street : streets) {
      Link link = network.link(street);
      Polyline shape = link.shape();
      if (link.hasFrontage()) {
        add(street, 0, shape, lines);
      } else if (link.isWalkable()) {
        // Where two such links meet, they are the middle of one bridge or tunnel.
        if (withoutFrontage[link.from()] == 1) {
          add(street, 0, Polyline.between(shape.first(), shape.first()), lines);
        }
        if (withoutFrontage[link.to()] == 1) {
          add(street, shape.lengthMetres(), Polyline.between(shape.last(), shape.last()), lines);
        }
      }
    }
    index = new SegmentIndex(lines);
  }

  private void add(int link, double alongMetres, Polyline line, List<Polyline> lines) {
    lineStarts.add(new Spot(link, alongMetres, line.first(), 0));
    lines.add(line);
  }

  boolean isEmpty() {
    return lineStarts.isEmpty();
  }

  /**
   * The nearest spot that fits, on a wanted link. The search widens from {@code fromMetres}, and
   * gives up beyond {@code toMetres}.
   */
  Optional<Spot> nearest(
      Point place, double fromMetres, double toMetres, IntPredicate wanted, Predicate<Spot> fits) {
    // The margin keeps a spot at exactly the first distance, despite rounding errors.
    double inner = fromMetres - 1e-3;
    for (double width = FIRST_RING_METRES; inner < toMetres; width *= 2) {
      double outer = Math.min(toMetres, inner + width);
      Optional<Spot> found = ring(place, inner, outer, wanted).stream().filter(fits).findFirst();
      if (found.isPresent()) {
        return found;
      }
      inner = outer;
    }
    return Optional.empty();
  }

  /**
   * The spots between two distances, nearest first. At equal distances, an ordinary street comes
   * before the end of a bridge.
   */
  private List<Spot> ring(
      Point place, double innerMetres, double outerMetres, IntPredicate wanted) {
    double stepMetres = Math.max(MIN_STEP_METRES, STEP_PER_METRE_AWAY * outerMetres);
    List<Spot> spots = new ArrayList<>();
    for (Segment segment : index.near(Bounds.EMPTY.including(place).grownBy(outerMetres))) {
      Spot start = lineStarts.get(segment.line());
      if (wanted.test(start.link())) {
        Polyline line = Polyline.between(segment.from(), segment.to());
        double foot = line.nearestAlongMetres(place);
        int before = (int) Math.ceil(Math.min(foot, outerMetres) / stepMetres);
        int after = (int) Math.ceil(Math.min(line.lengthMetres() - foot, outerMetres) / stepMetres);
        for (int step = -before; step <= after; step++) {
          double along = Math.max(0, Math.min(line.lengthMetres(), foot + step * stepMetres));
          Point point = line.pointAt(along);
          double metres = point.distanceMetres(place);
          if (metres > innerMetres && metres <= outerMetres) {
            spots.add(
                new Spot(
                    start.link(),
                    start.alongMetres() + segment.startMetres() + along,
                    point,
                    metres));
          }
        }
      }
    }
    spots.sort(
        Comparator.comparingDouble(Spot::distanceMetres)
            .thenComparing(spot -> !network.link(spot.link()).hasFrontage())
            .thenComparingInt(Spot::link));
    return spots;
  }
}
