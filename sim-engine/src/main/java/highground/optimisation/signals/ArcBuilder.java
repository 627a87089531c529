package highground.optimisation.signals;

import highground.model.district.District;
import highground.model.district.Section;
import highground.model.junction.Approaches;
import highground.model.network.Carriageway;
import highground.model.network.WalkingParameters;
import highground.model.traffic.Movement;
import highground.model.traffic.SignalSetup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds the arcs of a zone's mixed network (Zhang 2012, sections 4.1.1 to 4.1.4).
 *
 * <p>The nodes are numbered in this order: the corners of the walkways, three nodes for each way,
 * and one node for each connection.
 */
final class ArcBuilder {
  /** The density of people who wait at a corner. */
  private static final double WAITING_PERSONS_PER_SQUARE_METRE = 2;

  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private final SignalZone zone;
  private final District district;
  private final Walkways walkways;
  private final SignalSetup.Task task;
  private final List<Arc> arcs = new ArrayList<>();

  /** The arms that have a crosswalk without a signal. */
  private final Set<Integer> marshalledArms = new HashSet<>();

  ArcBuilder(SignalZone zone, Walkways walkways) {
    this.zone = zone;
    this.walkways = walkways;
    district = zone.district();
    task = zone.setup().task();
    addWalkways();
    for (int i = 0; i < zone.venueJunctions().size(); i++) {
      SignalSetup.Venue venue = zone.setup().venues().get(i);
      arcs.add(
          new Arc(
              Arc.Kind.VENUE,
              Arc.OUTSIDE,
              walkways.cornerTowards(zone.venueJunctions().get(i), venue.place()),
              0,
              UNLIMITED,
              venue.people(),
              List.of(),
              i));
    }
    IntStream.range(0, zone.connectionJunctions().size()).forEach(this::addConnection);
    IntStream.range(0, district.wayCount()).filter(this::carriesVehicles).forEach(this::addRoad);
  }

  List<Arc> arcs() {
    return List.copyOf(arcs);
  }

  int nodeCount() {
    return startNode(district.wayCount()) + zone.connectionJunctions().size();
  }

  /** The node at the start of a way. The next two nodes are the way's queue and its stop line. */
  private int startNode(int way) {
    return walkways.cornerCount() + 3 * way;
  }

  private boolean carriesVehicles(int way) {
    return district.lanesToday(way) > 0 && !zone.exitJunctions().contains(district.tail(way));
  }

  private double vehiclesPerStep(int way) {
    return district.lanesToday(way) * Carriageway.CARS_PER_LANE_SECOND * task.stepSeconds();
  }

  private void add(
      Arc.Kind kind,
      int from,
      int to,
      int travelSteps,
      double capacityPerStep,
      List<ArcControl> controls,
      int elementIndex) {
    arcs.add(
        new Arc(kind, from, to, travelSteps, capacityPerStep, UNLIMITED, controls, elementIndex));
  }

  private void addWalkways() {
    double[] cornerCapacity = new double[walkways.cornerCount()];
    for (int i = 0; i < walkways.all().size(); i++) {
      Walkways.Walkway walkway = walkways.all().get(i);
      List<ArcControl> crosswalkControls = crosswalkControls(walkway.crossedArm());
      for (boolean forward :
          walkway.from() == walkway.to() ? List.<Boolean>of() : List.of(true, false)) {
        int to = forward ? walkway.to() : walkway.from();
        add(
            Arc.Kind.WALK,
            forward ? walkway.from() : walkway.to(),
            to,
            Math.max(
                1,
                task.stepsFor(
                    walkway.lengthMetres() / WalkingParameters.FREE_SPEED_METRES_PER_SECOND)),
            WalkingParameters.FLOW_CAPACITY_PERSONS_PER_METRE_SECOND
                * walkway.widthMetres()
                * task.stepSeconds(),
            Stream.concat(
                    Stream.of(new ArcControl.Direction(i, forward)), crosswalkControls.stream())
                .toList(),
            i);
        cornerCapacity[to] +=
            crosswalkControls.isEmpty()
                ? WAITING_PERSONS_PER_SQUARE_METRE
                    * walkway.widthMetres()
                    * walkway.lengthMetres()
                    / 2
                : 0;
      }
    }
    IntStream.range(0, cornerCapacity.length)
        .forEach(
            corner ->
                add(Arc.Kind.WAIT, corner, corner, 1, cornerCapacity[corner], List.of(), corner));
  }

