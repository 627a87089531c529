package highground.simulation.automaton;

import static java.util.Objects.requireNonNull;

import highground.model.district.District;
import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.junction.Approaches;
import highground.model.traffic.Movement;
import highground.model.validation.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The cells in which vehicles drive. The cells follow each lane and each path through a junction,
 * so a turn has its true length. Each cell covers some cells of the walkers' lattice, and that is
 * where vehicles and walkers meet.
 */
final class VehicleLattice {
  static final double CELL_METRES = 2.5;
  static final int NONE = -1;

  private static final double VEHICLE_WIDTH_METRES = 2;
  private static final double TURN_METRES_PER_SECOND = 7.5;

  /**
   * The unit of small penalties in the distance field, in cells. A path into a lane other than the
   * natural one costs two units.
   */
  static final float DETOUR_CELLS = 3;

  /** What a lane change along a street costs in the distance field, in cells. */
  static final float LANE_CHANGE_CELLS = 40;

  /**
   * A row of consecutive cells: a lane, or a path through a junction.
   *
   * @param way the way of a lane; {@link #NONE} for a path
   * @param lane the number of a lane, counted from the kerb
   * @param light the traffic light of a path, or {@link TrafficLights#NO_SIGNAL}
   * @param detourCells the penalty for this path in the distance field
   * @param successors the tracks that follow this track
   * @param conflictingPaths the paths that cannot be used at the same time as this path
   */
  record Track(
      int firstCell,
      int cellCount,
      int way,
      int lane,
      double cellsPerSecond,
      int light,
      float detourCells,
      List<Integer> successors,
      List<Integer> conflictingPaths) {
    int lastCell() {
      return firstCell + cellCount - 1;
    }

    boolean isPath() {
      return way == NONE;
    }
  }

  private final CloseUpSite site;

  private final List<Track> tracks = new ArrayList<>();
  private final List<Polyline> centreLines = new ArrayList<>();
  private final Map<Integer, List<Integer>> lanesOfWay = new HashMap<>();
  private final Map<Integer, Integer> laneBefore = new HashMap<>();
  private final int[] trackOf;
  private final int[][] footprint;
  private final boolean[] blocked;

  VehicleLattice(CloseUpSite site, WalkerLattice lattice, TrafficLights lights, BitSet obstacles) {
    this.site = site;

    District district = site.district();
    for (int way = 0; way < district.wayCount(); way++) {
      int currentWay = way;
      lanesOfWay.put(
          way,
          IntStream.range(0, district.lanesToday(way))
              .mapToObj(lane -> addLane(currentWay, lane))
              .toList());
    }
    LaneUse.of(site).forEach((turn, lanes) -> addPaths(turn, lanes, lights));
    trackOf =
        IntStream.range(0, tracks.size())
            .flatMap(track -> IntStream.generate(() -> track).limit(tracks.get(track).cellCount()))
            .toArray();
    footprint =
        centreLines.stream()
            .map(
                piece ->
                    lattice
                        .strip(
                            piece.first(),
                            piece.last(),
                            -VEHICLE_WIDTH_METRES / 2,
                            VEHICLE_WIDTH_METRES / 2)
                        .toArray())
            .toArray(int[][]::new);
    blocked = new boolean[cellCount()];
    IntStream.range(0, cellCount())
        .forEach(cell -> blocked[cell] = Arrays.stream(footprint[cell]).anyMatch(obstacles::get));
    findConflictingPaths();
  }

  private int addLane(int way, int lane) {
    District district = site.district();
    double rightMetres =
        (site.halfRoadWidthMetres(way) - (lane + 0.5) * Approaches.LANE_WIDTH_METRES)
            * (site.setup().settings().leftHandTraffic() ? -1 : 1);
    double startMetres = site.setbackMetres(way);
    double lengthMetres =
        district.sectionOf(way).lengthMetres()
            - startMetres
            - site.setbackMetres(District.opposite(way));
    int cellCount =
        (int) Math.max(VehicleModel.LENGTH_CELLS, Math.round(lengthMetres / CELL_METRES));
    return addTrack(
        IntStream.rangeClosed(0, cellCount)
            .mapToObj(
                i -> site.placeBeside(way, startMetres + lengthMetres * i / cellCount, rightMetres))
            .toList(),
        way,
        lane,
        district.sectionOf(way).freeSpeedMetresPerSecond(),
        TrafficLights.NO_SIGNAL,
        0);
  }

