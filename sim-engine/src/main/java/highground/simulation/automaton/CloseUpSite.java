package highground.simulation.automaton;

import static java.util.Objects.requireNonNull;

import highground.model.district.District;
import highground.model.district.DistrictExtractor;
import highground.model.editing.EditedStudy;
import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.geometry.Ring;
import highground.model.junction.Approaches;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.model.traffic.CloseUpSetup;
import highground.model.validation.BadInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The streets of a close-up, cut out of the study, with their gates, signals and stop lines. This
 * geometry is in metres. {@link AutomatonLayout} turns it into cells.
 */
public final class CloseUpSite {
  private static final double GATE_TOLERANCE_METRES = 12;
  private static final double MAX_SETBACK_METRES = 15;
  private static final double MIN_LANE_LENGTH_METRES = 7.5;
  private static final double MAX_WALKWAY_WIDTH_METRES = 30;

  /**
   * A place where agents enter and leave: where a street crosses the outline, or ends. Walkers'
   * gates are named by letters, and vehicles' gates by numbers.
   *
   * @param arm the way that leads from the gate into the close-up
   * @param sideMetres how far the gate lies to the right of that way's centre line
   */
  public record Gate(String name, boolean onFoot, Point place, int arm, double sideMetres) {}

  private final CloseUpSetup setup;
  private final Network network;
  private final District district;
  private final List<Integer> signalJunctions;
  private final List<Gate> gates = new ArrayList<>();

