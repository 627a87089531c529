package highground.simulation.automaton;

import highground.model.traffic.AutomatonParameter;
import highground.model.traffic.AutomatonParameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Moves the walkers of one simulation by a floor-field model (Zhang 2012, sections 5.3 to 5.5). In
 * each tick, all walkers first choose a target cell. Then the conflicts over cells are resolved,
 * and the winners move.
 */
public final class WalkerModel {
  public static final int TICKS_PER_SECOND = 4;
  static final int NO_CELL = -1;

  /**
   * Scales the floor field for distance. Zhang (2012) gives the fields no units. With this scale
   * and {@link #SIGNAL_SCALE}, the weights of Table 5-9 make people walk straight to their
   * destination and stop at red.
   */
  static final double DISTANCE_SCALE = 40;

  /** Scales the floor field for signals. */
  static final double SIGNAL_SCALE = 80;

  /** The floor field for direction (Figure 5-5), by the angle turned in eighths of a circle. */
  private static final int[] DIRECTION_FIELD = {0, 1, 5, 10, 20};

  /** The standard deviation of the free walking speed, as a share of its mean. */
  private static final double SPEED_VARIATION = 0.1;

  /** Crowding never slows a walker below this share of its free speed. */
  private static final double MIN_SPEED_SHARE = 0.1;

  /** A walker who has waited this long tries any free cell, which ends deadlocks. */
  private static final double STUCK_SECONDS = 3;

  /** For such a walker, the lowest odds of stepping to a free cell rather than standing still. */
  private static final double STUCK_MIN_ODDS = 0.05;

  /** The odds for a gain in distance are looked up in a table of this many steps from -1 to 1. */
  private static final int GAIN_TABLE_STEPS = 400;

  /** One person on foot. */
  public static final class Walker extends Agent {
    boolean obeysSignals;
    double freeSpeedCellsPerTick;

    /**
     * The distance in cells that the walker may still cover. What a step uses too much or too
     * little carries over to the next tick, as in equations 5-5 and 5-6.
     */
    double distanceCreditCells;

    /** The heading of the last step; {@link Headings#NONE} after standing still. */
    int heading = Headings.NONE;

    /** The heading of the last step that brought the walker nearer to its destination. */
    int facing;

    int targetCell = NO_CELL;
    int targetHeading;

    /** The next walker in the linked list of walkers who have the same target cell. */
    @Nullable Walker nextClaimant;

    Walker(int id, int demand, AutomatonLayout layout, double arrivalSeconds) {
      super(id, demand, layout, arrivalSeconds);
    }
  }

  private final AutomatonLayout layout;
  private final SplittableRandom random;
  private final AutomatonListener listener;
  private final List<Walker> all = new ArrayList<>();
  private final boolean[] occupied;

  /** For each cell, the first walker in the list of walkers who have that cell as their target. */
  private final @Nullable Walker[] firstClaimant;

  /** For each cell, the number of occupied vehicle cells that cover it in this second. */
  private final byte[] vehicleCover;

  /** For each cell, the tick from which it may be entered again. This limits the flow per metre. */
  private final float[] nextEntryTick;

  private final double maxPersonsPerMetreSecond;
  private int tick;
  private final int[] neighbourOffsets;
  private final int[][] offsetsAhead;
  private final double[] distanceOdds = new double[GAIN_TABLE_STEPS + 1];
  private final double[] directionOdds;
  private final double[] odds = new double[Headings.COUNT];
  private final double obeyingOdds;
  private final double violatingOdds;
  private final double freeSpeedMetresPerSecond;
  private final double crowding;
  private final CompetitionFactors competition;

