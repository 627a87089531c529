package highground.simulation.automaton;

import highground.model.district.District;
import highground.model.district.Section;
import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.junction.Approaches;
import highground.model.network.NodeHeap;
import highground.model.traffic.CloseUpSetup;
import highground.model.traffic.Movement;
import highground.model.validation.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * The parts of a close-up that no simulation changes: the walkers' lattice, the vehicles' lattice,
 * the traffic lights, and the distance field of each demand. They are built once, and all seeds and
 * threads share them.
 */
public final class AutomatonLayout {
  /**
   * After the last arrival, the simulation may go on for at least this long, so that the streets
   * can empty.
   */
  private static final int MIN_CLEARING_SECONDS = 600;

  /** The surface of a cell of the walkers' lattice. */
  public enum Surface {
    NONE,
    PAVEMENT,
    ROAD,
    CROSSWALK,
    OBSTACLE
  }

  /**
   * A stop line or a crosswalk at a signal, as the replay draws it.
   *
   * @param lights the indices of the traffic lights that control it
   */
  public record SignalHead(Polyline line, boolean onFoot, List<Integer> lights) {}

  /**
   * One demand, prepared for the simulation.
   *
   * @param entryCells the cells at which its agents can enter
   */
  public record DemandStream(
      boolean onFoot, double perSecond, List<Integer> entryCells, DistanceField distanceField) {}

  /**
   * The distance in cells from each cell of one lattice to a gate: the floor field for distance of
   * Zhang (2012), section 5.4.1. It is infinite where no path leads to the gate.
   */
  static final class DistanceField {
    final float[] distanceCells;

    private DistanceField(float[] distanceCells) {
      this.distanceCells = distanceCells;
    }
  }

  private final CloseUpSite site;
  private final WalkerLattice lattice;
  private final TrafficLights trafficLights;
  private final VehicleLattice roads;
  private final Surface[] surfaces;
  private final int[] lightOf;
  private final float[] widthMetres;
  private final List<SignalHead> signalHeads = new ArrayList<>();
  private final List<DemandStream> demandStreams;

  public AutomatonLayout(CloseUpSite site) {
    this.site = site;
    District district = site.district();
    List<Section> sections = district.sections();
    lattice =
        new WalkerLattice(
            sections.stream().flatMap(section -> section.line().points().stream()).toList(),
            IntStream.range(0, sections.size())
                .mapToDouble(
                    i ->
                        site.halfRoadWidthMetres(2 * i)
                            + sections.get(i).links().stream()
                                .mapToDouble(site::roundedWalkwayWidthMetres)
                                .max()
                                .orElseThrow())
                .max()
                .orElseThrow(),
            Bearings.along(
                Collections.max(
                        sections,
                        Comparator.comparingDouble(
                            section -> section.lengthMetres() * (1 + section.lanes())))
                    .line(),
                0));
    trafficLights = new TrafficLights(site, endSeconds());
    surfaces = new Surface[lattice.cellCount()];
    Arrays.fill(surfaces, Surface.NONE);
    widthMetres = new float[lattice.cellCount()];
    Arrays.fill(widthMetres, (float) WalkerLattice.CELL_METRES);
    lightOf = new int[lattice.cellCount()];
    Arrays.fill(lightOf, TrafficLights.NO_SIGNAL);
    pave(
        Surface.PAVEMENT,
        (way, link) ->
            site.halfRoadWidthMetres(way)
                + (district.isWalkable(way) ? site.roundedWalkwayWidthMetres(link) : 0)
                    / (district.sectionOf(way).isRoad() ? 1 : 2));
    pave(Surface.ROAD, (way, link) -> site.halfRoadWidthMetres(way));
    BitSet obstacles = new BitSet();
    site.setup()
        .obstacles()
        .forEach(
            centre ->
                lattice.disc(centre, CloseUpSetup.OBSTACLE_RADIUS_METRES).forEach(obstacles::set));
    roads = new VehicleLattice(site, lattice, trafficLights, obstacles);
    // Every cell under a vehicle's path is road. This rounds off the kerb where vehicles turn.
    IntStream.range(0, roads.cellCount())
        .flatMap(cell -> Arrays.stream(roads.footprint(cell)))
        .forEach(cell -> surfaces[cell] = Surface.ROAD);
    IntStream.range(0, district.wayCount()).filter(site::hasCrosswalk).forEach(this::addCrosswalk);
    obstacles.stream().forEach(cell -> surfaces[cell] = Surface.OBSTACLE);
    roads.tracks().forEach(this::addStopLine);
    Map<CloseUpSite.Gate, DistanceField> fields = new HashMap<>();
    demandStreams =
        site.setup().demands().stream().map(demand -> streamOf(demand, fields)).toList();
  }

