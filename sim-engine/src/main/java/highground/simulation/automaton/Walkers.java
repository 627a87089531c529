package highground.simulation.automaton;

import highground.model.traffic.Parameter;
import highground.model.traffic.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The walkers of one simulation (sections 5.3 to 5.5). Each tick they choose, settle their
 * conflicts, and then move.
 */
public final class Walkers {
  public static final int TICKS_PER_SECOND = 4;
  static final int NO_CELL = -1;

  /**
   * The dissertation gives its fields no units. With these, its weights make people walk with
   * purpose and stop at red.
   */
  static final double DISTANCE_SCALE = 40;

  static final double SIGNAL_SCALE = 80;

  /** Figure 5-5, by the eighths of a circle turned. */
  private static final int[] DIRECTION_FIELD = {0, 1, 5, 10, 20};

  private static final double SPEED_SPREAD = 0.1;
  private static final double SLOWEST_SHARE = 0.1;

  /**
   * Someone who has been stuck this long will try any free cell, with at least these odds against
   * standing.
   */
  private static final double RESTLESS_SECONDS = 3;

  private static final double RESTLESS_ODDS = 0.05;

  /** Gains of the distance field are tabled in this many steps from -1 to 1. */
  private static final int GAINS = 400;

  public static final class Walker extends Agent {
    boolean obeys;
    double cellsPerTick;

    /**
     * How far it may walk, as in (5-5) and (5-6): what a step takes too much or too little carries
     * over.
     */
    double credit;

    int heading = Headings.NONE;
    int facing;
    int target = NO_CELL;
    int targetHeading;

    /** The next who wants the same cell. */
    @Nullable Walker rival;

    Walker(int id, int stream, Lattices lattices, double arrivedSeconds) {
      super(id, stream, lattices, arrivedSeconds);
    }
  }

  private final Lattices lattices;
  private final SplittableRandom random;
  private final Watcher watcher;
  private final List<Walker> all = new ArrayList<>();
  private final boolean[] taken;
  private final @Nullable Walker[] wanting;

  /** How many vehicles' cells lie over each cell in this second. */
  private final byte[] covered;

  /** The tick from which each cell may be entered again. */
  private final float[] openTick;

  private final double doorFlow;
  private int tick;
  private final int[] steps;
  private final int[][] ahead;
  private final double[] distanceOdds = new double[GAINS + 1];
  private final double[] directionOdds;
  private final double[] odds = new double[Headings.COUNT];
  private final double obeyingOdds;
  private final double violatingOdds;
  private final double metresPerSecond;
  private final double crowding;
  private final Competition competition;

  Walkers(Lattices lattices, Parameters parameters, SplittableRandom random, Watcher watcher) {
    this.lattices = lattices;
    this.random = random;
    this.watcher = watcher;
    taken = new boolean[lattices.lattice().count()];
    wanting = new Walker[taken.length];
    covered = new byte[taken.length];
    openTick = new float[taken.length];
    doorFlow = parameters.get(Parameter.DOOR_FLOW);
    steps = Headings.steps(lattices.lattice());
    ahead = Headings.ahead(lattices.lattice());
    Arrays.setAll(
        distanceOdds,
        gain ->
            Math.exp(
                DISTANCE_SCALE
                    * parameters.get(Parameter.WALKER_DISTANCE)
                    * (2.0 * gain / GAINS - 1)));
    directionOdds =
        Arrays.stream(DIRECTION_FIELD)
            .mapToDouble(field -> Math.exp(-parameters.get(Parameter.WALKER_DIRECTION) * field))
            .toArray();
    obeyingOdds = Math.exp(-SIGNAL_SCALE * parameters.get(Parameter.OBEYING_SIGNAL));
    violatingOdds = Math.exp(-SIGNAL_SCALE * parameters.get(Parameter.VIOLATING_SIGNAL));
    metresPerSecond = parameters.get(Parameter.WALKER_SPEED);
    crowding = parameters.get(Parameter.CROWDING);
    competition = new Competition(parameters);
  }

  public List<Walker> all() {
    return all;
  }

  /** Returns false if the cell that it tries is taken. */
  boolean enter(Walker walker) {
    List<Integer> entries = lattices.streams().get(walker.stream).entries();
    int cell = entries.get(random.nextInt(entries.size()));
    if (taken[cell]) {
      return false;
    }
    walker.cell = cell;
    walker.cellsPerTick =
        Math.min(
            1,
            metresPerSecond
                * (1 + SPEED_SPREAD * Math.max(-2, Math.min(2, random.nextGaussian())))
                / Lattice.CELL_METRES
                / TICKS_PER_SECOND);
    walker.freeSeconds = walker.field[cell] / walker.cellsPerTick / TICKS_PER_SECOND;
    taken[cell] = true;
    all.add(walker);
    return true;
  }