  private int addTrack(
      List<Point> boundaries,
      int way,
      int lane,
      double metresPerSecond,
      int light,
      float detourCells) {
    tracks.add(
        new Track(
            centreLines.size(),
            boundaries.size() - 1,
            way,
            lane,
            metresPerSecond / CELL_METRES,
            light,
            detourCells,
            new ArrayList<>(),
            new ArrayList<>()));
    IntStream.range(1, boundaries.size())
        .forEach(i -> centreLines.add(Polyline.between(boundaries.get(i - 1), boundaries.get(i))));
    return tracks.size() - 1;
  }

  /**
   * Adds a path from each of the turn's lanes into every lane of the next street. So a vehicle can
   * pick the lane for its next turn without a lane change.
   */
  private void addPaths(LaneUse.Turn turn, List<Integer> lanes, TrafficLights lights) {
    District district = site.district();
    int junction = district.head(turn.from());
    Movement movement = new Approaches(district, junction).turn(turn.from(), turn.to());
    int light = lights.add(junction, movement);
    if (lights.isAlwaysRed(light)) {
      throw new BadInputException(
          "Vehicles have to turn from "
              + movement.fromDegrees()
              + "° into "
              + movement.toDegrees()
              + "° at the signal at "
              + district.place(junction).inWords()
              + ", but no phase gives them green. Add that turn to a phase, or remove the demand.");
    }
    List<Integer> exitLanes = lanes(turn.to());
    boolean awayFromKerb =
        !movement.goesStraight()
            && (movement.turnDegrees() > 0) == site.setup().settings().leftHandTraffic();
    double metresPerSecond =
        Math.min(
            district.sectionOf(turn.from()).freeSpeedMetresPerSecond(),
            movement.goesStraight()
                ? district.sectionOf(turn.to()).freeSpeedMetresPerSecond()
                : TURN_METRES_PER_SECOND);
    for (int i = 0; i < lanes.size(); i++) {
      int from = lanes(turn.from()).get(lanes.get(i));
      int naturalLane =
          Math.max(
              0,
              Math.min(
                  exitLanes.size() - 1, awayFromKerb ? exitLanes.size() - lanes.size() + i : i));
      for (int lane = 0; lane < exitLanes.size(); lane++) {
        int path =
            addTrack(
                curve(
                    centreLines.get(tracks.get(from).lastCell()),
                    centreLines.get(tracks.get(exitLanes.get(lane)).firstCell())),
                NONE,
                0,
                metresPerSecond,
                light,
                lane == naturalLane ? 0 : 2 * DETOUR_CELLS);
        tracks.get(from).successors().add(path);
        tracks.get(path).successors().add(exitLanes.get(lane));
        laneBefore.put(path, from);
      }
    }
  }

  /**
   * The boundaries of the cells along a Bézier curve, from the end of one cell to the start of
   * another.
   */
  private static List<Point> curve(Polyline from, Polyline to) {
    double reach = from.last().distanceMetres(to.first()) / 2;
    Point a = Bearings.pointAtBearing(from.last(), Bearings.of(from.first(), from.last()), reach);
    Point b = Bearings.pointAtBearing(to.first(), Bearings.of(to.last(), to.first()), reach);
    Polyline line =
        Polyline.through(
            IntStream.rangeClosed(0, 16)
                .mapToDouble(i -> i / 16.0)
                .mapToObj(
                    t ->
                        from.last()
                            .towards(a, t)
                            .towards(a.towards(b, t), t)
                            .towards(a.towards(b, t).towards(b.towards(to.first(), t), t), t))
                .toList());
    int count = (int) Math.max(1, Math.round(line.lengthMetres() / CELL_METRES));
    return IntStream.rangeClosed(0, count)
        .mapToObj(i -> line.pointAt(line.lengthMetres() * i / count))
        .toList();
  }

