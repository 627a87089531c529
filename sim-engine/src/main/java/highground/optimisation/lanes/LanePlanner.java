package highground.optimisation.lanes;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.editing.EditedStudy;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.model.traffic.LaneSetup;
import highground.optimisation.solver.ObjectiveBound;
import highground.optimisation.solver.TimeLimit;
import highground.results.run.Run;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a lane plan by the simulation-based optimisation in section 3 of Kimms and Maassen (2011).
 * It optimises a layout, simulates it, rebalances the exits, and optimises again.
 */
public final class LanePlanner {
  /** The paper's λ: the loop ends when no exit's cars would change by this share. */
  private static final double BALANCE_TOLERANCE = 0.1;

  /** The paper's ρ: the loop ends after this many rounds without an improvement. */
  private static final int MAX_ROUNDS_WITHOUT_GAIN = 10;

  /** The paper's μ: an exit may take this share more cars than the reallocation gives it. */
  private static final double EXIT_LIMIT_SLACK = 0.025;

  /** A turn that carries more than this share of all traffic keeps its lanes (step 7). */
  private static final double FIXED_TURN_SHARE = 0.01;

  private static final int STEPS_PER_SECTION = 40;

  /**
   * A plan, and its simulation in the queue model.
   *
   * @param flows the model's flow for each pair of cells and each period in which cars move
   */
  public record Result(LanePlan plan, Run run, List<Flow> flows) {}

  /**
   * The cars that move from one cell to another in one period of the model. Cell -1 is outside the
   * district.
   */
  public record Flow(
      @JsonProperty("street") int street,
      @JsonProperty("fromCell") int fromCell,
      @JsonProperty("toCell") int toCell,
      @JsonProperty("period") int period,
      @JsonProperty("cars") double cars) {}

  private final LaneSetup setup;
  private final LaneDistrict district;
  private final Fleet fleet;
  private final CellSizer.Sizes sizes;
  private final CellNetwork cells;
  private final Consumer<LanePlan> improved;
  private final LaneOptimiser optimiser;
  private final List<LanePlan.Round> rounds = new ArrayList<>();

  /**
   * Refuses at once a district that is too big or can have no plan. {@code improved} is given the
   * best plan so far during the search.
   */
  public LanePlanner(
      Study imported, Scenario scenario, LaneSetup setup, Consumer<LanePlan> improved) {
    this.setup = setup;
    this.improved = improved;
    district =
        LaneDistrict.of(
            EditedStudy.applyAllOrRefuse(imported, scenario), scenario.situation(), setup);
    fleet = new Fleet(district, scenario, setup.drivers());
    sizes = new CellSizer(setup.cellSizing()).sizes(district.roads().sections());
    cells = CellNetwork.of(district, fleet, setup.cellSizing(), sizes);
    optimiser =
        new LaneOptimiser(
            cells,
            setup,
            (flows, objectiveBound) ->
                improved.accept(
                    new LanePlanBuilder(
                            VerifiedSolution.of(
                                cells, fleet, flows, LayoutConstraints.of(setup.rules())))
                        .build(district, fleet, sizes, objectiveBound)));
  }

  /**
   * Runs the loop in the queue model. If another simulator is given, the loop runs in that
   * simulator, and the plan is evaluated in both.
   */
  public Result solve(TimeLimit timeLimit, @Nullable CarSimulator other) {
    QueueCarSimulator queue = new QueueCarSimulator(fleet);
    CarSimulator simulator = other == null ? queue : other;
    LayoutConstraints constraints = LayoutConstraints.of(setup.rules());
    TimeLimit loop = timeLimit.part(other == null ? 0.9 : 0.7);
    CellFlows flows =
        optimiser.solve(fleet.scenario().sampling().seed(), loop.part(other == null ? 0.75 : 0.5));
    List<VerifiedSolution> solutions = new ArrayList<>();
    LanePlan.RoundReason step = LanePlan.RoundReason.FIRST;
    int best = 0;
    while (true) {
      VerifiedSolution latest = VerifiedSolution.of(cells, fleet, flows, constraints);
      CarSimulator.Output output = simulator.simulate(latest.simulationInput());
      CarSimulationSummary summary =
          CarSimulationSummary.of(
              simulator.name(), latest.simulationInput(), output, district.exits());
      solutions.add(latest);
      rounds.add(new LanePlan.Round(step, flows.objective(), summary));
      best = summary.beats(rounds.get(best).simulation()) ? rounds.size() - 1 : best;
      improved.accept(plan(solutions.get(best), best, List.of()));
      LayoutConstraints next =
          nextConstraints(
              constraints,
              latest,
              summary,
              BlockedJunctions.find(latest.simulationInput(), output));
      if (next.equals(constraints)
          || rounds.size() - best > MAX_ROUNDS_WITHOUT_GAIN
          || loop.isOver()) {
        break;
      }
      LayoutSearch search =
          new LayoutSearch(
              cells, next, flows.layout(), fleet.scenario().sampling().seed() + rounds.size());
      if (!search.getsEveryoneOut()) {
        break;
      }
      step =
          next.noTouchingJunctions().equals(constraints.noTouchingJunctions())
              ? LanePlan.RoundReason.REBALANCED
              : LanePlan.RoundReason.KEPT_APART;
      constraints = next;
      flows = search.adjust(STEPS_PER_SECTION, loop.part(0.4));
    }
    VerifiedSolution chosen = solutions.get(best);
    List<LanePlan.Evaluation> evaluations =
        new ArrayList<>(
            List.of(evaluate(queue, chosen, simulate(queue, chosen.simulationInput()))));
    if (other != null && !timeLimit.isStopped()) {
      evaluations.add(evaluate(other, chosen, rounds.get(best).simulation()));
    }
    return new Result(
        plan(chosen, best, evaluations),
        queue.run(chosen.simulationInput()),
        flowsOf(chosen.flows()));
  }

