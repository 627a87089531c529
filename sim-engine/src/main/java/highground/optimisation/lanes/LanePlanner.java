package highground.optimisation.lanes;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.editing.EditedStudy;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.model.traffic.LaneSetup;
import highground.optimisation.solver.Budget;
import highground.optimisation.solver.Standing;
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
  private static final double SETTLED_SHARE = 0.1;

  /** The paper's ρ: the loop ends after this many rounds without an improvement. */
  private static final int PATIENCE = 10;

  /** The paper's μ: an exit may take this share more cars than the reallocation gives it. */
  private static final double FREEDOM = 0.025;

  /** A turn that carries more than this share of all traffic keeps its lanes (step 7). */
  private static final double MAJOR_SHARE = 0.01;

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
  private final Cells cells;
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
    district = LaneDistrict.of(EditedStudy.whole(imported, scenario), scenario.situation(), setup);
    fleet = new Fleet(district, scenario, setup.drivers());
    sizes = new CellSizer(setup.cells()).sizes(district.roads().sections());
    cells = Cells.of(district, fleet, setup.cells(), sizes);
    optimiser =
        new LaneOptimiser(
            cells,
            setup,
            (flows, standing) ->
                improved.accept(
                    new LanePlanBuilder(
                            Worked.of(cells, fleet, flows, Restrictions.of(setup.rules())))
                        .build(district, fleet, sizes, standing)));
  }

  /**
   * Runs the loop in the queue model. If another simulator is given, the loop runs in that
   * simulator, and the plan is evaluated in both.
   */
  public Result solve(Budget budget, @Nullable Simulator other) {
    QueueDriver queue = new QueueDriver(fleet);
    Simulator simulator = other == null ? queue : other;
    Restrictions restrictions = Restrictions.of(setup.rules());
    Budget loop = budget.part(other == null ? 0.9 : 0.7);
    CellFlows flows =
        optimiser.solve(fleet.scenario().sampling().seed(), loop.part(other == null ? 0.75 : 0.5));
    List<Worked> worked = new ArrayList<>();
    LanePlan.Step step = LanePlan.Step.FIRST;
    int best = 0;
    while (true) {
      Worked latest = Worked.of(cells, fleet, flows, restrictions);
      Simulator.Driven driven = simulator.drive(latest.drive());
      Trial trial = Trial.of(simulator.name(), latest.drive(), driven, district.exits());
      worked.add(latest);
      rounds.add(new LanePlan.Round(step, flows.danger(), trial));
      best = trial.beats(rounds.get(best).trial()) ? rounds.size() - 1 : best;
      improved.accept(plan(worked.get(best), best, List.of()));
      Restrictions next =
          restricted(restrictions, latest, trial, Blocking.in(latest.drive(), driven));
      if (next.equals(restrictions) || rounds.size() - best > PATIENCE || loop.isOver()) {
        break;
      }
      LaneSearch search =
          new LaneSearch(
              cells, next, flows.layout(), fleet.scenario().sampling().seed() + rounds.size());
      if (!search.getsEveryoneOut()) {
        break;
      }
      step =
          next.apart().equals(restrictions.apart())
              ? LanePlan.Step.REBALANCED
              : LanePlan.Step.KEPT_APART;
      restrictions = next;
      flows = search.adjust(STEPS_PER_SECTION, loop.part(0.4));
    }
    Worked chosen = worked.get(best);
    List<LanePlan.Judgement> judgements =
        new ArrayList<>(List.of(judge(queue, chosen, trial(queue, chosen.drive()))));
    if (other != null && !budget.isStopped()) {
      judgements.add(judge(other, chosen, rounds.get(best).trial()));
    }
    return new Result(
        plan(chosen, best, judgements), queue.run(chosen.drive()), flowsOf(chosen.flows()));
  }

  /**
   * Steps 4 to 7 of the loop. Returns the same constraints if no new junction is blocked and the
   * exits are balanced.
   */
  private Restrictions restricted(
      Restrictions before, Worked latest, Trial trial, Set<Integer> blocked) {
    if (!before.apart().containsAll(blocked)) {
      Set<Integer> apart =
          Stream.concat(before.apart().stream(), blocked.stream()).collect(Collectors.toSet());
      return new Restrictions(
          before.rules(),
          apart,
          before.fixed().stream()
              .filter(turn -> !blocked.contains(district.roads().head(turn.from())))
              .toList(),
          before.exitLimits());
    }
    List<Integer> wanted = Reallocation.of(trial.exits());
    if (IntStream.range(0, wanted.size())
        .allMatch(
            exit ->
                Math.abs(trial.exits().get(exit).cars() - wanted.get(exit))
                    < Math.max(1, SETTLED_SHARE * wanted.get(exit)))) {
      return before;
    }
    Map<Layout.Turn, Integer> inside = new LinkedHashMap<>(latest.cars());
    inside.keySet().removeIf(turn -> turn.to() == Cells.OUT);
    double major = MAJOR_SHARE * inside.values().stream().mapToInt(Integer::intValue).sum();
    // The limits are scaled up, because the cars that did not get out also need an exit. An unused
    // exit has no measured rate, so it gets no limit.
    double scale = (1 + FREEDOM) * cells.cars() / (cells.cars() - trial.notOut());
    return new Restrictions(
        before.rules(),
        before.apart(),
        inside.entrySet().stream()
            .filter(turn -> turn.getValue() > major)
            .map(Map.Entry::getKey)
            .toList(),
        wanted.stream()
            .map(cars -> cars == 0 ? cells.cars() : (int) Math.ceil(scale * cars))
            .toList());
  }

  private Trial trial(Simulator simulator, Drive drive) {
    return Trial.of(simulator.name(), drive, simulator.drive(drive), district.exits());
  }

  private LanePlan.Judgement judge(Simulator simulator, Worked chosen, Trial plan) {
    return new LanePlan.Judgement(
        plan,
        trial(simulator, StagedDepartures.staged(chosen.drive(), fleet, chosen.departureSeconds())),
        trial(simulator, Drives.nearest(district, fleet)));
  }

  private LanePlan plan(Worked chosen, int round, List<LanePlan.Judgement> judgements) {
    Standing standing =
        new Standing(chosen.flows().danger(), Math.min(optimiser.bound(), chosen.flows().danger()));
    return new LanePlanBuilder(chosen)
        .build(district, fleet, sizes, standing)
        .judged(standing, rounds.get(0).objective(), rounds, round, judgements);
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
