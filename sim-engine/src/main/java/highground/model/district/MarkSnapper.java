package highground.model.district;

import highground.model.editing.StreetCutter;
import highground.model.geometry.Point;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * Snaps a place that the user has marked to a junction of the network. If no junction fits, it cuts
 * the nearest street to make one.
 */
final class MarkSnapper {
  /**
   * A mark this near to a dead end, or to where its street leaves the outline, snaps to that end.
   */
  private static final double SNAP_TO_END_METRES = 40;

  /** A mark that asks for a junction snaps to a junction this near. */
  private static final double SNAP_TO_JUNCTION_METRES = 25;

  /**
   * A new cut stays this far from junctions. Otherwise traffic could use the mark to avoid a
   * junction's rules.
   */
  private static final double JUNCTION_CLEARANCE_METRES = 12;

  private MarkSnapper() {}

  /** Returns the network junction of the mark, which may be new in {@code cuts}. */
  static int snap(Network network, BitSet open, StreetCutter cuts, DistrictExtractor.Mark mark) {
    int[] candidateLinks =
        open.stream()
            .filter(
                link ->
                    mark.needsRoad()
                        ? DistrictExtractor.isRoad(network, link)
                        : network.link(link).isWalkable())
            .toArray();
    Optional<Integer> junction =
        mark.snapTarget() == DistrictExtractor.SnapTarget.JUNCTION
            ? junctionNear(network, open, mark.place())
            : Optional.empty();
    if (junction.isPresent()) {
      return junction.get();
    }
    int link =
        Arrays.stream(candidateLinks)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    each -> network.link(each).shape().distanceMetres(mark.place())))
            .filter(
                each ->
                    network.link(each).shape().distanceMetres(mark.place()) <= mark.maxSnapMetres())
            .orElseThrow(
                () ->
                    new BadInputException(
                        mark.label()
                            + " at "
                            + mark.place().inWords()
                            + " has no open "
                            + (mark.needsRoad() ? "road" : "street")
                            + " within "
                            + Ranges.plain(mark.maxSnapMetres())
                            + " m inside the outline. Move it, or draw the outline wider."));
    Link street = network.link(link);
    double lengthMetres = street.shape().lengthMetres();
    double alongMetres = street.shape().nearestAlongMetres(mark.place());
    IntPredicate isEnd = end -> linksAt(network, Arrays.stream(candidateLinks), end).count() == 1;
    if (alongMetres <= SNAP_TO_END_METRES && isEnd.test(street.from())) {
      return street.from();
    }
    if (lengthMetres - alongMetres <= SNAP_TO_END_METRES && isEnd.test(street.to())) {
      return street.to();
    }
    double clearanceMetres = Math.min(JUNCTION_CLEARANCE_METRES, lengthMetres / 2);
    return cuts.cutAt(
        link, Math.max(clearanceMetres, Math.min(lengthMetres - clearanceMetres, alongMetres)));
  }

  private static IntStream linksAt(Network network, IntStream links, int junction) {
    return links.filter(
        link -> network.link(link).from() == junction || network.link(link).to() == junction);
  }

  /** A junction of three or more roads is preferred to a junction where a footway meets a road. */
  private static Optional<Integer> junctionNear(Network network, BitSet open, Point place) {
    ToDoubleFunction<Integer> metres =
        junction -> network.junctions().get(junction).place().distanceMetres(place);
    ToLongFunction<Integer> roads =
        junction ->
            linksAt(network, open.stream(), junction)
                .filter(link -> DistrictExtractor.isRoad(network, link))
                .count();
    return IntStream.range(0, network.junctions().size())
        .boxed()
        .filter(
            junction ->
                metres.applyAsDouble(junction) <= SNAP_TO_JUNCTION_METRES
                    && roads.applyAsLong(junction) > 1
                    && linksAt(network, open.stream(), junction).count() > 2)
        .min(
            Comparator.<Integer, Boolean>comparing(junction -> roads.applyAsLong(junction) < 3)
                .thenComparingDouble(metres));
  }
}
