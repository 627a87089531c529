package highground.model.traffic;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.validation.Ranges;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The input of a signal plan (Zhang 2012, chapter 4): the zone, its crowds, where they get into
 * vehicles, the exits and the signals.
 *
 * @param outline the edge of the zone; null for the whole study
 * @param leftHandTraffic true where traffic keeps left
 */
public record SignalSetup(
    @Nullable Ring outline,
    List<Venue> venues,
    List<Connection> connections,
    List<Point> exits,
    List<Signal> signals,
    boolean leftHandTraffic,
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

  /** A place where a crowd is at the warning, such as a stadium. */
  public record Venue(
      @JsonProperty("name") String name,
      @JsonProperty("place") Point place,
      @JsonProperty("people") int people) {
    public Venue {
      Ranges.require("The number of people", people, 1, 2_000_000, "");
    }
  }

  /**
   * A car park or a bus stop, where walkers get into vehicles (section 4.1.4).
   *
   * @param occupancy the people in each vehicle
   * @param accessSeconds the time from a walker's arrival until the vehicle can leave
   * @param capacity for a car park, its vehicles; for a stop, the people who can wait or board at
   *     one time
   * @param headwaySeconds the minimum time between the departures of two vehicles
   */
  public record Connection(
      @JsonProperty("name") String name,
      @JsonProperty("kind") ConnectionKind kind,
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

  /** The kind of a {@link Connection}. */
  public enum ConnectionKind {
    @JsonProperty("car-park")
    CAR_PARK,
    @JsonProperty("stop")
    STOP
  }

  /**
   * A dynamic signal chooses each green anew (section 4.2.4). A pre-timed signal repeats one cycle
   * (section 4.2.5).
   */
  public enum Control {
    @JsonProperty("dynamic")
    DYNAMIC,
    @JsonProperty("pre-timed")
    PRE_TIMED
  }

  /** What the plan maximises: the people or the vehicles that reach an exit. */
  public enum Goal {
    @JsonProperty("people")
    PEOPLE,
    @JsonProperty("vehicles")
    VEHICLES
  }

  /**
   * How the plan is searched for. The last three solvers are exact. They start from the fast
   * solver's plan, and suit only small problems.
   */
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

  /**
   * The settings of the optimisation: the time window, the time step, the kind of control, the goal
   * and the solver.
   */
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

    /** The number of whole steps in the time window. A remainder of the window is not used. */
    public int steps() {
      return windowSeconds / stepSeconds;
    }

    /** A duration in steps, rounded up. */
    public int stepsFor(double seconds) {
      return (int) Math.ceil(seconds / stepSeconds - 1e-9);
    }

    public Task withWindowSeconds(int other) {
      return new Task(other, stepSeconds, control, goal, solver);
    }

    public Task withStepSeconds(int other) {
      return new Task(windowSeconds, other, control, goal, solver);
    }

    public Task withControl(Control other) {
      return new Task(windowSeconds, stepSeconds, other, goal, solver);
    }

    public Task withGoal(Goal other) {
      return new Task(windowSeconds, stepSeconds, control, other, solver);
    }

    public Task withSolver(Solver other) {
      return new Task(windowSeconds, stepSeconds, control, goal, other);
    }
  }

  public SignalSetup {
    venues = List.copyOf(venues);
    connections = List.copyOf(connections);
    exits = List.copyOf(exits);
    signals = List.copyOf(signals);
  }

  public SignalSetup withZone(@Nullable Ring otherOutline, List<Point> otherExits) {
    return withOutline(otherOutline).withExits(otherExits);
  }

  public SignalSetup with(
      List<Venue> otherVenues, List<Connection> otherConnections, List<Signal> otherSignals) {
    return withVenues(otherVenues).withConnections(otherConnections).withSignals(otherSignals);
  }

  public SignalSetup withOutline(@Nullable Ring other) {
    return new SignalSetup(other, venues, connections, exits, signals, leftHandTraffic, task);
  }

  public SignalSetup withVenues(List<Venue> other) {
    return new SignalSetup(outline, other, connections, exits, signals, leftHandTraffic, task);
  }

  public SignalSetup withConnections(List<Connection> other) {
    return new SignalSetup(outline, venues, other, exits, signals, leftHandTraffic, task);
  }

  public SignalSetup withExits(List<Point> other) {
    return new SignalSetup(outline, venues, connections, other, signals, leftHandTraffic, task);
  }

  public SignalSetup withSignals(List<Signal> other) {
    return new SignalSetup(outline, venues, connections, exits, other, leftHandTraffic, task);
  }

  public SignalSetup withLeftHandTraffic(boolean other) {
    return new SignalSetup(outline, venues, connections, exits, signals, other, task);
  }

  public SignalSetup withTask(Task other) {
    return new SignalSetup(outline, venues, connections, exits, signals, leftHandTraffic, other);
  }
}