  public CloseUpSite(Study imported, Scenario scenario, CloseUpSetup setup) {
    this.setup = setup;
    Ring outline = setup.outline();
    if (outline == null) {
      throw new BadInputException(
          "No close-up has been picked. Pick a junction under Traffic in the window, or name one"
              + " (--at).");
    }
    DistrictExtractor survey =
        new DistrictExtractor(
            EditedStudy.applyAllOrRefuse(imported, scenario),
            scenario.situation(),
            outline,
            setup.signals().stream()
                .map(
                    each ->
                        new DistrictExtractor.Mark(
                            each.signal().name(),
                            each.signal().place(),
                            DistrictExtractor.SnapTarget.JUNCTION))
                .toList());
    network = survey.study().network();
    district = survey.district(link -> true, survey.markJunctions());
    if (district.sections().isEmpty()) {
      throw new BadInputException(
          "The close-up at "
              + outline.middle().inWords()
              + " holds no open street. Pick another place.");
    }
    signalJunctions = survey.markJunctions().stream().map(district::junctionOf).toList();
    if (Set.copyOf(signalJunctions).size() < signalJunctions.size()) {
      throw new BadInputException("Two signals of the close-up stand at one junction. Remove one.");
    }
    IntStream.range(0, district.junctionCount())
        .filter(junction -> district.arms(junction).size() == 1)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                junction -> (Bearings.of(outline.middle(), district.place(junction)) + 10) % 360))
        .forEach(junction -> addGates(district.arms(junction).get(0)));
  }

  private void addGates(int arm) {
    boolean isRoad = district.sectionOf(arm).isRoad();
    double side =
        halfRoadWidthMetres(arm) + roundedWalkwayWidthMetres(district.links(arm).get(0)) / 2;
    List<Double> sidesMetres = isRoad ? List.of(side, -side) : List.of(0.0);
    for (double metres : district.isWalkable(arm) ? sidesMetres : List.<Double>of()) {
      int number = (int) gates.stream().filter(Gate::onFoot).count();
      gates.add(
          new Gate(
              Character.toString('a' + number % 26) + (number < 26 ? "" : number / 26 + 1),
              true,
              placeBeside(arm, 0, metres),
              arm,
              metres));
    }
    if (isRoad) {
      gates.add(
          new Gate(
              String.valueOf(1 + gates.stream().filter(gate -> !gate.onFoot()).count()),
              false,
              district.line(arm).first(),
              arm,
              0));
    }
  }

  /** The place at a distance along a way and at a distance to its right. */
  Point placeBeside(int way, double alongMetres, double rightMetres) {
    Polyline line = district.line(way);
    return Bearings.pointAtBearing(
        line.pointAt(alongMetres), Bearings.along(line, alongMetres) + 90, rightMetres);
  }

  public CloseUpSetup setup() {
    return setup;
  }

  public District district() {
    return district;
  }

  Polyline shape(int link) {
    return network.link(link).shape();
  }

  /** All gates, clockwise from north. */
  public List<Gate> gates() {
    return Collections.unmodifiableList(gates);
  }

  public Optional<Gate> nearestGate(boolean onFoot, Point place) {
    return gates.stream()
        .filter(gate -> gate.onFoot() == onFoot)
        .min(Comparator.comparingDouble(gate -> gate.place().distanceMetres(place)));
  }

  /** The gate at the place that a demand names. Refuses a place that has no gate nearby. */
  public Gate gateAt(boolean onFoot, Point place) {
    return nearestGate(onFoot, place)
        .filter(gate -> gate.place().distanceMetres(place) <= GATE_TOLERANCE_METRES)
        .orElseThrow(
            () ->
                new BadInputException(
                    "A demand uses a gate at "
                        + place.inWords()
                        + ", where the close-up has none. Give its demand anew."));
  }

  /**
   * True if something is closed to walkers here, and no open way joins two gates. The lattice alone
   * cannot tell, because a pavement may cover the metre that a locked gate closes.
   */
  boolean isCutOffOnFoot(Gate from, Gate to) {
    Ring outline = requireNonNull(setup.outline());
    if (network.links().stream()
        .allMatch(link -> link.isWalkable() || !outline.contains(link.pointAt(0.5)))) {
      return false;
    }
    BitSet reached = new BitSet();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(district.tail(from.arm())));
    while (!waiting.isEmpty()) {
      int junction = waiting.remove();
      if (!reached.get(junction)) {
        reached.set(junction);
        district.arms(junction).stream()
            .filter(district::isWalkable)
            .map(district::head)
            .forEach(waiting::add);
      }
    }
    return !reached.get(district.tail(to.arm()));
  }

  /** True for a stretch of road that only walkers may use, such as the metre of a bollard. */
  boolean isRoadClosedToCars(int link) {
    Link forward = network.link(link);
    return !DistrictExtractor.isRoad(network, link)
        && (forward.restriction().barsCars()
            || network.link(forward.reverse()).restriction().barsCars());
  }

  /** A movement's name, such as a–c or 1–3. */
  public String nameOf(CloseUpSetup.Demand demand) {
    return gateAt(demand.onFoot(), demand.from()).name()
        + "–"
        + gateAt(demand.onFoot(), demand.to()).name();
  }

  /** The index of the signal at a junction, or -1 if the junction has no signal. */
  int signalAt(int junction) {
    return signalJunctions.indexOf(junction);
  }

  public Approaches approaches(int signal) {
    return new Approaches(district, signalJunctions.get(signal));
  }

  /** Half the width of a way's carriageway. */
  double halfRoadWidthMetres(int way) {
    return Approaches.LANE_WIDTH_METRES * district.sectionOf(way).lanes() / 2;
  }

  /** The width of a footway, or of one pavement of a road. */
  double walkwayWidthMetres(int link) {
    return Math.min(MAX_WALKWAY_WIDTH_METRES, network.link(link).widthMetres())
        / (DistrictExtractor.isRoad(network, link) ? 2 : 1);
  }

  /**
   * The width of a footway or pavement, rounded to whole cells. A pavement has at least two cells.
   */
  double roundedWalkwayWidthMetres(int link) {
    return WalkerLattice.CELL_METRES
        * Math.max(
            DistrictExtractor.isRoad(network, link) ? 2 : 1,
            Math.round(walkwayWidthMetres(link) / WalkerLattice.CELL_METRES));
  }

  boolean hasCrosswalk(int arm) {
    return district.sectionOf(arm).isRoad()
        && Approaches.hasCrosswalks(
            district, district.tail(arm), signalAt(district.tail(arm)) >= 0);
  }

  /**
   * The distance from a junction's centre to the stop line of an arm. On a short street the
   * setbacks at both ends shrink, so that some lane is left between them.
   */
  double setbackMetres(int arm) {
    double bothEndsMetres = wantedSetbackMetres(arm) + wantedSetbackMetres(District.opposite(arm));
    double availableMetres =
        Math.max(0, district.sectionOf(arm).lengthMetres() - MIN_LANE_LENGTH_METRES);
    return wantedSetbackMetres(arm)
        * (bothEndsMetres > availableMetres ? availableMetres / bothEndsMetres : 1);
  }

  /** The setback that puts the stop line clear of the other roads and behind the crosswalk. */
  private double wantedSetbackMetres(int arm) {
    double metres = 0;
    for (int other : district.arms(district.tail(arm))) {
      double angle =
          Math.toRadians(
              Math.abs(
                  Bearings.turnDegrees(
                      district.bearingDegrees(arm), district.bearingDegrees(other))));
      if (other != arm && district.sectionOf(other).isRoad()) {
        metres =
            Math.max(
                metres,
                1
                    + (angle > 0.75 * Math.PI
                        ? 0
                        : Math.min(
                            MAX_SETBACK_METRES,
                            (halfRoadWidthMetres(other)
                                    + halfRoadWidthMetres(arm) * Math.max(0, Math.cos(angle)))
                                / Math.sin(angle))));
      }
    }
    return metres + (hasCrosswalk(arm) ? Approaches.CROSSWALK_WIDTH_METRES + 1 : 0);
  }
}