  /**
   * Gives a surface to the cells along every link. The function gives the half-width for a way and
   * a link.
   */
  private void pave(Surface surface, ToDoubleBiFunction<Integer, Integer> halfWidthMetres) {
    District district = site.district();
    Map<Point, List<Double>> halfWidthsAtEnds = new HashMap<>();
    Set<Point> endsOfClosedRoads = new HashSet<>();
    for (int way = 0; way < district.wayCount(); way += 2) {
      for (int link : district.links(way)) {
        double halfWidth = halfWidthMetres.applyAsDouble(way, link);
        float cellWidthMetres =
            (float)
                (WalkerLattice.CELL_METRES
                    * site.walkwayWidthMetres(link)
                    / site.roundedWalkwayWidthMetres(link));
        lattice
            .band(site.shape(link), halfWidth)
            .forEach(
                cell -> {
                  surfaces[cell] = surface;
                  widthMetres[cell] =
                      surface == Surface.PAVEMENT ? cellWidthMetres : widthMetres[cell];
                });
        for (Point end :
            halfWidth > 0
                ? List.of(site.shape(link).first(), site.shape(link).last())
                : List.<Point>of()) {
          halfWidthsAtEnds.computeIfAbsent(end, unused -> new ArrayList<>()).add(halfWidth);
          if (site.isRoadClosedToCars(link)) {
            endsOfClosedRoads.add(end);
          }
        }
      }
    }
    // A disc fills the gaps between the streets of a junction. It has the width of the second
    // widest street, so it does not widen a narrow entrance to a wide street. Where a road goes on
    // for walkers alone, the disc reaches that road's pavements.
    halfWidthsAtEnds.forEach(
        (end, halfWidths) ->
            halfWidths.stream()
                .sorted(Comparator.reverseOrder())
                .skip(endsOfClosedRoads.contains(end) ? 0 : 1)
                .limit(1)
                .forEach(
                    halfWidth ->
                        lattice
                            .disc(end, halfWidth - 1e-3)
                            .forEach(cell -> surfaces[cell] = surface)));
  }

  private void addCrosswalk(int arm) {
    District district = site.district();
    double endMetres = Math.max(Approaches.CROSSWALK_WIDTH_METRES, site.setbackMetres(arm) - 1);
    double startMetres = endMetres - Approaches.CROSSWALK_WIDTH_METRES;
    int light =
        trafficLights.add(
            district.tail(arm),
            Movement.crosswalk(new Approaches(district, district.tail(arm)).bearingOf(arm)));
    double halfLengthMetres = site.halfRoadWidthMetres(arm) + 1;
    // A crosswalk that has green in no phase is left out.
    if (!trafficLights.isAlwaysRed(light)) {
      lattice
          .strip(
              site.placeBeside(arm, startMetres, 0),
              site.placeBeside(arm, endMetres, 0),
              -halfLengthMetres,
              halfLengthMetres)
          .filter(cell -> surfaces[cell] == Surface.ROAD)
          .forEach(
              cell -> {
                surfaces[cell] = Surface.CROSSWALK;
                lightOf[cell] = light;
              });
      if (light != TrafficLights.NO_SIGNAL) {
        signalHeads.add(
            new SignalHead(
                Polyline.between(
                    site.placeBeside(arm, (startMetres + endMetres) / 2, 1 - halfLengthMetres),
                    site.placeBeside(arm, (startMetres + endMetres) / 2, halfLengthMetres - 1)),
                true,
                List.of(light)));
      }
    }
  }

  private void addStopLine(VehicleLattice.Track lane) {
    List<Integer> laneLights =
        lane.successors().stream()
            .map(path -> roads.track(path).light())
            .filter(light -> light != TrafficLights.NO_SIGNAL)
            .distinct()
            .toList();
    if (!laneLights.isEmpty()) {
      Polyline last = roads.centreLine(lane.lastCell());
      double acrossDegrees = Bearings.of(last.first(), last.last()) + 90;
      signalHeads.add(
          new SignalHead(
              Polyline.between(
                  Bearings.pointAtBearing(last.last(), acrossDegrees, -1.3),
                  Bearings.pointAtBearing(last.last(), acrossDegrees, 1.3)),
              false,
              laneLights));
    }
  }