  WalkerModel(
      AutomatonLayout layout,
      AutomatonParameters parameters,
      SplittableRandom random,
      AutomatonListener listener) {
    this.layout = layout;
    this.random = random;
    this.listener = listener;
    occupied = new boolean[layout.lattice().cellCount()];
    firstClaimant = new Walker[occupied.length];
    vehicleCover = new byte[occupied.length];
    nextEntryTick = new float[occupied.length];
    maxPersonsPerMetreSecond = parameters.get(AutomatonParameter.DOOR_FLOW);
    neighbourOffsets = Headings.neighbourOffsets(layout.lattice());
    offsetsAhead = Headings.offsetsAhead(layout.lattice());
    Arrays.setAll(
        distanceOdds,
        gain ->
            Math.exp(
                DISTANCE_SCALE
                    * parameters.get(AutomatonParameter.WALKER_DISTANCE)
                    * (2.0 * gain / GAIN_TABLE_STEPS - 1)));
    directionOdds =
        Arrays.stream(DIRECTION_FIELD)
            .mapToDouble(
                field -> Math.exp(-parameters.get(AutomatonParameter.WALKER_DIRECTION) * field))
            .toArray();
    obeyingOdds = Math.exp(-SIGNAL_SCALE * parameters.get(AutomatonParameter.OBEYING_SIGNAL));
    violatingOdds = Math.exp(-SIGNAL_SCALE * parameters.get(AutomatonParameter.VIOLATING_SIGNAL));
    freeSpeedMetresPerSecond = parameters.get(AutomatonParameter.WALKER_SPEED);
    crowding = parameters.get(AutomatonParameter.CROWDING);
    competition = new CompetitionFactors(parameters);
  }

  public List<Walker> all() {
    return all;
  }

  /** Puts a walker on a random entry cell. Returns false if that cell is occupied. */
  boolean enter(Walker walker) {
    List<Integer> entries = layout.demandStreams().get(walker.demand).entryCells();
    int cell = entries.get(random.nextInt(entries.size()));
    if (occupied[cell]) {
      return false;
    }
    walker.cell = cell;
    walker.freeSpeedCellsPerTick =
        Math.min(
            1,
            freeSpeedMetresPerSecond
                * (1 + SPEED_VARIATION * Math.max(-2, Math.min(2, random.nextGaussian())))
                / WalkerLattice.CELL_METRES
                / TICKS_PER_SECOND);
    walker.freeFlowSeconds =
        walker.distanceField[cell] / walker.freeSpeedCellsPerTick / TICKS_PER_SECOND;
    occupied[cell] = true;
    all.add(walker);
    return true;
  }

  /**
   * Gives each walker its distance for this tick, less in a crowd. A walker who can cover a whole
   * cell then chooses a target.
   */
  void chooseTargets(int currentTick) {
    tick = currentTick;
    for (int i = 0; i < all.size(); i++) {
      Walker walker = all.get(i);
      int occupiedAhead = 0;
      for (int offset : offsetsAhead[walker.facing]) {
        occupiedAhead += occupied[walker.cell + offset] ? 1 : 0;
      }
      walker.distanceCreditCells +=
          walker.freeSpeedCellsPerTick
              * Math.max(
                  MIN_SPEED_SHARE,
                  1 - crowding * occupiedAhead / offsetsAhead[walker.facing].length);
      walker.waitedSeconds += 1.0 / TICKS_PER_SECOND;
      walker.targetCell = NO_CELL;
      if (walker.distanceCreditCells >= 1) {
        chooseTarget(walker, tick / TICKS_PER_SECOND);
      }
    }
  }

  /**
   * Chooses among the free neighbouring cells by a logit model (equations 5-7 and 5-8). Standing
   * still has the utility 0.
   */
  private void chooseTarget(Walker walker, int second) {
    float distanceHere = walker.distanceField[walker.cell];
    int light = layout.lightOf(walker.cell);
    double totalOdds = 1;
    for (int heading = 0; heading < Headings.COUNT; heading++) {
      int cell = walker.cell + neighbourOffsets[heading];
      float distanceThere = walker.distanceField[cell];
      odds[heading] = 0;
      if (distanceThere != Float.POSITIVE_INFINITY
          && !occupied[cell]
          && vehicleCover[cell] == 0
          && nextEntryTick[cell] <= tick) {
        double stepOdds =
            distanceOdds[
                    (int)
                        (((distanceHere - distanceThere) / Headings.lengthCells(heading) + 1)
                                * GAIN_TABLE_STEPS
                                / 2
                            + 0.5)]
                * (walker.heading == Headings.NONE
                    ? 1
                    : directionOdds[Headings.turnEighths(walker.heading, heading)]);
        stepOdds =
            walker.waitedSeconds > STUCK_SECONDS && stepOdds < STUCK_MIN_ODDS
                ? STUCK_MIN_ODDS
                : stepOdds;
        // A walker who is already on a crosswalk when it turns red goes on.
        boolean stepsOutAtRed =
            layout.lightOf(cell) != light
                && layout.trafficLights().isRed(layout.lightOf(cell), second);
        odds[heading] =
            stepOdds * (!stepsOutAtRed ? 1 : walker.obeysSignals ? obeyingOdds : violatingOdds);
        totalOdds += odds[heading];
      }
    }
    double draw = random.nextDouble() * totalOdds;
    for (int heading = 0; heading < Headings.COUNT; heading++) {
      draw -= odds[heading];
      if (draw < 0) {
        walker.targetCell = walker.cell + neighbourOffsets[heading];
        walker.targetHeading = heading;
        walker.nextClaimant = firstClaimant[walker.targetCell];
        firstClaimant[walker.targetCell] = walker;
        return;
      }
    }
  }

