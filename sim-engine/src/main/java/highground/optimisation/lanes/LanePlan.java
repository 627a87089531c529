package highground.optimisation.lanes;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.geometry.Point;
import highground.optimisation.solver.ObjectiveBound;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A lane plan as police and planners read it. It refers to no other object, and is saved as it is.
 *
 * @param objectiveBound the objective of this plan and its lower bound, in danger-weighted
 *     car-seconds
 * @param firstObjective the objective of the optimiser's first plan, before the exits were
 *     rebalanced
 * @param rounds the rounds of optimising and simulating; empty while the first plan is being
 *     optimised
 * @param chosenRound the index of the round that gave this plan
 * @param evaluations the plan's results in each simulator
 * @param movedPeople the people who walk to a car on a street other than their own
 */
public record LanePlan(
    @JsonProperty("streets") List<LanePlan.Street> streets,
    @JsonProperty("junctions") List<LanePlan.Junction> junctions,
    @JsonProperty("exits") List<LanePlan.Exit> exits,
    @JsonProperty("model") LanePlan.Model model,
    @JsonProperty("standing") ObjectiveBound objectiveBound,
    @JsonProperty("firstObjective") double firstObjective,
    @JsonProperty("rounds") List<LanePlan.Round> rounds,
    @JsonProperty("chosenRound") int chosenRound,
    @JsonProperty("judgements") List<LanePlan.Evaluation> evaluations,
    @JsonProperty("movedPeople") int movedPeople) {
  /** How the plan changes a street. */
  public enum Change {
    /** A one-way street keeps its direction. */
    @JsonProperty("kept")
    KEPT,
    /** A two-way street becomes one-way: the lanes of one direction are reversed. */
    @JsonProperty("contraflow")
    CONTRAFLOW,
    /** A one-way street is reversed. */
    @JsonProperty("reversed")
    REVERSED,
    @JsonProperty("closed")
    CLOSED
  }

  /**
   * One section, and its block: the cars that start on it.
   *
   * @param line the section's line, in the direction of travel
   * @param lanes the lanes that lead out of the section
   * @param cars all cars that drive on the section
   * @param blockCarsByExit for each exit, the number of the block's cars that take it
   * @param firstDepartureSeconds when the block's first car should leave home
   * @param lastDepartureSeconds when the block's last car should leave home
   */
  public record Street(
      @JsonProperty("name") String name,
      @JsonProperty("line") List<Point> line,
      @JsonProperty("change") Change change,
      @JsonProperty("lanes") int lanes,
      @JsonProperty("cars") int cars,
      @JsonProperty("ownCars") List<Integer> blockCarsByExit,
      @JsonProperty("firstSeconds") int firstDepartureSeconds,
      @JsonProperty("lastSeconds") int lastDepartureSeconds) {
    public int blockCars() {
      return blockCarsByExit.stream().mapToInt(Integer::intValue).sum();
    }

    /** The exit that most of the block's cars take. */
    public int mainExit() {
      return blockCarsByExit.indexOf(Collections.max(blockCarsByExit));
    }
  }

  /**
   * A junction or an exit, with its streams.
   *
   * @param merging true if more lanes enter a street than the street has
   */
  public record Junction(
      @JsonProperty("name") String name,
      @JsonProperty("place") Point place,
      @JsonProperty("arms") List<Arm> arms,
      @JsonProperty("streams") List<Stream> streams,
      @JsonProperty("merging") boolean merging) {
    /** True if cars from some incoming street must be kept out of some outgoing street. */
    public boolean needsDivider() {
      return !streams.isEmpty()
          && streams.size()
              < streams.stream().map(Stream::from).distinct().count()
                  * streams.stream().map(Stream::to).distinct().count();
    }
  }

  /**
   * A street at a junction.
   *
   * @param street the index in the plan's list of streets
   * @param lanes the street's lanes in both directions together
   * @param barred true if cars may enter the street here today, but not under the plan
   */
  public record Arm(
      @JsonProperty("street") int street,
      @JsonProperty("bearingDegrees") double bearingDegrees,
      @JsonProperty("lanes") int lanes,
      @JsonProperty("barred") boolean barred) {}

  /**
   * The traffic from one arm into another. {@code from} and {@code to} are indices in the
   * junction's list of arms.
   */
  public record Stream(
      @JsonProperty("from") int from,
      @JsonProperty("to") int to,
      @JsonProperty("lanes") int lanes,
      @JsonProperty("cars") int cars) {}

  /**
   * An exit of the district, and the number of cars that the plan sends to it.
   *
   * @param floodSeconds when cars first stall at the exit; null if they never do
   */
  public record Exit(
      @JsonProperty("name") String name,
      @JsonProperty("place") Point place,
      @JsonProperty("cars") int cars,
      @JsonProperty("floodSeconds") @Nullable Integer floodSeconds) {}

  /**
   * The size of the cell transmission model, and how far its cells differ from the streets in
   * length.
   *
   * @param clearanceSeconds when the last car is out in the model, where all cars are ready at the
   *     warning
   */
  public record Model(
      @JsonProperty("cars") int cars,
      @JsonProperty("cells") int cells,
      @JsonProperty("periodSeconds") double periodSeconds,
      @JsonProperty("totalErrorMetres") double totalErrorMetres,
      @JsonProperty("largestErrorMetres") double largestErrorMetres,
      @JsonProperty("clearanceSeconds") int clearanceSeconds) {}

  /**
   * Why a round was solved: it is the first, blocked streams were separated, or the exits were
   * rebalanced.
   */
  public enum RoundReason {
    @JsonProperty("first")
    FIRST,
    @JsonProperty("kept-apart")
    KEPT_APART,
    @JsonProperty("rebalanced")
    REBALANCED
  }

  /**
   * One round of the loop: the objective of its plan in the model, and the result of simulating
   * that plan.
   */
  public record Round(
      @JsonProperty("step") RoundReason reason,
      @JsonProperty("objective") double objective,
      @JsonProperty("trial") CarSimulationSummary simulation) {}

  /**
   * Three simulations in the same simulator.
   *
   * @param plan the plan, with each car leaving when it is ready
   * @param staged the plan, with each block held back until its planned time
   * @param nearestExit no plan: every car drives to the nearest exit on today's streets
   */
  public record Evaluation(
      @JsonProperty("plan") CarSimulationSummary plan,
      @JsonProperty("staged") CarSimulationSummary staged,
      @JsonProperty("nearest") CarSimulationSummary nearestExit) {}

  LanePlan withEvaluations(
      ObjectiveBound finalBound,
      double objectiveOfFirst,
      List<Round> allRounds,
      int chosen,
      List<Evaluation> evaluated) {
    return new LanePlan(
        streets,
        junctions,
        exits,
        model,
        finalBound,
        objectiveOfFirst,
        List.copyOf(allRounds),
        chosen,
        List.copyOf(evaluated),
        movedPeople);
  }
}
