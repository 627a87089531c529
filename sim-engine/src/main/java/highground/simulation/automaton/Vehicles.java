package highground.simulation.automaton;

import highground.model.traffic.Parameter;
import highground.model.traffic.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The vehicles of one simulation. Once a second each accelerates, brakes and dawdles as in Nagel
 * and Schreckenberg's model, and keeps the cells that it sweeps for that second.
 */
public final class Vehicles {
  /** Two for the body, and one for the gap behind. */
  static final int LENGTH_CELLS = 3;

  /** It makes a queue leave at about 1,800 an hour in a lane, as in the queue model. */
  private static final double DAWDLING = 0.12;

  /** A driver who need not change lanes leaves this many cells to the next behind. */
  private static final int COURTESY_CELLS = 5;

  private static final int LOOK_CELLS = 8;
  private static final double LANE_CHANGE_FIELD = 40;
  private static final int OUT = -2;

  static final class Vehicle extends Agent {
    int speed;

    /** The cells that it holds, from back to front: its body, and before that what it has swept. */
    final int[] held = new int[32];

    int heldCount;

    /**
     * The path that it will take at the end of its lane, or {@link RoadCells#NONE} before it has
     * chosen.
     */
    int path = RoadCells.NONE;

    boolean isOut;

    Vehicle(int id, int stream, Lattices lattices, double arrivedSeconds) {
      super(id, stream, lattices, arrivedSeconds);
    }
  }

  private final Lattices lattices;
  private final RoadCells roads;
  private final Walkers walkers;
  private final SplittableRandom random;
  private final Watcher watcher;
  private final List<Vehicle> all = new ArrayList<>();
  private final @Nullable Vehicle[] holder;
  private final int[] heldOfTrack;
  private final Competition competition;
  private final double distanceWeight;
  private final double laneChangeCost;
  private final double redOdds;

  Vehicles(
      Lattices lattices,
      Parameters parameters,
      Walkers walkers,
      SplittableRandom random,
      Watcher watcher) {
    this.lattices = lattices;
    this.walkers = walkers;
    this.random = random;
    this.watcher = watcher;
    roads = lattices.roads();
    holder = new Vehicle[roads.count()];
    heldOfTrack = new int[roads.tracks().size()];
    competition = new Competition(parameters);
    distanceWeight = Walkers.DISTANCE_SCALE * parameters.get(Parameter.VEHICLE_DISTANCE);
    laneChangeCost = LANE_CHANGE_FIELD * parameters.get(Parameter.VEHICLE_DIRECTION);
    redOdds =
        Math.exp(distanceWeight - Walkers.SIGNAL_SCALE * parameters.get(Parameter.VEHICLE_SIGNAL));
  }

  List<Vehicle> all() {
    return all;
  }

  /** In the emptiest of the lanes that suit it. Returns false if they are full. */
  boolean enter(Vehicle vehicle) {
    List<Integer> entries = lattices.streams().get(vehicle.stream).entries();
    double least = entries.stream().mapToDouble(cell -> vehicle.field[cell]).min().orElseThrow();
    int best = RoadCells.NONE;
    for (int cell : entries) {
      if (vehicle.field[cell] <= least + RoadCells.DETOUR_CELLS
          && isFree(cell, cell + LENGTH_CELLS - 1)
          && Float.isFinite(vehicle.field[cell + LENGTH_CELLS - 1])
          && (best == RoadCells.NONE
              || heldOfTrack[roads.trackOf(cell)] < heldOfTrack[roads.trackOf(best)])) {
        best = cell;
      }
    }
    if (best == RoadCells.NONE) {
      return false;
    }
    for (int i = 0; i < LENGTH_CELLS; i++) {
      hold(vehicle, best + i);
    }
    vehicle.speed = (int) roads.track(roads.trackOf(best)).cellsPerSecond();
    vehicle.freeSeconds = freeSeconds(vehicle);
    all.add(vehicle);
    return true;
  }

  private double freeSeconds(Vehicle vehicle) {
    double seconds = 0;
    int cell = vehicle.cell;
    while (true) {
      RoadCells.Track track = roads.track(roads.trackOf(cell));
      seconds += (track.last() - cell + 1) / (track.cellsPerSecond() - DAWDLING);
      Optional<RoadCells.Track> next =
          track.onward().stream()
              .map(roads::track)
              .filter(each -> Float.isFinite(vehicle.field[each.first()]))
              .min(
                  Comparator.comparingDouble(
                      each -> vehicle.field[each.first()] + each.detourCells()));
      if (next.isEmpty()) {
        return seconds;
      }
      cell = next.get().first();
    }
  }

  private boolean isFree(int from, int to) {
    for (int cell = from; cell <= to; cell++) {
      if (holder[cell] != null || meetsWalker(cell)) {
        return false;
      }
    }
    return true;
  }