  /**
   * Two paths of a junction conflict if they merge or cover the same ground. Paths from the same
   * lane do not conflict, because their vehicles follow each other.
   */
  private void findConflictingPaths() {
    Map<Integer, BitSet> covered = new HashMap<>();
    laneBefore
        .keySet()
        .forEach(
            path ->
                IntStream.rangeClosed(track(path).firstCell(), track(path).lastCell())
                    .flatMap(cell -> Arrays.stream(footprint[cell]))
                    .forEach(covered.computeIfAbsent(path, unused -> new BitSet())::set));
    IntUnaryOperator junction = path -> site.district().head(track(laneBefore(path)).way());
    covered.forEach(
        (path, cells) ->
            covered.forEach(
                (other, otherCells) -> {
                  if (laneBefore(path) != laneBefore(other)
                      && junction.applyAsInt(path) == junction.applyAsInt(other)
                      && (cells.intersects(otherCells)
                          || track(path).successors().equals(track(other).successors()))) {
                    track(path).conflictingPaths().add(other);
                  }
                }));
  }

  int cellCount() {
    return centreLines.size();
  }

  List<Track> tracks() {
    return tracks;
  }

  Track track(int track) {
    return tracks.get(track);
  }

  int trackOf(int cell) {
    return trackOf[cell];
  }

  int laneBefore(int path) {
    return requireNonNull(laneBefore.get(path));
  }

  /** The tracks of a way's lanes, starting at the kerb. */
  List<Integer> lanes(int way) {
    return lanesOfWay.getOrDefault(way, List.of());
  }

  /**
   * The cells of the walkers' lattice that this cell covers. The caller must not change the array.
   */
  int[] footprint(int cell) {
    return footprint[cell];
  }

  /** The centre line of a cell, in the direction of travel. */
  Polyline centreLine(int cell) {
    return centreLines.get(cell);
  }

  /**
   * The cell in a neighbouring lane, or {@link #NONE}. An offset of 1 is towards the middle of the
   * street, and -1 is towards the kerb.
   */
  int cellBeside(int cell, int laneOffset) {
    Track track = track(trackOf[cell]);
    int lane = track.lane() + laneOffset;
    return track.isPath() || lane < 0 || lane >= site.district().lanesToday(track.way())
        ? NONE
        : cell + laneOffset * track.cellCount();
  }

  /**
   * True if a vehicle with its front in {@code cell} has enough lane behind it to move sideways,
   * and no obstacle is in the way. Other vehicles are not considered.
   */
  boolean fitsBeside(int cell, int beside) {
    return beside != NONE
        && cell - track(trackOf[cell]).firstCell() >= VehicleModel.LENGTH_CELLS - 1
        && !blocked[beside]
        && !blocked[beside - 1];
  }

  /**
   * The distance in cells from each cell to the end of a way, including the penalties for lane
   * changes. It is infinite where no route leads there.
   */
  float[] distanceField(int way) {
    float[] field = new float[cellCount()];
    Arrays.fill(field, Float.POSITIVE_INFINITY);
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int cell = cellCount() - 1; cell >= 0; cell--) {
        Track track = track(trackOf[cell]);
        float cells =
            cell < track.lastCell()
                ? field[cell + 1] + 1
                : track.way() == way
                    ? 1
                    : 1
                        + (float)
                            track.successors().stream()
                                .map(this::track)
                                .mapToDouble(next -> field[next.firstCell()] + next.detourCells())
                                .min()
                                .orElse(Double.POSITIVE_INFINITY);
        for (int beside : new int[] {cellBeside(cell, -1), cellBeside(cell, 1)}) {
          cells =
              fitsBeside(cell, beside) ? Math.min(cells, field[beside] + LANE_CHANGE_CELLS) : cells;
        }
        if (cells < field[cell] && !blocked[cell]) {
          field[cell] = cells;
          changed = true;
        }
      }
    }
    return field;
  }
}
