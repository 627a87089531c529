package highground.simulation.automaton;

import highground.model.traffic.AutomatonParameter;
import highground.model.traffic.AutomatonParameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Moves the vehicles of one simulation (Zhang 2012, sections 5.1 to 5.5). Once a second, each
 * vehicle accelerates, brakes and slows down at random, as in the Nagel-Schreckenberg model. A
 * vehicle occupies all the cells that it passes until the end of that second.
 */
public final class VehicleModel {
  /** A vehicle occupies two cells for its body, and one cell for the gap behind it. */
  static final int LENGTH_CELLS = 3;

  /**
   * The probability of slowing down at random. With this value a queue discharges about 1,800
   * vehicles an hour from one lane, as in the queue model.
   */
  private static final double SLOWDOWN_PROBABILITY = 0.12;

  /**
   * For a voluntary lane change, this many cells behind the vehicle must be free in the new lane.
   */
  private static final int SAFETY_GAP_CELLS = 5;

  private static final int LOOK_AHEAD_CELLS = 8;
  private static final double LANE_CHANGE_FIELD = 40;

  /** In place of a cell: beyond the destination gate. */
  private static final int OUT = -2;

  /** One car or bus. All vehicles have the same size. */
  static final class Vehicle extends Agent {
    int speedCellsPerSecond;

    /**
     * The cells that the vehicle occupies, from back to front. They include every cell that it has
     * passed in this second.
     */
    final int[] occupiedCells = new int[32];

    int occupiedCount;

    /**
     * The path that the vehicle will take at the end of its lane; {@link VehicleLattice#NONE} until
     * it has chosen.
     */
    int path = VehicleLattice.NONE;

    boolean hasLeft;

    Vehicle(int id, int demand, AutomatonLayout layout, double arrivalSeconds) {
      super(id, demand, layout, arrivalSeconds);
    }
  }

  private final AutomatonLayout layout;
  private final VehicleLattice roads;
  private final WalkerModel walkers;
  private final SplittableRandom random;
  private final AutomatonListener listener;
  private final List<Vehicle> all = new ArrayList<>();
  private final @Nullable Vehicle[] occupant;
  private final int[] occupiedCellsOfTrack;
  private final CompetitionFactors competition;
  private final double distanceWeight;
  private final double laneChangeCost;
  private final double redRunningOdds;

  VehicleModel(
      AutomatonLayout layout,
      AutomatonParameters parameters,
      WalkerModel walkers,
      SplittableRandom random,
      AutomatonListener listener) {
    this.layout = layout;
    this.walkers = walkers;
    this.random = random;
    this.listener = listener;
    roads = layout.roads();
    occupant = new Vehicle[roads.cellCount()];
    occupiedCellsOfTrack = new int[roads.tracks().size()];
    competition = new CompetitionFactors(parameters);
    distanceWeight =
        WalkerModel.DISTANCE_SCALE * parameters.get(AutomatonParameter.VEHICLE_DISTANCE);
    laneChangeCost = LANE_CHANGE_FIELD * parameters.get(AutomatonParameter.VEHICLE_DIRECTION);
    redRunningOdds =
        Math.exp(
            distanceWeight
                - WalkerModel.SIGNAL_SCALE * parameters.get(AutomatonParameter.VEHICLE_SIGNAL));
  }

  List<Vehicle> all() {
    return all;
  }

  /**
   * Puts a vehicle into the emptiest entry lane that suits its route. Returns false if all those
   * lanes are blocked.
   */
  boolean enter(Vehicle vehicle) {
    List<Integer> entries = layout.demandStreams().get(vehicle.demand).entryCells();
    double minDistance =
        entries.stream().mapToDouble(cell -> vehicle.distanceField[cell]).min().orElseThrow();
    int bestEntry = VehicleLattice.NONE;
    for (int cell : entries) {
      if (vehicle.distanceField[cell] <= minDistance + VehicleLattice.DETOUR_CELLS
          && isFree(cell, cell + LENGTH_CELLS - 1)
          && Float.isFinite(vehicle.distanceField[cell + LENGTH_CELLS - 1])
          && (bestEntry == VehicleLattice.NONE
              || occupiedCellsOfTrack[roads.trackOf(cell)]
                  < occupiedCellsOfTrack[roads.trackOf(bestEntry)])) {
        bestEntry = cell;
      }
    }
    if (bestEntry == VehicleLattice.NONE) {
      return false;
    }
    for (int i = 0; i < LENGTH_CELLS; i++) {
      occupy(vehicle, bestEntry + i);
    }
    vehicle.speedCellsPerSecond = (int) roads.track(roads.trackOf(bestEntry)).cellsPerSecond();
    vehicle.freeFlowSeconds = freeFlowSeconds(vehicle);
    all.add(vehicle);
    return true;
  }

