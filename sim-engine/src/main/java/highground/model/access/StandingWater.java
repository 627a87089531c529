package highground.model.access;

import highground.model.access.SegmentIndex.Crossing;
import highground.model.flood.FloodArrivalTimes;
import highground.model.flood.FloodDepths;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.StreetKind;
import highground.model.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The cells of a flood's grid that are wet before the flood comes: its sea and its rivers. */
public final class StandingWater extends WaterBody {
  /**
   * Rivers cover a few streets, because not every bridge is marked as one. Water that covers more
   * than this share of the streets is already the flood.
   */
  private static final double MAX_WET_STREET_SHARE = 0.25;

  /** The same share for a frame after the first minute, which is more likely to be the flood. */
  private static final double LATE_MAX_WET_STREET_SHARE = 0.05;

  private static final int LATE_SECONDS = 60;

  private final Grid grid;
  private final IntPredicate wet;

  private StandingWater(Grid grid, IntPredicate wet) {
    this.grid = grid;
    this.wet = cell -> cell != Grid.OUTSIDE && wet.test(cell);
  }

  /** The cells that are wet at a flood's first time. Empty if they are already the flood. */
  public static Optional<Barrier> of(Grid grid, IntPredicate wet, int seconds, Network network) {
    StandingWater water = new StandingWater(grid, wet);
    double limit = seconds > LATE_SECONDS ? LATE_MAX_WET_STREET_SHARE : MAX_WET_STREET_SHARE;
    return water.wetShareOfStreets(network) > limit ? Optional.empty() : Optional.of(water);
  }

  /**
   * The standing water of a finished study's floods. The study knows it only where it is too deep
   * to walk in.
   */
  public static List<Barrier> of(Study study) {
    return study.floods().stream()
        .flatMap(flood -> Stream.ofNullable(flood.depths()))
        .flatMap(depths -> of(depths, study.network()).stream())
        .toList();
  }

  private static Optional<Barrier> of(FloodDepths depths, Network network) {
    FloodArrivalTimes arrivals = depths.arrivalTimes();
    int first = depths.linkDepths().frameSeconds(0);
    return first == 0 || depths.linkDepths().frameCount() > 1
        ? of(arrivals.grid(), cell -> arrivals.seconds(cell) <= first, first, network)
        : Optional.empty();
  }

  private double wetShareOfStreets(Network network) {
    double allMetres = 0;
    double[] wetMetres = {0};
    for (Link link : network.links()) {
      if (link.kind() == StreetKind.ORDINARY && !link.entrance()) {
        allMetres += link.shape().lengthMetres();
        grid.trace(
            link.shape(), (cell, from, to) -> wetMetres[0] += wet.test(cell) ? to - from : 0);
      }
    }
    return allMetres > 0 ? wetMetres[0] / allMetres : 0;
  }

  @Override
  List<Crossing> shoreCrossings(Point from, Point to) {
    List<Crossing> crossings = new ArrayList<>();
    boolean[] inWater = {covers(from)};
    grid.trace(
        Polyline.between(from, to),
        (cell, fromMetres, toMetres) -> {
          if (wet.test(cell) != inWater[0]) {
            inWater[0] = !inWater[0];
            crossings.add(new Crossing(fromMetres, inWater[0]));
          }
        });
    return crossings;
  }

  @Override
  double toleranceMetres() {
    return Math.hypot(grid.cellWidth(), grid.cellHeight());
  }

  @Override
  public boolean covers(Point place) {
    return wet.test(grid.cellAt(place.x(), place.y()));
  }
}