  private DemandStream streamOf(
      CloseUpSetup.Demand demand, Map<CloseUpSite.Gate, DistanceField> fields) {
    CloseUpSite.Gate from = site.gateAt(demand.onFoot(), demand.from());
    CloseUpSite.Gate to = site.gateAt(demand.onFoot(), demand.to());
    DistanceField field =
        fields.computeIfAbsent(
            to,
            gate ->
                new DistanceField(
                    gate.onFoot()
                        ? walkingDistances(cellsOf(gate))
                        : roads.distanceField(District.opposite(gate.arm()))));
    List<Integer> entries =
        (from.onFoot()
                ? cellsOf(from)
                : roads.lanes(from.arm()).stream()
                    .map(lane -> roads.track(lane).firstCell())
                    .toList())
            .stream().filter(cell -> Float.isFinite(field.distanceCells[cell])).toList();
    if (entries.isEmpty() || from.equals(to) || (from.onFoot() && site.isCutOffOnFoot(from, to))) {
      throw new BadInputException(
          "No way leads "
              + (from.onFoot() ? "walkers" : "vehicles")
              + " from gate "
              + from.name()
              + " to gate "
              + to.name()
              + " inside the close-up. Remove that demand or an obstacle, or check the streets'"
              + " directions and the crosswalks' phases.");
    }
    return new DemandStream(demand.onFoot(), demand.perHour() / 3600, entries, field);
  }

  private List<Integer> cellsOf(CloseUpSite.Gate gate) {
    double half = site.roundedWalkwayWidthMetres(site.district().links(gate.arm()).get(0)) / 2;
    return lattice
        .strip(
            site.placeBeside(gate.arm(), 0, gate.sideMetres()),
            site.placeBeside(gate.arm(), 2 * WalkerLattice.CELL_METRES, gate.sideMetres()),
            -half,
            half)
        .filter(this::isWalkable)
        .boxed()
        .toList();
  }

  /** The walking distance in cells from every cell to the nearest goal (Dijkstra). */
  private float[] walkingDistances(List<Integer> goals) {
    float[] field = new float[lattice.cellCount()];
    Arrays.fill(field, Float.POSITIVE_INFINITY);
    NodeHeap heap = new NodeHeap();
    for (int goal : goals) {
      field[goal] = 0;
      heap.add(goal, 0);
    }
    int[] steps = Headings.neighbourOffsets(lattice);
    while (!heap.isEmpty()) {
      int cell = heap.removeMin();
      for (int heading = 0; heading < Headings.COUNT; heading++) {
        int next = cell + steps[heading];
        float distance = field[cell] + Headings.lengthCells(heading);
        if (isWalkable(next) && distance < field[next] - 1e-3) {
          field[next] = distance;
          heap.add(next, distance);
        }
      }
    }
    return field;
  }

  private boolean isWalkable(int cell) {
    return surfaces[cell] == Surface.PAVEMENT || surfaces[cell] == Surface.CROSSWALK;
  }

  public CloseUpSite site() {
    return site;
  }

  public WalkerLattice lattice() {
    return lattice;
  }

  public Surface surface(int cell) {
    return surfaces[cell];
  }

  public List<SignalHead> signalHeads() {
    return Collections.unmodifiableList(signalHeads);
  }

  public boolean showsGreen(SignalHead head, int second) {
    return head.lights().stream().anyMatch(light -> !trafficLights.isRed(light, second));
  }

  /** The time at which a simulation stops, even if some agents have not left. */
  int endSeconds() {
    return site.setup().settings().arrivalPeriodSeconds()
        + Math.max(MIN_CLEARING_SECONDS, site.setup().settings().arrivalPeriodSeconds() / 2);
  }

  TrafficLights trafficLights() {
    return trafficLights;
  }

  /**
   * The true width that a cell stands for. It differs from the cell's size where a walkway is not a
   * whole number of cells wide.
   */
  float widthMetres(int cell) {
    return widthMetres[cell];
  }

  /** The traffic light of a crosswalk's cell, or {@link TrafficLights#NO_SIGNAL}. */
  int lightOf(int cell) {
    return lightOf[cell];
  }

  VehicleLattice roads() {
    return roads;
  }

  /** One stream for each demand, in the order of the set-up. */
  public List<DemandStream> demandStreams() {
    return demandStreams;
  }
}