  /**
   * Steps 4 to 7 of the loop. Returns the same constraints if no new junction is blocked and the
   * exits are balanced.
   */
  private LayoutConstraints nextConstraints(
      LayoutConstraints before,
      VerifiedSolution latest,
      CarSimulationSummary summary,
      Set<Integer> blocked) {
    if (!before.noTouchingJunctions().containsAll(blocked)) {
      Set<Integer> noTouching =
          Stream.concat(before.noTouchingJunctions().stream(), blocked.stream())
              .collect(Collectors.toSet());
      return new LayoutConstraints(
          before.rules(),
          noTouching,
          before.fixedTurns().stream()
              .filter(turn -> !blocked.contains(district.roads().head(turn.from())))
              .toList(),
          before.exitLimits());
    }
    List<Integer> targetCars = ExitReallocation.of(summary.exits());
    if (IntStream.range(0, targetCars.size())
        .allMatch(
            exit ->
                Math.abs(summary.exits().get(exit).cars() - targetCars.get(exit))
                    < Math.max(1, BALANCE_TOLERANCE * targetCars.get(exit)))) {
      return before;
    }
    Map<LaneLayout.Turn, Integer> inside = new LinkedHashMap<>(latest.carsOfTurn());
    inside.keySet().removeIf(turn -> turn.to() == CellNetwork.OUTSIDE);
    double fixedAboveCars =
        FIXED_TURN_SHARE * inside.values().stream().mapToInt(Integer::intValue).sum();
    // The limits are scaled up, because the cars that did not get out also need an exit. An unused
    // exit has no measured rate, so it gets no limit.
    double scale =
        (1 + EXIT_LIMIT_SLACK) * cells.carCount() / (cells.carCount() - summary.carsNotOut());
    return new LayoutConstraints(
        before.rules(),
        before.noTouchingJunctions(),
        inside.entrySet().stream()
            .filter(turn -> turn.getValue() > fixedAboveCars)
            .map(Map.Entry::getKey)
            .toList(),
        targetCars.stream()
            .map(cars -> cars == 0 ? cells.carCount() : (int) Math.ceil(scale * cars))
            .toList());
  }

  private CarSimulationSummary simulate(CarSimulator simulator, CarSimulationInput input) {
    return CarSimulationSummary.of(
        simulator.name(), input, simulator.simulate(input), district.exits());
  }

  private LanePlan.Evaluation evaluate(
      CarSimulator simulator, VerifiedSolution chosen, CarSimulationSummary plan) {
    return new LanePlan.Evaluation(
        plan,
        simulate(
            simulator,
            StagedDepartures.apply(chosen.simulationInput(), fleet, chosen.departureSeconds())),
        simulate(simulator, CarRouting.toNearestExit(district, fleet)));
  }

  private LanePlan plan(VerifiedSolution chosen, int round, List<LanePlan.Evaluation> evaluations) {
    ObjectiveBound objectiveBound =
        new ObjectiveBound(
            chosen.flows().objective(),
            Math.min(optimiser.lowerBound(), chosen.flows().objective()));
    return new LanePlanBuilder(chosen)
        .build(district, fleet, sizes, objectiveBound)
        .withEvaluations(objectiveBound, rounds.get(0).objective(), rounds, round, evaluations);
  }

  private List<Flow> flowsOf(CellFlows flows) {
    return flows.moves().stream()
        .flatMap(
            move ->
                IntStream.range(0, move.cars().size())
                    .filter(period -> move.cars().get(period) > 1e-6)
                    .mapToObj(
                        period ->
                            new Flow(
                                cells.get(move.from()).section(),
                                move.from(),
                                move.to(),
                                period,
                                move.cars().get(period))))
        .toList();
  }
}
