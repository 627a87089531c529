package highground.optimisation.signals;

import highground.model.district.District;
import highground.model.district.Section;
import highground.model.junction.Approaches;
import highground.model.network.Carriageway;
import highground.model.network.Walking;
import highground.model.traffic.Movement;
import highground.model.traffic.SignalSetup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays the arcs of a zone's mixed network (section 4.1). The corners are its first nodes. */
final class ArcBuilder {
  /** How closely people stand while they wait. */
  private static final double WAITING_PER_SQUARE_METRE = 2;

  private static final double ANY = Double.POSITIVE_INFINITY;

  private final Zone zone;
  private final District district;
  private final Walkways walkways;
  private final SignalSetup.Task task;
  private final List<Arc> arcs = new ArrayList<>();
  private final Set<Integer> marshalled = new HashSet<>();

  ArcBuilder(Zone zone, Walkways walkways) {
    this.zone = zone;
    this.walkways = walkways;
    district = zone.district();
    task = zone.setup().task();
    addWalkways();
    for (int i = 0; i < zone.venues().size(); i++) {
      SignalSetup.Venue venue = zone.setup().venues().get(i);
      arcs.add(
          new Arc(
              Arc.Kind.VENUE,
              Arc.OUTSIDE,
              walkways.cornerTowards(zone.venues().get(i), venue.place()),
              0,
              ANY,
              venue.people(),
              List.of(),
              i));
    }
    IntStream.range(0, zone.connections().size()).forEach(this::addConnection);
    IntStream.range(0, district.wayCount()).filter(this::isDriven).forEach(this::addRoad);
  }

  List<Arc> arcs() {
    return List.copyOf(arcs);
  }

  int nodeCount() {
    return start(district.wayCount()) + zone.connections().size();
  }

  /** The next two nodes are a way's queue and its stop line. */
  private int start(int way) {
    return walkways.cornerCount() + 3 * way;
  }

  private boolean isDriven(int way) {
    return district.lanesToday(way) > 0 && !zone.exits().contains(district.tail(way));
  }

  private double vehiclesPerStep(int way) {
    return district.lanesToday(way) * Carriageway.CARS_PER_LANE_SECOND * task.stepSeconds();
  }

  private void add(
      Arc.Kind kind, int from, int to, int steps, double perStep, List<Gate> gates, int subject) {
    arcs.add(new Arc(kind, from, to, steps, perStep, ANY, gates, subject));
  }

  private void addWalkways() {
    double[] room = new double[walkways.cornerCount()];
    for (int i = 0; i < walkways.all().size(); i++) {
      Walkways.Walkway walkway = walkways.all().get(i);
      List<Gate> crossing = crossingGate(walkway.crossedArm());
      for (boolean forward :
          walkway.from() == walkway.to() ? List.<Boolean>of() : List.of(true, false)) {
        int to = forward ? walkway.to() : walkway.from();
        add(
            Arc.Kind.WALK,
            forward ? walkway.from() : walkway.to(),
            to,
            Math.max(1, task.stepsFor(walkway.lengthMetres() / Walking.METRES_PER_SECOND)),
            Walking.PERSONS_PER_METRE_SECOND * walkway.widthMetres() * task.stepSeconds(),
            Stream.concat(Stream.of(new Gate.Direction(i, forward)), crossing.stream()).toList(),
            i);
        room[to] +=
            crossing.isEmpty()
                ? WAITING_PER_SQUARE_METRE * walkway.widthMetres() * walkway.lengthMetres() / 2
                : 0;
      }
    }
    IntStream.range(0, room.length)
        .forEach(corner -> add(Arc.Kind.WAIT, corner, corner, 1, room[corner], List.of(), corner));
  }

  private List<Gate> crossingGate(int arm) {
    if (arm == District.NONE) {
      return List.of();
    }
    int signal = zone.signals().indexOf(district.tail(arm));
    if (signal >= 0) {
      return List.of(
          new Gate.Green(signal, Movement.crosswalk(zone.approaches(signal).degreesOf(arm))));
    }
    marshalled.add(arm);
    return List.of(new Gate.Share(arm, true));
  }

  private List<Gate> shareOfVehicles(int arm) {
    return marshalled.contains(arm) ? List.of(new Gate.Share(arm, false)) : List.of();
  }

  private void addConnection(int i) {
    SignalSetup.Connection own = zone.setup().connections().get(i);
    int junction = zone.connections().get(i);
    int gate = start(district.wayCount()) + i;
    int steps = task.stepsFor(own.accessSeconds());
    double perStep = own.occupancy() * task.stepSeconds() / own.headwaySeconds();
    boolean isStop = own.kind() == SignalSetup.Kind.STOP;
    // (4-13): at a stop, no more people are on their way through than it holds.
    arcs.add(
        new Arc(
            Arc.Kind.BOARD,
            walkways.cornerTowards(junction, own.place()),
            gate,
            steps,
            isStop ? Math.min(perStep, (double) own.capacity() / steps) : perStep,
            isStop ? ANY : own.capacity() * own.occupancy(),
            List.of(),
            i));
    district.arms(junction).stream()
        .filter(this::isDriven)
        .forEach(
            arm -> add(Arc.Kind.PULL_OUT, gate, start(arm), 0, vehiclesPerStep(arm), List.of(), i));
  }

  private void addRoad(int way) {
    Section section = district.sectionOf(way);
    int queue = start(way) + 1;
    int stopLine = start(way) + 2;
    int steps = Math.max(1, task.stepsFor(section.driveSeconds()));
    double storage =
        new Carriageway(district.lanesToday(way), section.metresPerSecond())
            .state(section.lengthMetres())
            .storage();
    add(Arc.Kind.ROAD, start(way), queue, steps, vehiclesPerStep(way), shareOfVehicles(way), way);
    // The queue has the room that the moving vehicles leave.
    add(
        Arc.Kind.QUEUE,
        queue,
        queue,
        1,
        Math.max(0, storage - steps * vehiclesPerStep(way)),
        List.of(),
        way);
    add(
        Arc.Kind.STOP_LINE,
        queue,
        stopLine,
        0,
        vehiclesPerStep(way),
        shareOfVehicles(District.back(way)),
        way);
    int junction = district.head(way);
    if (zone.exits().contains(junction)) {
      add(
          Arc.Kind.EXIT,
          stopLine,
          Arc.OUTSIDE,
          0,
          vehiclesPerStep(way),
          List.of(),
          zone.exits().indexOf(junction));
    }
    int signal = zone.signals().indexOf(junction);
    for (int next : district.arms(junction)) {
      if (isDriven(next) && next != District.back(way)) {
        add(
            Arc.Kind.TURN,
            stopLine,
            start(next),
            0,
            Math.min(vehiclesPerStep(way), vehiclesPerStep(next)),
            signal < 0 ? List.of() : List.of(new Gate.Green(signal, movement(way, next))),
            junction);
      }
    }
  }

  private Movement movement(int way, int next) {
    return new Approaches(district, district.head(way)).turn(way, next);
  }

  Movement movementOf(Arc turn) {
    return movement((turn.from() - start(0)) / 3, (turn.to() - start(0)) / 3);
  }
}
