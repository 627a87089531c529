package highground.optimisation.lanes;

import highground.model.district.District;
import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Verifies a plan against the input data alone. It shares no code with the models, so a fault in a
 * model cannot hide itself. It follows the cars cell by cell, and finds crossing streams by
 * intersecting lines.
 */
final class LaneCheck {
  private static final double TOLERANCE = 1e-3;

  private final CellNetwork cells;
  private final District roads;
  private final CellFlows flows;
  private final List<LaneLayout.Turn> turns;
  private final List<String> faults = new ArrayList<>();

  private LaneCheck(CellNetwork cells, CellFlows flows) {
    this.cells = cells;
    this.flows = flows;
    roads = cells.roads();
    turns = flows.layout().turns();
  }

  /** Describes each broken constraint. Empty if the plan is valid. */
  static List<String> faults(CellNetwork cells, CellFlows flows, LayoutConstraints constraints) {
    LaneCheck check = new LaneCheck(cells, flows);
    check.checkLanes(constraints.rules().maxStreams());
    check.checkCrossings(constraints);
    flows.moves().forEach(check::checkMove);
    double danger =
        IntStream.range(0, cells.count()).mapToDouble(check::checkCell).sum()
            * cells.periodSeconds();
    check.require(
        Math.abs(danger - flows.objective()) <= 1e-5 * danger + TOLERANCE,
        "the objective is " + danger + ", not " + flows.objective());
    return check.faults;
  }

  private void require(boolean holds, String fault) {
    if (!holds && !faults.contains(fault)) {
      faults.add(fault);
    }
  }

  private void checkLanes(int maxStreams) {
    for (int way = 0; way < roads.wayCount(); way++) {
      int own = way;
      int lanes = roads.sectionOf(way).lanes();
      List<LaneLayout.Turn> out = turns.stream().filter(turn -> turn.from() == own).toList();
      IntSummaryStatistics in =
          turns.stream()
              .filter(turn -> turn.to() == own)
              .mapToInt(LaneLayout.Turn::lanes)
              .summaryStatistics();
      require(out.size() <= maxStreams, "too many streams leave section " + way / 2);
      require(
          out.stream().mapToInt(LaneLayout.Turn::lanes).sum() <= lanes,
          "too many lanes leave section " + way / 2);
      require(
          (flows.layout().mergingJunctions().contains(roads.tail(way)) ? in.getMax() : in.getSum())
              <= lanes,
          "too many lanes enter section " + way / 2);
      require(
          (out.isEmpty() && in.getCount() == 0)
              || turns.stream()
                  .noneMatch(turn -> turn.from() == (own ^ 1) || turn.to() == (own ^ 1)),
          "section " + way / 2 + " runs both ways");
      out.forEach(
          turn ->
              require(
                  turn.to() == CellNetwork.OUTSIDE
                      ? cells.exits().contains(roads.head(own))
                      : roads.tail(turn.to()) == roads.head(own),
                  "a turn from section " + own / 2 + " leads nowhere"));
    }
  }

  private void checkCrossings(LayoutConstraints constraints) {
    Map<Integer, List<LaneLayout.Turn>> byJunction =
        turns.stream()
            .filter(turn -> turn.to() != CellNetwork.OUTSIDE)
            .collect(Collectors.groupingBy(turn -> roads.head(turn.from())));
    byJunction.forEach(
        (junction, own) -> {
          for (LaneLayout.Turn one : own) {
            for (LaneLayout.Turn other : own) {
              if (one.from() != other.from() && one.to() != other.to()) {
                require(
                    !constraints.noTouchingAt(junction), "streams touch at junction " + junction);
                require(
                    chord(one).crossingsAlongMetres(chord(other)).isEmpty(),
                    "streams cross at junction " + junction);
              }
            }
          }
        });
  }

  /**
   * A turn as a chord of a circle round its junction. Streets with the same bearing are moved very
   * slightly apart.
   */
  private Polyline chord(LaneLayout.Turn turn) {
    IntFunction<Point> onCircle =
        arm ->
            Bearings.pointAtBearing(new Point(0, 0), roads.bearingDegrees(arm) + 1e-7 * arm, 1000);
    return Polyline.between(onCircle.apply(turn.from() ^ 1), onCircle.apply(turn.to()));
  }

  private void checkMove(CellFlows.Move move) {
    LaneLayout.Turn turn = move.turn();
    int section = cells.get(move.from()).section();
    if (turn == null) {
      int way = 2 * section + (move.to() > move.from() ? 0 : 1);
      require(
          Math.abs(move.to() - move.from()) == 1
              && cells.get(move.to()).section() == section
              && turns.stream().anyMatch(each -> each.from() == way),
          "cars drive the wrong way in section " + section);
    } else {
      require(
          turns.contains(turn)
              && move.from() == cells.lastCell(turn.from())
              && move.to() == cells.firstCell(turn.to()),
          "cars leave section " + section + " where no stream does");
    }
    int lanes = turn == null ? cells.get(move.from()).lanes() : turn.lanes();
    require(
        move.cars().stream()
            .allMatch(
                cars -> cars >= 0 && cars <= lanes * cells.laneCapacityPerPeriod() + TOLERANCE),
        "a stream from section " + section + " is over its capacity");
  }

  /** Checks one cell. Returns its cars weighted by its danger, summed over the periods. */
  private double checkCell(int cell) {
    CellNetwork.Cell own = cells.get(cell);
    List<Double> departures = flows.departures().get(cell);
    double[] in = carsPerPeriod(move -> move.to() == cell, departures.size());
    double[] out = carsPerPeriod(move -> move.from() == cell, departures.size());
    double atHome = own.carsAtHome();
    double inside = own.carsEnRoute();
    double ready = 0;
    double danger = 0;
    for (int period = 0; period < in.length; period++) {
      atHome -= departures.get(period);
      inside += departures.get(period) + (period > 0 ? in[period - 1] : 0);
      danger += cells.danger(cell, period) * (atHome + inside);
      require(
          inside <= own.storageCars() + TOLERANCE
              && inside - out[period] + in[period] <= own.storageCars() + TOLERANCE,
          "cell " + cell + " is over its storage");
      require(
          Math.max(in[period], out[period])
              <= own.lanes() * cells.laneCapacityPerPeriod() + TOLERANCE,
          "cell " + cell + " is over its capacity");
      int started = period + 1 - cells.periodsToLeave(cell);
      ready +=
          (period >= own.travelPeriods() ? in[period - own.travelPeriods()] : 0)
              + (started >= 0 ? departures.get(started) : 0)
              + (started == 0 ? own.carsEnRoute() : 0)
              - out[period];
      require(
          ready >= -TOLERANCE && departures.get(period) >= 0,
          "cars leave cell " + cell + " too soon");
      inside -= out[period];
    }
    require(
        Math.abs(atHome) + Math.abs(inside) + in[in.length - 1] <= TOLERANCE,
        "cars are lost or left in cell " + cell);
    return danger;
  }

  private double[] carsPerPeriod(Predicate<CellFlows.Move> which, int periods) {
    double[] total = new double[periods];
    flows.moves().stream()
        .filter(which)
        .forEach(
            move ->
                IntStream.range(0, periods)
                    .forEach(period -> total[period] += move.cars().get(period)));
    return total;
  }
}