  private double freeFlowSeconds(Vehicle vehicle) {
    double seconds = 0;
    int cell = vehicle.cell;
    while (true) {
      VehicleLattice.Track track = roads.track(roads.trackOf(cell));
      seconds += (track.lastCell() - cell + 1) / (track.cellsPerSecond() - SLOWDOWN_PROBABILITY);
      Optional<VehicleLattice.Track> next =
          track.successors().stream()
              .map(roads::track)
              .filter(each -> Float.isFinite(vehicle.distanceField[each.firstCell()]))
              .min(
                  Comparator.comparingDouble(
                      each -> vehicle.distanceField[each.firstCell()] + each.detourCells()));
      if (next.isEmpty()) {
        return seconds;
      }
      cell = next.get().firstCell();
    }
  }

  private boolean isFree(int from, int to) {
    for (int cell = from; cell <= to; cell++) {
      if (occupant[cell] != null || meetsWalker(cell)) {
        return false;
      }
    }
    return true;
  }

  private boolean meetsWalker(int cell) {
    for (int walkerCell : roads.footprint(cell)) {
      if (walkers.isOccupied(walkerCell)) {
        return true;
      }
    }
    return false;
  }

  private void occupy(Vehicle vehicle, int cell) {
    occupant[cell] = vehicle;
    occupiedCellsOfTrack[roads.trackOf(cell)]++;
    walkers.addVehicleCover(roads.footprint(cell), 1);
    vehicle.occupiedCells[vehicle.occupiedCount++] = cell;
    vehicle.cell = cell;
  }

  /** Releases all of a vehicle's cells except the front {@code count} cells. */
  private void releaseAllBut(Vehicle vehicle, int count) {
    int released = vehicle.occupiedCount - count;
    for (int i = 0; i < released; i++) {
      occupant[vehicle.occupiedCells[i]] = null;
      occupiedCellsOfTrack[roads.trackOf(vehicle.occupiedCells[i])]--;
      walkers.addVehicleCover(roads.footprint(vehicle.occupiedCells[i]), -1);
    }
    System.arraycopy(vehicle.occupiedCells, released, vehicle.occupiedCells, 0, count);
    vehicle.occupiedCount = count;
  }

  /**
   * Moves all vehicles by one second. A vehicle releases the cells that it has passed only in the
   * next second, so no follower gains from moving later. {@code onExit} receives each vehicle that
   * leaves.
   */
  void move(int second, Consumer<Agent> onExit) {
    all.forEach(vehicle -> releaseAllBut(vehicle, vehicle.hasLeft ? 0 : LENGTH_CELLS));
    all.removeIf(vehicle -> vehicle.hasLeft);
    for (Vehicle vehicle : all) {
      changeLane(vehicle);
    }
    for (Vehicle vehicle : all) {
      drive(vehicle, second);
      if (vehicle.hasLeft) {
        onExit.accept(vehicle);
      }
    }
  }

  /**
   * Chooses between the present lane and each neighbouring lane by a logit model (equations 5-7 and
   * 5-8). A change is mandatory if the route needs the other lane.
   */
  private void changeLane(Vehicle vehicle) {
    int presentCell = vehicle.cell;
    for (int laneOffset = -1; laneOffset <= 1 && vehicle.cell == presentCell; laneOffset += 2) {
      int cell = roads.cellBeside(presentCell, laneOffset);
      if (roads.fitsBeside(presentCell, cell)
          && vehicle.distanceField[cell]
              <= vehicle.distanceField[presentCell] + VehicleLattice.DETOUR_CELLS) {
        boolean mandatory =
            vehicle.distanceField[cell]
                < vehicle.distanceField[presentCell] - 3 * VehicleLattice.DETOUR_CELLS;
        int rearCell =
            Math.max(
                roads.track(roads.trackOf(cell)).firstCell(),
                cell - LENGTH_CELLS + 1 - (mandatory ? 0 : SAFETY_GAP_CELLS));
        double gain =
            mandatory
                ? 1
                : (double) (freeCellsAhead(cell) - freeCellsAhead(presentCell)) / LOOK_AHEAD_CELLS;
        if (gain > 0
            && isFree(rearCell, cell)
            && random.nextDouble() * (1 + Math.exp(laneChangeCost - distanceWeight * gain)) < 1) {
          releaseAllBut(vehicle, 0);
          for (int i = LENGTH_CELLS - 1; i >= 0; i--) {
            occupy(vehicle, cell - i);
          }
          vehicle.path = VehicleLattice.NONE;
        }
      }
    }
  }

