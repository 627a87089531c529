package highground.optimisation.lanes;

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
    List<LanePlan.Street> streets,
    List<LanePlan.Crossroads> junctions,
    List<LanePlan.Exit> exits,
    LanePlan.Model model,
    Standing standing,
    double firstObjective,
    List<LanePlan.Round> rounds,
    int chosenRound,
    List<LanePlan.Judgement> judgements,
    int movedPeople) {
  /** What becomes of a street. */
  public enum Change {
    /** A one-way street keeps its direction. */
    KEPT,
    /** The lanes of one direction of a two-way street are turned round. */
    CONTRAFLOW,
    /** A one-way street is turned round. */
    REVERSED,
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
      String name,
      List<Point> line,
      Change change,
      int lanes,
      int cars,
      List<Integer> ownCars,
      int firstSeconds,
      int lastSeconds) {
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
      String name, Point place, List<Arm> arms, List<Stream> streams, boolean merging) {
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
  public record Arm(int street, double bearingDegrees, int lanes, boolean barred) {}

  /** From one arm into another, by their places in the list. */
  public record Stream(int from, int to, int lanes, int cars) {}

  /**
   * One way out.
   *
   * @param floodSeconds when cars stall there; null if they never do
   */
  public record Exit(String name, Point place, int cars, @Nullable Integer floodSeconds) {}

  /**
   * The model's size and error.
   *
   * @param clearanceSeconds in the model, where everyone is ready to leave at the warning
   */
  public record Model(
      int cars,
      int cells,
      double periodSeconds,
      double totalErrorMetres,
      double largestErrorMetres,
      int clearanceSeconds) {}

  /** Why a round was solved. */
  public enum Step {
    FIRST,
    KEPT_APART,
    REBALANCED
  }

  public record Round(Step step, double objective, Trial trial) {}

  /**
   * In one simulator.
   *
   * @param staged the plan with each block held back until its time
   * @param nearest everyone drives to the nearest exit on today's streets
   */
  public record Judgement(Trial plan, Trial staged, Trial nearest) {}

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
