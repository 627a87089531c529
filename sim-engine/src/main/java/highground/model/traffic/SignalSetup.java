package highground.model.traffic;

import com.fasterxml.jackson.annotation.JsonProperty;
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
    @JsonProperty("outline") @Nullable Ring outline,
    @JsonProperty("venues") List<Venue> venues,
    @JsonProperty("connections") List<Connection> connections,
    @JsonProperty("exits") List<Point> exits,
    @JsonProperty("signals") List<Signal> signals,
    @JsonProperty("leftHand") boolean leftHand,
    @JsonProperty("task") Task task) {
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
  public record Venue(
      @JsonProperty("name") String name,
      @JsonProperty("place") Point place,
      @JsonProperty("people") int people) {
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
      @JsonProperty("name") String name,
      @JsonProperty("kind") Kind kind,
      @JsonProperty("place") Point place,
      @JsonProperty("occupancy") double occupancy,
      @JsonProperty("accessSeconds") int accessSeconds,
      @JsonProperty("capacity") int capacity,
      @JsonProperty("headwaySeconds") double headwaySeconds) {
    public Connection {
      Ranges.require("The number of people per vehicle", occupancy, 1, 2000, "");
      Ranges.require("The access time", accessSeconds, 1, 3600, " s");
      Ranges.require("The capacity", capacity, 1, 1_000_000, "");
      Ranges.require("The time between vehicles", headwaySeconds, 0.1, 3600, " s");
    }
  }

  public enum Kind {
    @JsonProperty("car-park")
    CAR_PARK,
    @JsonProperty("stop")
    STOP
  }

  public enum Control {
    @JsonProperty("dynamic")
    DYNAMIC,
    @JsonProperty("pre-timed")
    PRE_TIMED
  }

  /** What is counted at the exits. */
  public enum Goal {
    @JsonProperty("people")
    PEOPLE,
    @JsonProperty("vehicles")
    VEHICLES
  }

  /** The last three start from the fast plan, and are for small problems. */
  public enum Solver {
    @JsonProperty("fast")
    FAST,
    @JsonProperty("one-piece")
    ONE_PIECE,
    @JsonProperty("benders")
    BENDERS,
    @JsonProperty("revised-benders")
    REVISED_BENDERS
  }

  /** What is asked. */
  public record Task(
      @JsonProperty("windowSeconds") int windowSeconds,
      @JsonProperty("stepSeconds") int stepSeconds,
      @JsonProperty("control") Control control,
      @JsonProperty("goal") Goal goal,
      @JsonProperty("solver") Solver solver) {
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
