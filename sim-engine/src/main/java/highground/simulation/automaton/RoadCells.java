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
 * The vehicles' lattice. Its cells follow each lane and each path through a junction, so a turn has
 * its true length. Each lies over some cells of the walkers' lattice.
 */
final class RoadCells {
  static final double CELL_METRES = 2.5;
  static final int NONE = -1;

  private static final double VEHICLE_WIDTH_METRES = 2;
  private static final double TURN_METRES_PER_SECOND = 7.5;

  /** What a needless change of lane costs in the distance field, and a needed one. */
  static final float DETOUR_CELLS = 3;

  static final float CHANGE_CELLS = 40;

  /**
   * A row of cells: a lane, or a path through a junction.
   *
   * @param way of a lane; {@link #NONE} for a path
   * @param onward the tracks that its end leads into
   * @param rivals of a path, those that cannot be used with it
   */
  record Track(
      int first,
      int count,
      int way,
      int lane,
      double cellsPerSecond,
      int light,
      float detourCells,
      List<Integer> onward,
      List<Integer> rivals) {
    int last() {
      return first + count - 1;
    }

    boolean isPath() {
      return way == NONE;
    }
  }

  private final Site site;

  private final List<Track> tracks = new ArrayList<>();
  private final List<Polyline> pieces = new ArrayList<>();
  private final Map<Integer, List<Integer>> lanesOfWay = new HashMap<>();
  private final Map<Integer, Integer> laneBefore = new HashMap<>();
  private final int[] trackOf;
  private final int[][] ground;
  private final boolean[] blocked;

  RoadCells(Site site, Lattice lattice, Lights lights, BitSet obstacles) {
    this.site = site;

    District district = site.district();
    for (int way = 0; way < district.wayCount(); way++) {
      int own = way;
      lanesOfWay.put(
          way,
          IntStream.range(0, district.lanesToday(way))
              .mapToObj(lane -> addLane(own, lane))
              .toList());
    }
    LaneUse.of(site).forEach((turn, lanes) -> addPaths(turn, lanes, lights));
    trackOf =
        IntStream.range(0, tracks.size())
            .flatMap(track -> IntStream.generate(() -> track).limit(tracks.get(track).count()))
            .toArray();
    ground =
        pieces.stream()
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
    blocked = new boolean[count()];
    IntStream.range(0, count())
        .forEach(cell -> blocked[cell] = Arrays.stream(ground[cell]).anyMatch(obstacles::get));
    findRivals();
  }

  private int addLane(int way, int lane) {
    District district = site.district();
    double right =
        (site.halfMetres(way) - (lane + 0.5) * Approaches.LANE_METRES)
            * (site.setup().settings().leftHand() ? -1 : 1);
    double start = site.setbackMetres(way);
    double metres =
        district.sectionOf(way).lengthMetres() - start - site.setbackMetres(District.back(way));
    int count = (int) Math.max(Vehicles.LENGTH_CELLS, Math.round(metres / CELL_METRES));
    return add(
        IntStream.rangeClosed(0, count)
            .mapToObj(i -> site.beside(way, start + metres * i / count, right))
            .toList(),
        way,
        lane,
        district.sectionOf(way).metresPerSecond(),
        Lights.NO_SIGNAL,
        0);
  }

  private int add(
      List<Point> edges, int way, int lane, double metresPerSecond, int light, float detourCells) {
    tracks.add(
        new Track(
            pieces.size(),
            edges.size() - 1,
            way,
            lane,
            metresPerSecond / CELL_METRES,
            light,
            detourCells,
            new ArrayList<>(),
            new ArrayList<>()));
    IntStream.range(1, edges.size())
        .forEach(i -> pieces.add(Polyline.between(edges.get(i - 1), edges.get(i))));
    return tracks.size() - 1;
  }