  void choose(int now) {
    tick = now;
    for (int i = 0; i < all.size(); i++) {
      Walker walker = all.get(i);
      int near = 0;
      for (int step : ahead[walker.facing]) {
        near += taken[walker.cell + step] ? 1 : 0;
      }
      walker.credit +=
          walker.cellsPerTick
              * Math.max(SLOWEST_SHARE, 1 - crowding * near / ahead[walker.facing].length);
      walker.waitedSeconds += 1.0 / TICKS_PER_SECOND;
      walker.target = NO_CELL;
      if (walker.credit >= 1) {
        pick(walker, tick / TICKS_PER_SECOND);
      }
    }
  }

  /** (5-7) and (5-8). Standing still has the utility 0. */
  private void pick(Walker walker, int second) {
    float here = walker.field[walker.cell];
    int light = lattices.lightOf(walker.cell);
    double total = 1;
    for (int heading = 0; heading < Headings.COUNT; heading++) {
      int cell = walker.cell + steps[heading];
      float there = walker.field[cell];
      odds[heading] = 0;
      if (there != Float.POSITIVE_INFINITY
          && !taken[cell]
          && covered[cell] == 0
          && openTick[cell] <= tick) {
        double own =
            distanceOdds[
                    (int) (((here - there) / Headings.lengthCells(heading) + 1) * GAINS / 2 + 0.5)]
                * (walker.heading == Headings.NONE
                    ? 1
                    : directionOdds[Headings.turn(walker.heading, heading)]);
        own = walker.waitedSeconds > RESTLESS_SECONDS && own < RESTLESS_ODDS ? RESTLESS_ODDS : own;
        // Whoever is on a crosswalk when it turns red goes on.
        boolean stepsOutAtRed =
            lattices.lightOf(cell) != light
                && lattices.lights().isRed(lattices.lightOf(cell), second);
        odds[heading] = own * (!stepsOutAtRed ? 1 : walker.obeys ? obeyingOdds : violatingOdds);
        total += odds[heading];
      }
    }
    double lot = random.nextDouble() * total;
    for (int heading = 0; heading < Headings.COUNT; heading++) {
      lot -= odds[heading];
      if (lot < 0) {
        walker.target = walker.cell + steps[heading];
        walker.targetHeading = heading;
        walker.rival = wanting[walker.target];
        wanting[walker.target] = walker;
        return;
      }
    }
  }

  boolean standsOn(int cell) {
    return taken[cell];
  }

  /** The sum of the competition factors of those who want a cell. */
  double claimOn(int cell) {
    double sum = 0;
    for (Walker walker = wanting[cell]; walker != null; walker = walker.rival) {
      sum += competition.ofWalker(walker.waitedSeconds);
    }
    return sum;
  }

  /** Nobody gets that cell in this tick. */
  void turnAway(int cell) {
    for (Walker walker = wanting[cell]; walker != null; walker = walker.rival) {
      walker.target = NO_CELL;
    }
    wanting[cell] = null;
  }

  void cover(int[] cells, int vehicles) {
    for (int cell : cells) {
      covered[cell] += (byte) vehicles;
    }
  }

  /** Tells of those who reach their gate. */
  void move(Consumer<Agent> out) {
    int kept = 0;
    for (int i = 0; i < all.size(); i++) {
      Walker walker = all.get(i);
      if (walker.target != NO_CELL) {
        settle(walker.target);
      }
      if (walker.target != NO_CELL && covered[walker.target] == 0) {
        step(walker);
      } else if (walker.credit >= 1) {
        walker.credit = Math.max(0, 1 - walker.cellsPerTick);
        walker.heading = Headings.NONE;
      }
      if (walker.field[walker.cell] == 0) {
        taken[walker.cell] = false;
        out.accept(walker);
      } else {
        all.set(kept++, walker);
      }
    }
    all.subList(kept, all.size()).clear();
  }

  /** (5-12). Only the winner keeps its target, and if they hesitate there is none. */
  private void settle(int cell) {
    Walker first = wanting[cell];
    if (first != null && first.rival != null) {
      watcher.conflict(Watcher.Conflict.WALKERS, cell);
      double lot = random.nextDouble() * (claimOn(cell) + competition.hesitation());
      for (Walker walker = first; walker != null; walker = walker.rival) {
        double factor = competition.ofWalker(walker.waitedSeconds);
        walker.target = lot >= 0 && lot < factor ? cell : NO_CELL;
        lot -= factor;
      }
    }
    wanting[cell] = null;
  }

  private void step(Walker walker) {
    if (walker.field[walker.target] < walker.field[walker.cell]) {
      walker.waitedSeconds = 0;
      walker.facing = walker.targetHeading;
    }
    taken[walker.cell] = false;
    taken[walker.target] = true;
    // People follow each other at a distance in time, of which parts of a tick carry over.
    openTick[walker.target] =
        (float)
            (Math.max(openTick[walker.target], tick - 1)
                + TICKS_PER_SECOND / (doorFlow * lattices.widthMetres(walker.target)));
    walker.cell = walker.target;
    walker.heading = walker.targetHeading;
    walker.credit -= Headings.lengthCells(walker.heading);
  }
}
