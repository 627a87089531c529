package highground.optimisation.signals;

import highground.model.geometry.Point;
import highground.model.population.DepartureDelay;
import highground.model.population.Driving;
import highground.model.scenario.Behaviour;
import highground.model.scenario.Edit;
import highground.model.scenario.Method;
import highground.model.scenario.Scenario;
import highground.model.traffic.Movement;
import highground.model.traffic.Phase;
import highground.model.traffic.Signal;
import highground.model.traffic.SignalSetup;
import highground.model.traffic.SignalTiming;
import highground.optimisation.solver.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A plan for walkers, vehicles and signals, as it is read. It needs nothing else, and is saved as
 * it stands. Flows are summed over intervals of some steps.
 *
 * @param standing in people or vehicles, as the task counts
 * @param links the walkways and roads that are used
 * @param boardings one for each connection
 * @param unguarded junctions without a signal at which streams of vehicles cross, which the model
 *     lets pass freely
 * @param variants this plan first; none while the search is at work
 */
public record SignalPlan(
    SignalSetup.Task task,
    Standing standing,
    int intervalSeconds,
    int people,
    List<SignalPlan.Link> links,
    List<SignalPlan.Flow> boardings,
    List<SignalPlan.Flow> exits,
    List<SignalPlan.Sheet> signals,
    List<Point> unguarded,
    List<SignalPlan.Variant> variants) {
  public enum Kind {
    WALKWAY,
    CROSSWALK,
    ROAD
  }

  /**
   * A walkway or a road.
   *
   * @param line in the direction in which it is used
   * @param flow the people or vehicles that enter it in each interval
   * @param walkersShare of a marshalled crosswalk's time; otherwise null
   */
  public record Link(
      Kind kind, String name, List<Point> line, List<Double> flow, @Nullable Double walkersShare) {
    public double total() {
      return sum(flow);
    }
  }

  /** Who passes a place in each interval. */
  public record Flow(String name, Point place, List<Double> people, List<Double> vehicles) {}

  /**
   * One signal.
   *
   * @param signal at its junction, with its clearances as they were rounded
   * @param timing in seconds
   * @param volumes the people or vehicles of each movement that is used
   * @param clearsWalkers false if a clearance is too short for the last walker to get across
   */
  public record Sheet(
      Signal signal, SignalTiming timing, List<Volume> volumes, boolean clearsWalkers) {
    public List<SignalTiming.Green> greens(int windowSeconds) {
      return timing.until(windowSeconds, signal.phases(), Phase::clearanceSeconds);
    }
  }

  public record Volume(Movement movement, double count) {}

  /** How a variant differs from the plan. */
  public enum Difference {
    NONE,
    EQUAL_GREENS,
    OTHER_CONTROL,
    OTHER_GOAL,
    /** Turning vehicles and walkers have green together, and both are taken to flow freely. */
    CONVENTIONAL,
    /** That plan, when the vehicles give way. */
    CONVENTIONAL_YIELDING
  }

  /** What gets out under one variant. Buses are the vehicles from stops. */
  public record Variant(
      Difference difference, double people, double vehicles, double buses, double peopleInBuses) {}

  public static double sum(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).sum();
  }

  public double peopleOut() {
    return exits.stream().mapToDouble(exit -> sum(exit.people())).sum();
  }

  public double vehiclesOut() {
    return exits.stream().mapToDouble(exit -> sum(exit.vehicles())).sum();
  }

  /** As a share of what equal fixed greens get out; empty while that is unknown or nothing. */
  public OptionalDouble gainOverEqualGreens() {
    return variants.stream()
        .filter(variant -> variant.difference() == Difference.EQUAL_GREENS)
        .mapToDouble(
            variant ->
                task.goal() == SignalSetup.Goal.PEOPLE ? variant.people() : variant.vehicles())
        .filter(equal -> equal > 0)
        .map(equal -> standing.objective() / equal - 1)
        .findFirst();
  }

  /**
   * The second stage of chapter 3: a scenario in which those who leave the zone drive on from its
   * exits. Each vehicle has the plan's mean occupancy.
   */
  public Scenario onward(Scenario base) {
    List<Edit.Departure> departures = new ArrayList<>();
    double people = 0;
    for (Flow exit : exits) {
      for (int interval = 0; interval < exit.people().size(); interval++) {
        long before = Math.round(people);
        people += exit.people().get(interval);
        if (Math.round(people) > before) {
          departures.add(
              new Edit.Departure(
                  exit.place(),
                  interval * intervalSeconds + intervalSeconds / 2,
                  (int) (Math.round(people) - before)));
        }
      }
    }
    Edit outflow = new Edit.Outflow(departures);
    return base.with(
            base.situation()
                .without(
                    edit ->
                        edit instanceof Edit.Stage
                            || edit instanceof Edit.People
                            || edit instanceof Edit.Outflow)
                .plus(outflow))
        .with(
            new Behaviour(
                List.of(),
                DepartureDelay.NONE,
                new Driving(
                    1,
                    Math.max(1, Math.min(100, peopleOut() / vehiclesOut())),
                    base.behaviour().driving().stallDepthMetres())))
        .with(
            base.routing().method() == Method.GIVEN
                ? base.routing().withMethod(Method.NASH)
                : base.routing());
  }
}