  private int freeCellsAhead(int cell) {
    int last = roads.track(roads.trackOf(cell)).lastCell();
    for (int ahead = 1; ahead <= LOOK_AHEAD_CELLS && cell + ahead <= last; ahead++) {
      if (occupant[cell + ahead] != null) {
        return ahead - 1;
      }
    }
    return LOOK_AHEAD_CELLS;
  }

  private void drive(Vehicle vehicle, int second) {
    // Equations 5-1 and 5-2: a speed limit that is not a whole number of cells is rounded at
    // random.
    int speedLimitCells =
        (int) (roads.track(roads.trackOf(vehicle.cell)).cellsPerSecond() + random.nextDouble());
    int wantedCells =
        Math.min(
            Math.min(vehicle.speedCellsPerSecond + 1, speedLimitCells),
            vehicle.occupiedCells.length - LENGTH_CELLS);
    int gapCells = 0;
    for (int cell = nextCell(vehicle, vehicle.cell);
        gapCells < wantedCells
            && (cell == OUT || (cell != VehicleLattice.NONE && occupant[cell] == null));
        gapCells++) {
      cell = cell == OUT ? OUT : nextCell(vehicle, cell);
    }
    wantedCells =
        gapCells > 0 && random.nextDouble() < SLOWDOWN_PROBABILITY ? gapCells - 1 : gapCells;
    int movedCells = 0;
    for (; movedCells < wantedCells && !vehicle.hasLeft; movedCells++) {
      int cell = nextCell(vehicle, vehicle.cell);
      int track = cell == OUT ? VehicleLattice.NONE : roads.trackOf(cell);
      if (cell == OUT) {
        vehicle.hasLeft = true;
      } else if ((track == vehicle.path
              && !entersJunction(vehicle, wantedCells - movedCells, second))
          || !passesWalkers(vehicle, cell, wantedCells - movedCells)) {
        break;
      } else {
        occupy(vehicle, cell);
        vehicle.path = track == vehicle.path ? VehicleLattice.NONE : vehicle.path;
      }
    }
    vehicle.speedCellsPerSecond = movedCells;
    vehicle.waitedSeconds = movedCells > 0 ? 0 : vehicle.waitedSeconds + 1;
  }

  /**
   * The cell that follows {@code cell} on the vehicle's route. It is {@link #OUT} at the
   * destination, and {@link VehicleLattice#NONE} if the vehicle cannot go on from there yet.
   */
  private int nextCell(Vehicle vehicle, int cell) {
    VehicleLattice.Track track = roads.track(roads.trackOf(cell));
    if (cell == track.lastCell() && !track.isPath()) {
      if (vehicle.distanceField[cell] == 1) {
        return OUT;
      }
      // A driver looks only one junction ahead.
      if (roads.trackOf(cell) != roads.trackOf(vehicle.cell)) {
        return VehicleLattice.NONE;
      }
      vehicle.path =
          vehicle.path == VehicleLattice.NONE ? choosePath(vehicle, track) : vehicle.path;
      return vehicle.path == VehicleLattice.NONE
          ? VehicleLattice.NONE
          : roads.track(vehicle.path).firstCell();
    }
    int next =
        cell < track.lastCell() ? cell + 1 : roads.track(track.successors().get(0)).firstCell();
    return Float.isFinite(vehicle.distanceField[next]) ? next : VehicleLattice.NONE;
  }

