package highground.optimisation.lanes;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.geometry.Point;
import highground.optimisation.solver.Standing;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A lane plan as police and planners read it. It needs nothing else, and is saved as it stands.
 *
 * @param standing of this plan, in danger-weighted car-seconds
 * @param firstObjective that of the optimiser's plan, before the exits were rebalanced
 * @param rounds of the loop; none while the optimiser is still at work
 * @param chosenRound the one that this plan is
 * @param movedPeople walk to their cars on another street than their own
 */
public record LanePlan(
    @JsonProperty("streets") List<LanePlan.Street> streets,
    @JsonProperty("junctions") List<LanePlan.Crossroads> junctions,
    @JsonProperty("exits") List<LanePlan.Exit> exits,
    @JsonProperty("model") LanePlan.Model model,
    @JsonProperty("standing") Standing standing,
    @JsonProperty("firstObjective") double firstObjective,
    @JsonProperty("rounds") List<LanePlan.Round> rounds,
    @JsonProperty("chosenRound") int chosenRound,
    @JsonProperty("judgements") List<LanePlan.Judgement> judgements,
    @JsonProperty("movedPeople") int movedPeople) {
  /** What becomes of a street. */
  public enum Change {
    /** A one-way street keeps its direction. */
    @JsonProperty("kept")
    KEPT,
    /** The lanes of one direction of a two-way street are turned round. */
    @JsonProperty("contraflow")
    CONTRAFLOW,
    /** A one-way street is turned round. */
    @JsonProperty("reversed")
    REVERSED,
    @JsonProperty("closed")
    CLOSED
  }

  /**
   * One section, and the block of those who start on it.
   *
   * @param line in the direction in which it is driven
   * @param lanes that lead out of it
   * @param cars that drive on it
   * @param ownCars for each exit, those of its own cars that take it
   * @param firstSeconds when the first of them is to leave home
   */
  public record Street(
      @JsonProperty("name") String name,
      @JsonProperty("line") List<Point> line,
      @JsonProperty("change") Change change,
      @JsonProperty("lanes") int lanes,
      @JsonProperty("cars") int cars,
      @JsonProperty("ownCars") List<Integer> ownCars,
      @JsonProperty("firstSeconds") int firstSeconds,
      @JsonProperty("lastSeconds") int lastSeconds) {
    public int ownTotal() {
      return ownCars.stream().mapToInt(Integer::intValue).sum();
    }

    /** That most of its own cars take. */
    public int exit() {
      return ownCars.indexOf(Collections.max(ownCars));
    }
  }

  /**
   * A junction, or an exit.
   *
   * @param merging true if more lanes come into a street than it has
   */
  public record Crossroads(
      @JsonProperty("name") String name,
      @JsonProperty("place") Point place,
      @JsonProperty("arms") List<Arm> arms,
      @JsonProperty("streams") List<Stream> streams,
      @JsonProperty("merging") boolean merging) {
    /** True if cars that come in must be kept from some street that leads out. */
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
   * @param lanes all that it has
   * @param barred true if cars may enter it here today, but not under the plan
   */
  public record Arm(
      @JsonProperty("street") int street,
      @JsonProperty("bearingDegrees") double bearingDegrees,
      @JsonProperty("lanes") int lanes,
      @JsonProperty("barred") boolean barred) {}

  /** From one arm into another, by their places in the list. */
  public record Stream(
      @JsonProperty("from") int from,
      @JsonProperty("to") int to,
      @JsonProperty("lanes") int lanes,
      @JsonProperty("cars") int cars) {}

  /**
   * One way out.
   *
   * @param floodSeconds when cars stall there; null if they never do
   */
  public record Exit(
      @JsonProperty("name") String name,
      @JsonProperty("place") Point place,
      @JsonProperty("cars") int cars,
      @JsonProperty("floodSeconds") @Nullable Integer floodSeconds) {}

  /**
   * The model's size and error.
   *
   * @param clearanceSeconds in the model, where everyone is ready to leave at the warning
   */
  public record Model(
      @JsonProperty("cars") int cars,
      @JsonProperty("cells") int cells,
      @JsonProperty("periodSeconds") double periodSeconds,
      @JsonProperty("totalErrorMetres") double totalErrorMetres,
      @JsonProperty("largestErrorMetres") double largestErrorMetres,
      @JsonProperty("clearanceSeconds") int clearanceSeconds) {}

  /** Why a round was solved. */
  public enum Step {
    @JsonProperty("first")
    FIRST,
    @JsonProperty("kept-apart")
    KEPT_APART,
    @JsonProperty("rebalanced")
    REBALANCED
  }

  public record Round(
      @JsonProperty("step") Step step,
      @JsonProperty("objective") double objective,
      @JsonProperty("trial") Trial trial) {}

  /**
   * In one simulator.
   *
   * @param staged the plan with each block held back until its time
   * @param nearest everyone drives to the nearest exit on today's streets
   */
  public record Judgement(
      @JsonProperty("plan") Trial plan,
      @JsonProperty("staged") Trial staged,
      @JsonProperty("nearest") Trial nearest) {}

  LanePlan judged(Standing proven, double first, List<Round> all, int chosen, List<Judgement> by) {
    return new LanePlan(
        streets,
        junctions,
        exits,
        model,
        proven,
        first,
        List.copyOf(all),
        chosen,
        List.copyOf(by),
        movedPeople);
  }
}