  private List<ArcControl> crosswalkControls(int arm) {
    if (arm == District.NONE) {
      return List.of();
    }
    int signal = zone.signalJunctions().indexOf(district.tail(arm));
    if (signal >= 0) {
      return List.of(
          new ArcControl.Green(signal, Movement.crosswalk(zone.approaches(signal).bearingOf(arm))));
    }
    marshalledArms.add(arm);
    return List.of(new ArcControl.CrosswalkShare(arm, true));
  }

  private List<ArcControl> vehicleShareControls(int arm) {
    return marshalledArms.contains(arm)
        ? List.of(new ArcControl.CrosswalkShare(arm, false))
        : List.of();
  }

  private void addConnection(int i) {
    SignalSetup.Connection connection = zone.setup().connections().get(i);
    int junction = zone.connectionJunctions().get(i);
    int connectionNode = startNode(district.wayCount()) + i;
    int accessSteps = task.stepsFor(connection.accessSeconds());
    double capacityPerStep =
        connection.occupancy() * task.stepSeconds() / connection.headwaySeconds();
    boolean isStop = connection.kind() == SignalSetup.ConnectionKind.STOP;
    // Equation 4-13: the people who are passing through a stop at one time must fit into it.
    arcs.add(
        new Arc(
            Arc.Kind.BOARD,
            walkways.cornerTowards(junction, connection.place()),
            connectionNode,
            accessSteps,
            isStop
                ? Math.min(capacityPerStep, (double) connection.capacity() / accessSteps)
                : capacityPerStep,
            isStop ? UNLIMITED : connection.capacity() * connection.occupancy(),
            List.of(),
            i));
    district.arms(junction).stream()
        .filter(this::carriesVehicles)
        .forEach(
            arm ->
                add(
                    Arc.Kind.PULL_OUT,
                    connectionNode,
                    startNode(arm),
                    0,
                    vehiclesPerStep(arm),
                    List.of(),
                    i));
  }

  private void addRoad(int way) {
    Section section = district.sectionOf(way);
    int queue = startNode(way) + 1;
    int stopLine = startNode(way) + 2;
    int travelSteps = Math.max(1, task.stepsFor(section.freeFlowSeconds()));
    double storageVehicles =
        new Carriageway(district.lanesToday(way), section.freeSpeedMetresPerSecond())
            .state(section.lengthMetres())
            .storageCapacity();
    add(
        Arc.Kind.ROAD,
        startNode(way),
        queue,
        travelSteps,
        vehiclesPerStep(way),
        vehicleShareControls(way),
        way);
    // The queue may use the storage capacity that the moving vehicles leave free.
    add(
        Arc.Kind.QUEUE,
        queue,
        queue,
        1,
        Math.max(0, storageVehicles - travelSteps * vehiclesPerStep(way)),
        List.of(),
        way);
    add(
        Arc.Kind.STOP_LINE,
        queue,
        stopLine,
        0,
        vehiclesPerStep(way),
        vehicleShareControls(District.opposite(way)),
        way);
    int junction = district.head(way);
    if (zone.exitJunctions().contains(junction)) {
      add(
          Arc.Kind.EXIT,
          stopLine,
          Arc.OUTSIDE,
          0,
          vehiclesPerStep(way),
          List.of(),
          zone.exitJunctions().indexOf(junction));
    }
    int signal = zone.signalJunctions().indexOf(junction);
    for (int next : district.arms(junction)) {
      if (carriesVehicles(next) && next != District.opposite(way)) {
        add(
            Arc.Kind.TURN,
            stopLine,
            startNode(next),
            0,
            Math.min(vehiclesPerStep(way), vehiclesPerStep(next)),
            signal < 0 ? List.of() : List.of(new ArcControl.Green(signal, movement(way, next))),
            junction);
      }
    }
  }

  private Movement movement(int way, int next) {
    return new Approaches(district, district.head(way)).turn(way, next);
  }

  Movement movementOf(Arc turn) {
    return movement((turn.from() - startNode(0)) / 3, (turn.to() - startNode(0)) / 3);
  }
}