  private boolean meetsWalker(int cell) {
    for (int under : roads.ground(cell)) {
      if (walkers.standsOn(under)) {
        return true;
      }
    }
    return false;
  }

  private void hold(Vehicle vehicle, int cell) {
    holder[cell] = vehicle;
    heldOfTrack[roads.trackOf(cell)]++;
    walkers.cover(roads.ground(cell), 1);
    vehicle.held[vehicle.heldCount++] = cell;
    vehicle.cell = cell;
  }

  private void keepOnly(Vehicle vehicle, int count) {
    int released = vehicle.heldCount - count;
    for (int i = 0; i < released; i++) {
      holder[vehicle.held[i]] = null;
      heldOfTrack[roads.trackOf(vehicle.held[i])]--;
      walkers.cover(roads.ground(vehicle.held[i]), -1);
    }
    System.arraycopy(vehicle.held, released, vehicle.held, 0, count);
    vehicle.heldCount = count;
  }

  /**
   * Nothing is given back until all have moved, so all see the same state. Tells of those that
   * leave.
   */
  void move(int second, Consumer<Agent> out) {
    all.forEach(vehicle -> keepOnly(vehicle, vehicle.isOut ? 0 : LENGTH_CELLS));
    all.removeIf(vehicle -> vehicle.isOut);
    for (Vehicle vehicle : all) {
      changeLane(vehicle);
    }
    for (Vehicle vehicle : all) {
      drive(vehicle, second);
      if (vehicle.isOut) {
        out.accept(vehicle);
      }
    }
  }

  /** (5-7) and (5-8) across: its own lane against each beside it. */
  private void changeLane(Vehicle vehicle) {
    int own = vehicle.cell;
    for (int lanes = -1; lanes <= 1 && vehicle.cell == own; lanes += 2) {
      int cell = roads.beside(own, lanes);
      if (roads.fitsBeside(own, cell)
          && vehicle.field[cell] <= vehicle.field[own] + RoadCells.DETOUR_CELLS) {
        boolean must = vehicle.field[cell] < vehicle.field[own] - 3 * RoadCells.DETOUR_CELLS;
        int back =
            Math.max(
                roads.track(roads.trackOf(cell)).first(),
                cell - LENGTH_CELLS + 1 - (must ? 0 : COURTESY_CELLS));
        double gain = must ? 1 : (double) (clearCells(cell) - clearCells(own)) / LOOK_CELLS;
        if (gain > 0
            && isFree(back, cell)
            && random.nextDouble() * (1 + Math.exp(laneChangeCost - distanceWeight * gain)) < 1) {
          keepOnly(vehicle, 0);
          for (int i = LENGTH_CELLS - 1; i >= 0; i--) {
            hold(vehicle, cell - i);
          }
          vehicle.path = RoadCells.NONE;
        }
      }
    }
  }

  private int clearCells(int cell) {
    int last = roads.track(roads.trackOf(cell)).last();
    for (int ahead = 1; ahead <= LOOK_CELLS && cell + ahead <= last; ahead++) {
      if (holder[cell + ahead] != null) {
        return ahead - 1;
      }
    }
    return LOOK_CELLS;
  }

  private void drive(Vehicle vehicle, int second) {
    // (5-1) and (5-2): a fractional limit is rounded by lot.
    int limit =
        (int) (roads.track(roads.trackOf(vehicle.cell)).cellsPerSecond() + random.nextDouble());
    int wanted = Math.min(Math.min(vehicle.speed + 1, limit), vehicle.held.length - LENGTH_CELLS);
    int gap = 0;
    for (int cell = next(vehicle, vehicle.cell);
        gap < wanted && (cell == OUT || (cell != RoadCells.NONE && holder[cell] == null));
        gap++) {
      cell = cell == OUT ? OUT : next(vehicle, cell);
    }
    wanted = gap > 0 && random.nextDouble() < DAWDLING ? gap - 1 : gap;
    int moved = 0;
    for (; moved < wanted && !vehicle.isOut; moved++) {
      int cell = next(vehicle, vehicle.cell);
      int track = cell == OUT ? RoadCells.NONE : roads.trackOf(cell);
      if (cell == OUT) {
        vehicle.isOut = true;
      } else if ((track == vehicle.path && !entersJunction(vehicle, wanted - moved, second))
          || !passesWalkers(vehicle, cell, wanted - moved)) {
        break;
      } else {
        hold(vehicle, cell);
        vehicle.path = track == vehicle.path ? RoadCells.NONE : vehicle.path;
      }
    }
    vehicle.speed = moved;
    vehicle.waitedSeconds = moved > 0 ? 0 : vehicle.waitedSeconds + 1;
  }