  /**
   * Chooses a path at the end of a lane by a logit model (equations 5-7 and 5-8). A path that needs
   * more lane changes than the best path is never chosen.
   */
  private int choosePath(Vehicle vehicle, VehicleLattice.Track lane) {
    int chosen = VehicleLattice.NONE;
    double total = 0;
    for (int path : lane.successors()) {
      double loss =
          vehicle.distanceField[roads.track(path).firstCell()]
              + roads.track(path).detourCells()
              + 1
              - vehicle.distanceField[lane.lastCell()];
      double odds =
          loss < VehicleLattice.LANE_CHANGE_CELLS / 2
              ? Math.exp(-distanceWeight * loss / VehicleLattice.DETOUR_CELLS)
              : 0;
      total += odds;
      chosen = random.nextDouble() * total < odds ? path : chosen;
    }
    return chosen;
  }

  /**
   * True if the vehicle enters its path now. It needs green, unless it runs the red light. It also
   * needs room beyond the junction, and no vehicle on a conflicting path. Then it must win against
   * the vehicles that wait for a conflicting path (equation 5-13).
   */
  private boolean entersJunction(Vehicle vehicle, int cellsLost, int second) {
    VehicleLattice.Track path = roads.track(vehicle.path);
    if (layout.trafficLights().isRed(path.light(), second)
        && random.nextDouble() * (1 + redRunningOdds) >= redRunningOdds) {
      return false;
    }
    if (!hasRoom(vehicle.path)) {
      return false;
    }
    double rivalFactors = 0;
    for (int other : path.conflictingPaths()) {
      if (occupiedCellsOfTrack[other] > 0) {
        return false;
      }
      Vehicle waiting = occupant[roads.track(roads.laneBefore(other)).lastCell()];
      if (waiting != null
          && waiting.path == other
          && !layout.trafficLights().isRed(roads.track(other).light(), second)
          && hasRoom(other)) {
        rivalFactors +=
            competition.ofVehicle(waiting.waitedSeconds, waiting.speedCellsPerSecond + 1);
      }
    }
    return rivalFactors == 0
        || resolveConflict(
                AutomatonListener.Conflict.VEHICLES,
                path.firstCell() + path.cellCount() / 2,
                competition.ofVehicle(vehicle.waitedSeconds, cellsLost),
                rivalFactors)
            > 0;
  }

  /**
   * False if a vehicle stands still just beyond the junction. Also false if a vehicle from the same
   * lane is still in the first cell of any path.
   */
  private boolean hasRoom(int path) {
    int beyond = roads.track(roads.track(path).successors().get(0)).firstCell();
    for (int cell = beyond; cell < beyond + LENGTH_CELLS; cell++) {
      Vehicle other = occupant[cell];
      if (other != null && other.speedCellsPerSecond == 0) {
        return false;
      }
    }
    for (int sibling : roads.track(roads.laneBefore(path)).successors()) {
      if (occupant[roads.track(sibling).firstCell()] != null) {
        return false;
      }
    }
    return true;
  }

  /**
   * True if the vehicle may enter one cell. A walker who stands there always stops the vehicle.
   * Walkers who want to step there compete with it (equation 5-14).
   */
  private boolean passesWalkers(Vehicle vehicle, int cell, int cellsLost) {
    if (meetsWalker(cell)) {
      return false;
    }
    double rivalFactors = 0;
    for (int walkerCell : roads.footprint(cell)) {
      rivalFactors += walkers.competitionFor(walkerCell);
    }
    int outcome =
        rivalFactors == 0
            ? 1
            : resolveConflict(
                AutomatonListener.Conflict.MIXED,
                cell,
                competition.ofVehicle(vehicle.waitedSeconds, cellsLost),
                rivalFactors);
    if (outcome == 0) {
      Arrays.stream(roads.footprint(cell)).forEach(walkers::cancelClaims);
    }
    return outcome > 0;
  }

  /**
   * Draws the outcome of a conflict: 1 if the vehicle wins, -1 if a rival wins, and 0 if all
   * hesitate.
   */
  private int resolveConflict(
      AutomatonListener.Conflict kind, int cell, double ownFactor, double rivalFactors) {
    int[] footprint = roads.footprint(cell);
    if (footprint.length > 0) {
      listener.onConflict(kind, footprint[footprint.length / 2]);
    }
    double draw = random.nextDouble() * (ownFactor + rivalFactors + competition.hesitation());
    return draw < ownFactor ? 1 : draw < ownFactor + rivalFactors ? -1 : 0;
  }
}