  boolean isOccupied(int cell) {
    return occupied[cell];
  }

  /** The sum of the competition factors of the walkers who have this cell as their target. */
  double competitionFor(int cell) {
    double sum = 0;
    for (Walker walker = firstClaimant[cell]; walker != null; walker = walker.nextClaimant) {
      sum += competition.ofWalker(walker.waitedSeconds);
    }
    return sum;
  }

  /** Cancels the step of every walker who has this cell as their target in this tick. */
  void cancelClaims(int cell) {
    for (Walker walker = firstClaimant[cell]; walker != null; walker = walker.nextClaimant) {
      walker.targetCell = NO_CELL;
    }
    firstClaimant[cell] = null;
  }

  /** Adds 1 to the count of vehicles over these cells, or -1. */
  void addVehicleCover(int[] cells, int change) {
    for (int cell : cells) {
      vehicleCover[cell] += (byte) change;
    }
  }

  /**
   * Resolves the conflicts and moves the winners. {@code onExit} receives each walker who reaches
   * its gate.
   */
  void move(Consumer<Agent> onExit) {
    int kept = 0;
    for (int i = 0; i < all.size(); i++) {
      Walker walker = all.get(i);
      if (walker.targetCell != NO_CELL) {
        resolveConflict(walker.targetCell);
      }
      if (walker.targetCell != NO_CELL && vehicleCover[walker.targetCell] == 0) {
        step(walker);
      } else if (walker.distanceCreditCells >= 1) {
        walker.distanceCreditCells = Math.max(0, 1 - walker.freeSpeedCellsPerTick);
        walker.heading = Headings.NONE;
      }
      if (walker.distanceField[walker.cell] == 0) {
        occupied[walker.cell] = false;
        onExit.accept(walker);
      } else {
        all.set(kept++, walker);
      }
    }
    all.subList(kept, all.size()).clear();
  }

  /**
   * Draws the winner among the walkers who want one cell (equation 5-12). Only the winner keeps its
   * target. If all hesitate, there is no winner.
   */
  private void resolveConflict(int cell) {
    Walker first = firstClaimant[cell];
    if (first != null && first.nextClaimant != null) {
      listener.onConflict(AutomatonListener.Conflict.WALKERS, cell);
      double draw = random.nextDouble() * (competitionFor(cell) + competition.hesitation());
      for (Walker walker = first; walker != null; walker = walker.nextClaimant) {
        double factor = competition.ofWalker(walker.waitedSeconds);
        walker.targetCell = draw >= 0 && draw < factor ? cell : NO_CELL;
        draw -= factor;
      }
    }
    firstClaimant[cell] = null;
  }

  private void step(Walker walker) {
    if (walker.distanceField[walker.targetCell] < walker.distanceField[walker.cell]) {
      walker.waitedSeconds = 0;
      walker.facing = walker.targetHeading;
    }
    occupied[walker.cell] = false;
    occupied[walker.targetCell] = true;
    // People enter a cell with a minimum time headway. Fractions of a tick carry over.
    nextEntryTick[walker.targetCell] =
        (float)
            (Math.max(nextEntryTick[walker.targetCell], tick - 1)
                + TICKS_PER_SECOND
                    / (maxPersonsPerMetreSecond * layout.widthMetres(walker.targetCell)));
    walker.cell = walker.targetCell;
    walker.heading = walker.targetHeading;
    walker.distanceCreditCells -= Headings.lengthCells(walker.heading);
  }
}