  /**
   * From each of the turn's lanes into every lane beyond, so that the next turn never needs a
   * change of lane.
   */
  private void addPaths(LaneUse.Turn turn, List<Integer> lanes, Lights lights) {
    District district = site.district();
    int junction = district.head(turn.from());
    Movement movement = new Approaches(district, junction).turn(turn.from(), turn.to());
    int light = lights.of(junction, movement);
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
    List<Integer> beyond = lanes(turn.to());
    boolean awayFromKerb =
        !movement.goesStraight()
            && (movement.turnDegrees() > 0) == site.setup().settings().leftHand();
    double speed =
        Math.min(
            district.sectionOf(turn.from()).metresPerSecond(),
            movement.goesStraight()
                ? district.sectionOf(turn.to()).metresPerSecond()
                : TURN_METRES_PER_SECOND);
    for (int i = 0; i < lanes.size(); i++) {
      int from = lanes(turn.from()).get(lanes.get(i));
      int natural =
          Math.max(
              0, Math.min(beyond.size() - 1, awayFromKerb ? beyond.size() - lanes.size() + i : i));
      for (int lane = 0; lane < beyond.size(); lane++) {
        int path =
            add(
                curve(
                    pieces.get(tracks.get(from).last()),
                    pieces.get(tracks.get(beyond.get(lane)).first())),
                NONE,
                0,
                speed,
                light,
                lane == natural ? 0 : 2 * DETOUR_CELLS);
        tracks.get(from).onward().add(path);
        tracks.get(path).onward().add(beyond.get(lane));
        laneBefore.put(path, from);
      }
    }
  }

  /** The edges of the cells of a Bézier curve from the end of one piece to the start of another. */
  private static List<Point> curve(Polyline from, Polyline to) {
    double reach = from.last().distanceMetres(to.first()) / 2;
    Point a = Bearings.step(from.last(), Bearings.of(from.first(), from.last()), reach);
    Point b = Bearings.step(to.first(), Bearings.of(to.last(), to.first()), reach);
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
   * Paths of one junction that merge or share ground, unless they leave one lane and so follow each
   * other.
   */
  private void findRivals() {
    Map<Integer, BitSet> covered = new HashMap<>();
    laneBefore
        .keySet()
        .forEach(
            path ->
                IntStream.rangeClosed(track(path).first(), track(path).last())
                    .flatMap(cell -> Arrays.stream(ground[cell]))
                    .forEach(covered.computeIfAbsent(path, unused -> new BitSet())::set));
    IntUnaryOperator junction = path -> site.district().head(track(laneBefore(path)).way());
    covered.forEach(
        (path, own) ->
            covered.forEach(
                (other, theirs) -> {
                  if (laneBefore(path) != laneBefore(other)
                      && junction.applyAsInt(path) == junction.applyAsInt(other)
                      && (own.intersects(theirs)
                          || track(path).onward().equals(track(other).onward()))) {
                    track(path).rivals().add(other);
                  }
                }));
  }

  int count() {
    return pieces.size();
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

  /** The tracks of a way, from the kerb. */
  List<Integer> lanes(int way) {
    return lanesOfWay.getOrDefault(way, List.of());
  }

  /** The walkers' cells under a cell. Not to be changed. */
  int[] ground(int cell) {
    return ground[cell];
  }

  Polyline piece(int cell) {
    return pieces.get(cell);
  }

  /** The cell beside one, a lane towards the middle or the kerb; or {@link #NONE}. */
  int beside(int cell, int lanes) {
    Track track = track(trackOf[cell]);
    int lane = track.lane() + lanes;
    return track.isPath() || lane < 0 || lane >= site.district().lanesToday(track.way())
        ? NONE
        : cell + lanes * track.count();
  }

  /** True if a vehicle with its front in one cell can move over into the one beside it. */
  boolean fitsBeside(int cell, int beside) {
    return beside != NONE
        && cell - track(trackOf[cell]).first() >= Vehicles.LENGTH_CELLS - 1
        && !blocked[beside]
        && !blocked[beside - 1];
  }

  /**
   * The distance field: from each cell, the cells to the end of a way. Infinite where there is no
   * way.
   */
  float[] field(int way) {
    float[] field = new float[count()];
    Arrays.fill(field, Float.POSITIVE_INFINITY);
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int cell = count() - 1; cell >= 0; cell--) {
        Track track = track(trackOf[cell]);
        float cells =
            cell < track.last()
                ? field[cell + 1] + 1
                : track.way() == way
                    ? 1
                    : 1
                        + (float)
                            track.onward().stream()
                                .map(this::track)
                                .mapToDouble(next -> field[next.first()] + next.detourCells())
                                .min()
                                .orElse(Double.POSITIVE_INFINITY);
        for (int beside : new int[] {beside(cell, -1), beside(cell, 1)}) {
          cells = fitsBeside(cell, beside) ? Math.min(cells, field[beside] + CHANGE_CELLS) : cells;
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