  /** The cell after one; {@link RoadCells#NONE} if it cannot go on from there yet. */
  private int next(Vehicle vehicle, int cell) {
    RoadCells.Track track = roads.track(roads.trackOf(cell));
    if (cell == track.last() && !track.isPath()) {
      if (vehicle.field[cell] == 1) {
        return OUT;
      }
      // It looks one junction ahead.
      if (roads.trackOf(cell) != roads.trackOf(vehicle.cell)) {
        return RoadCells.NONE;
      }
      vehicle.path = vehicle.path == RoadCells.NONE ? choosePath(vehicle, track) : vehicle.path;
      return vehicle.path == RoadCells.NONE ? RoadCells.NONE : roads.track(vehicle.path).first();
    }
    int next = cell < track.last() ? cell + 1 : roads.track(track.onward().get(0)).first();
    return Float.isFinite(vehicle.field[next]) ? next : RoadCells.NONE;
  }

  /**
   * (5-7) and (5-8) at the end of a lane, among the paths that need no more changes of lane than
   * the best.
   */
  private int choosePath(Vehicle vehicle, RoadCells.Track lane) {
    int chosen = RoadCells.NONE;
    double total = 0;
    for (int path : lane.onward()) {
      double loss =
          vehicle.field[roads.track(path).first()]
              + roads.track(path).detourCells()
              + 1
              - vehicle.field[lane.last()];
      double odds =
          loss < RoadCells.CHANGE_CELLS / 2
              ? Math.exp(-distanceWeight * loss / RoadCells.DETOUR_CELLS)
              : 0;
      total += odds;
      chosen = random.nextDouble() * total < odds ? path : chosen;
    }
    return chosen;
  }

  /**
   * It needs green, room beyond, and a path that nobody crosses; and it must win against those who
   * wait for a rival path (5-13).
   */
  private boolean entersJunction(Vehicle vehicle, int cellsLost, int second) {
    RoadCells.Track path = roads.track(vehicle.path);
    if (lattices.lights().isRed(path.light(), second)
        && random.nextDouble() * (1 + redOdds) >= redOdds) {
      return false;
    }
    if (!hasRoom(vehicle.path)) {
      return false;
    }
    double rivals = 0;
    for (int other : path.rivals()) {
      if (heldOfTrack[other] > 0) {
        return false;
      }
      Vehicle waiting = holder[roads.track(roads.laneBefore(other)).last()];
      if (waiting != null
          && waiting.path == other
          && !lattices.lights().isRed(roads.track(other).light(), second)
          && hasRoom(other)) {
        rivals += competition.ofVehicle(waiting.waitedSeconds, waiting.speed + 1);
      }
    }
    return rivals == 0
        || wins(
                Watcher.Conflict.VEHICLES,
                path.first() + path.count() / 2,
                competition.ofVehicle(vehicle.waitedSeconds, cellsLost),
                rivals)
            > 0;
  }

  /**
   * Nobody drives into a junction while its far side stands still, or into the back of one who has
   * turned off.
   */
  private boolean hasRoom(int path) {
    int beyond = roads.track(roads.track(path).onward().get(0)).first();
    for (int cell = beyond; cell < beyond + LENGTH_CELLS; cell++) {
      Vehicle other = holder[cell];
      if (other != null && other.speed == 0) {
        return false;
      }
    }
    for (int sibling : roads.track(roads.laneBefore(path)).onward()) {
      if (holder[roads.track(sibling).first()] != null) {
        return false;
      }
    }
    return true;
  }

  /** (5-14), for one cell of its way. A walker who stands there always stops it. */
  private boolean passesWalkers(Vehicle vehicle, int cell, int cellsLost) {
    if (meetsWalker(cell)) {
      return false;
    }
    double rivals = 0;
    for (int under : roads.ground(cell)) {
      rivals += walkers.claimOn(under);
    }
    int outcome =
        rivals == 0
            ? 1
            : wins(
                Watcher.Conflict.MIXED,
                cell,
                competition.ofVehicle(vehicle.waitedSeconds, cellsLost),
                rivals);
    if (outcome == 0) {
      Arrays.stream(roads.ground(cell)).forEach(walkers::turnAway);
    }
    return outcome > 0;
  }

  /** 1 if it wins, -1 if a rival does, and 0 if all hesitate. */
  private int wins(Watcher.Conflict kind, int cell, double own, double rivals) {
    int[] ground = roads.ground(cell);
    if (ground.length > 0) {
      watcher.conflict(kind, ground[ground.length / 2]);
    }
    double lot = random.nextDouble() * (own + rivals + competition.hesitation());
    return lot < own ? 1 : lot < own + rivals ? -1 : 0;
  }
}
