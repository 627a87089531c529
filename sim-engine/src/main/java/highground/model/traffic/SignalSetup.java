package highground.model.traffic;

import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.validation.Ranges;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a signal plan is made for.
 *
 * @param outline null for the whole study
 * @param leftHand true where traffic keeps left
 */
public record SignalSetup(
    @Nullable Ring outline,
    List<Venue> venues,
    List<Connection> connections,
    List<Point> exits,
    List<Signal> signals,
    boolean leftHand,
    Task task) {
  public static final SignalSetup EMPTY =
      new SignalSetup(
          null,
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          false,
          new Task(3600, 4, Control.DYNAMIC, Goal.PEOPLE, Solver.FAST));

  /** Where a crowd is at the warning. */
  public record Venue(String name, Point place, int people) {
    public Venue {
      Ranges.require("The number of people", people, 1, 2_000_000, "");
    }
  }

  /**
   * Where walkers get into vehicles.
   *
   * @param capacity of a car park in vehicles; of a stop, in people who wait or board at once
   * @param headwaySeconds the least time from one vehicle's departure to the next
   */
  public record Connection(
      String name,
      Kind kind,
      Point place,
      double occupancy,
      int accessSeconds,
      int capacity,
      double headwaySeconds) {
    public Connection {
      Ranges.require("The number of people per vehicle", occupancy, 1, 2000, "");
      Ranges.require("The access time", accessSeconds, 1, 3600, " s");
      Ranges.require("The capacity", capacity, 1, 1_000_000, "");
      Ranges.require("The time between vehicles", headwaySeconds, 0.1, 3600, " s");
    }
  }

  public enum Kind {
    CAR_PARK,
    STOP
  }

  public enum Control {
    DYNAMIC,
    PRE_TIMED
  }

  /** What is counted at the exits. */
  public enum Goal {
    PEOPLE,
    VEHICLES
  }

  /** The last three start from the fast plan, and are for small problems. */
  public enum Solver {
    FAST,
    ONE_PIECE,
    BENDERS,
    REVISED_BENDERS
  }

  /** What is asked. */
  public record Task(
      int windowSeconds, int stepSeconds, Control control, Goal goal, Solver solver) {
    public Task {
      Ranges.require("The step of time", stepSeconds, 1, 30, " s");
      Ranges.require("The time window", windowSeconds, stepSeconds, 21_600, " s");
    }

    /** What is left over of the window is not used. */
    public int steps() {
      return windowSeconds / stepSeconds;
    }

    public int stepsFor(double seconds) {
      return (int) Math.ceil(seconds / stepSeconds - 1e-9);
    }
  }

  public SignalSetup {
    venues = List.copyOf(venues);
    connections = List.copyOf(connections);
    exits = List.copyOf(exits);
    signals = List.copyOf(signals);
  }

  public SignalSetup in(@Nullable Ring otherOutline, List<Point> otherExits) {
    return new SignalSetup(otherOutline, venues, connections, otherExits, signals, leftHand, task);
  }

  public SignalSetup with(
      List<Venue> otherVenues, List<Connection> otherConnections, List<Signal> otherSignals) {
    return new SignalSetup(
        outline, otherVenues, otherConnections, exits, otherSignals, leftHand, task);
  }

  public SignalSetup with(boolean keepsLeft, Task other) {
    return new SignalSetup(outline, venues, connections, exits, signals, keepsLeft, other);
  }
}
