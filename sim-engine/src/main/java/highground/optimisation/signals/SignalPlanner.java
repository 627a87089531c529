package highground.optimisation.signals;

import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.model.traffic.Movement;
import highground.model.traffic.SignalSetup;
import highground.model.traffic.SignalTiming;
import highground.model.validation.BadInputException;
import highground.optimisation.solver.Budget;
import highground.optimisation.solver.Standing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Finds a plan for a zone, checks it, and sets it against other ways to run the signals. */
public final class SignalPlanner {
  private static final long MOST_FLOWS = 2_500_000;
  private static final long MOST_EXACT_VARIABLES = 60_000;

  /** The fast solver goes on to a proof up to this many variables. */
  private static final long PROVABLE_VARIABLES = 2_000;

  private static final int EQUAL_GREEN_SECONDS = 30;

  private static final List<Integer> CYCLE_SECONDS = List.of(210, 280, 360, 240, 180, 140, 100, 60);

  private final Zone zone;
  private final MixedNetwork network;

  /** Refuses at once a zone that has no plan or is too big. */
  public SignalPlanner(Study imported, Scenario scenario, SignalSetup setup) {
    require(
        !setup.venues().isEmpty(),
        "The zone has no venue. Place one, under Traffic in the window or in the project's"
            + " signals.json.");
    require(!setup.connections().isEmpty(), "The zone has no car park and no stop. Place one.");
    require(!setup.exits().isEmpty(), "The zone has no exit. Mark where vehicles leave it.");
    zone = Zone.of(imported, scenario, setup);
    network = new MixedNetwork(zone, false);
    for (int i = 0; i < setup.venues().size(); i++) {
      int venue = i;
      require(
          network.strands().stream()
              .map(network::arcOf)
              .anyMatch(arc -> arc.kind() == Arc.Kind.VENUE && arc.subject() == venue),
          "Nobody of "
              + setup.venues().get(i).name()
              + " at "
              + setup.venues().get(i).place().inWords()
              + " can walk to a car park or stop and drive to an exit within "
              + setup.task().windowSeconds()
              + " s. Check that streets join them inside the zone and that the phases allow the"
              + " turns, or lengthen the window (--window).");
    }
    require(
        network.size() <= MOST_FLOWS,
        "The zone is too big: it has "
            + network.size()
            + " flows to decide, and a plan can have "
            + MOST_FLOWS
            + ". Draw it smaller, shorten the window (--window), or take a longer step (--step).");
    require(
        setup.task().solver() == SignalSetup.Solver.FAST
            || variables(network) <= MOST_EXACT_VARIABLES,
        "This solver would take days for "
            + variables(network)
            + " variables. Choose the fast one (--solver fast), or shorten the window (--window).");
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new BadInputException(otherwise);
    }
  }

  private static long variables(MixedNetwork network) {
    return network.size() + ControlVariables.size(network);
  }

  /**
   * {@code improved} gets the best plan so far. With {@code compares}, half of the time goes to the
   * chapter's three comparisons.
   */
  public SignalPlan solve(Budget budget, boolean compares, Consumer<SignalPlan> improved) {
    Totals.Suggestion equal =
        Totals.suggest(
            network,
            network.controllers().stream()
                .map(
                    each ->
                        new SignalTiming(
                            0,
                            List.of(
                                each.fit(
                                    phase ->
                                        (double) EQUAL_GREEN_SECONDS
                                            / network.task().stepSeconds()))))
                .toList());
    Loading withEqualGreens =
        checked(new Loader(network, equal).load(equal.decisions(), false), false);
    Incumbent found =
        new Incumbent(
            Totals.bound(network),
            now ->
                improved.accept(
                    new PlanReader(checked(now.best(), false)).plan(now.standing(), List.of())));
    found.offer(withEqualGreens);
    Loader loader = search(network, found, budget.part(compares ? 0.4 : 0.8));
    Loading best = budget.isStopped() ? found.best() : tidied(loader, found.best());
    List<SignalPlan.Variant> variants =
        new ArrayList<>(
            List.of(
                new PlanReader(best).variant(SignalPlan.Difference.NONE),
                new PlanReader(withEqualGreens).variant(SignalPlan.Difference.EQUAL_GREENS)));
    if (compares) {
      variants.addAll(comparisons(budget));
    }
    return new PlanReader(checked(best, false))
        .plan(
            new Standing(best.objective(), Math.max(best.objective(), found.standing().bound())),
            variants);
  }

  /** An exact solver's flows may get more out than the loader's, and are then kept. */
  private static Loading tidied(Loader loader, Loading best) {
    Loading tidy = loader.load(best.decisions(), true);
    return tidy.objective() >= best.objective() * (1 - 1e-6) ? tidy : best;
  }

  private static Loader search(MixedNetwork network, Incumbent found, Budget budget) {
    SignalSetup.Solver solver = network.task().solver();
    // The totals favour long cycles, since they do not see queues fill a street.
    List<Map.Entry<Loader, Loading>> starts = new ArrayList<>();
    for (int i = 0; i < CYCLE_SECONDS.size() && (i == 0 || !budget.isOver()); i++) {
      Totals.Suggestion suggestion =
          Totals.suggest(network, CYCLE_SECONDS.get(i) / network.task().stepSeconds());
      Loader own = new Loader(network, suggestion);
      starts.add(Map.entry(own, own.load(suggestion.decisions(), false)));
      found.offer(starts.get(i).getValue());
    }
    Map.Entry<Loader, Loading> best =
        Collections.max(starts, Comparator.comparingDouble(start -> start.getValue().objective()));
    Loader loader = best.getKey();
    Loading first = best.getValue();
    new TimingSearch(network, loader)
        .improve(
            first,
            found.standing().bound(),
            budget.part(solver == SignalSetup.Solver.FAST ? 1 : 0.2),
            found::offer);
    if (solver == SignalSetup.Solver.BENDERS || solver == SignalSetup.Solver.REVISED_BENDERS) {
      new Benders(network, found).solve(solver == SignalSetup.Solver.REVISED_BENDERS, budget);
    } else if (!found.isProven()
        && (solver == SignalSetup.Solver.ONE_PIECE || variables(network) <= PROVABLE_VARIABLES)) {
      OnePiece.solve(network, found, budget);
    }
    return loader;
  }

  private static Loading checked(Loading plan, boolean yielding) {
    List<String> faults = SignalCheck.faults(plan, yielding);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("The signal plan fails its check: " + faults);
    }
    return plan;
  }

  private List<SignalPlan.Variant> comparisons(Budget budget) {
    SignalSetup.Task task = network.task();
    SignalSetup.Control control =
        task.control() == SignalSetup.Control.DYNAMIC
            ? SignalSetup.Control.PRE_TIMED
            : SignalSetup.Control.DYNAMIC;
    SignalSetup.Goal goal =
        task.goal() == SignalSetup.Goal.PEOPLE
            ? SignalSetup.Goal.VEHICLES
            : SignalSetup.Goal.PEOPLE;
    List<SignalPlan.Variant> variants = new ArrayList<>();
    List<SignalPlan.Difference> differences =
        List.of(
            SignalPlan.Difference.OTHER_CONTROL,
            SignalPlan.Difference.OTHER_GOAL,
            SignalPlan.Difference.CONVENTIONAL);
    for (int i = 0; i < differences.size() && !budget.isStopped(); i++) {
      boolean conventional = i == 2;
      SignalSetup setup =
          zone.setup()
              .with(
                  zone.setup().leftHand(),
                  new SignalSetup.Task(
                      task.windowSeconds(),
                      task.stepSeconds(),
                      i == 0 ? control : task.control(),
                      i == 1 ? goal : task.goal(),
                      task.solver()));
      MixedNetwork other;
      try {
        other = new MixedNetwork(zone.with(setup), conventional);
      } catch (BadInputException e) {
        // The limits of some signal do not allow this variant, so the table has no row for it.
        continue;
      }
      Incumbent found = new Incumbent(Totals.bound(other), now -> {});
      Loader loader = search(other, found, budget.part(0.9 / (differences.size() - i)));
      variants.add(new PlanReader(checked(found.best(), conventional)).variant(differences.get(i)));
      if (conventional) {
        variants.add(
            new PlanReader(checked(yielding(loader, tidied(loader, found.best())), true))
                .variant(SignalPlan.Difference.CONVENTIONAL_YIELDING));
      }
    }
    return variants;
  }

  /**
   * The walkers cross as planned, and a vehicle that turns across them gets the time that they
   * leave.
   */
  private static Loading yielding(Loader loader, Loading promised) {
    MixedNetwork network = promised.network();
    Decisions.Openings openings = promised.decisions().openings(network);
    Map<Gate, double[]> taken = new HashMap<>();
    for (Arc arc : network.arcs()) {
      for (Gate gate : arc.kind() == Arc.Kind.WALK ? arc.gates() : List.<Gate>of()) {
        taken.computeIfAbsent(
            gate,
            unused ->
                Arrays.stream(promised.perStep(each -> each.gates().contains(gate), true))
                    .map(people -> people / arc.perStep())
                    .toArray());
      }
    }
    return loader.load(
        promised.decisions(),
        (number, step) -> {
          Arc arc = network.arcs().get(number);
          double share = 1;
          for (Gate gate : arc.gates()) {
            if (gate instanceof Gate.Green green) {
              double[] walkers =
                  taken.get(
                      new Gate.Green(
                          green.signal(), Movement.crosswalk(green.movement().toDegrees())));
              share =
                  walkers == null
                      ? 1
                      : green.movement().onFoot() ? walkers[step] : 1 - walkers[step];
            }
          }
          return share * openings.perStep(arc, step);
        },
        false);
  }
}
