package highground.optimisation.signals;

import highground.optimisation.solver.LinearProgramme;
import highground.optimisation.solver.TimeLimit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Benders decomposition (Zhang 2012, section 4.3). The master problem chooses the control
 * decisions. The subproblem finds the flows, and its dual values give an optimality cut. Zero flow
 * is always feasible, so no feasibility cut is needed.
 */
final class BendersDecomposition {
  /** The revised method relaxes the master for this many iterations (section 4.3.2). */
  private static final int RELAXED_MASTER_ITERATIONS = 40;

  /**
   * The revised method replaces the subproblem by a maximum flow for this many iterations. The two
   * limits are the source's L1 and L2.
   */
  private static final int MAX_FLOW_ITERATIONS = 15;

  private static final double VIOLATION_TOLERANCE = 1e-6;
  private static final double DUAL_TOLERANCE = 1e-11;

  /**
   * An optimality cut (equation 4-88): the objective is at most a constant plus a weighted sum of
   * the master's variables.
   *
   * @param coefficients the weight of each variable
   */
  private record OptimalityCut(double constant, Map<Integer, Double> coefficients) {
    double at(LinearProgramme.Solution solution) {
      return constant
          + coefficients.entrySet().stream()
              .mapToDouble(term -> term.getValue() * solution.value(term.getKey()))
              .sum();
    }
  }

  private final MixedNetwork network;
  private final Incumbent incumbent;
  private final LinearProgramme master = LinearProgramme.maximising();
  private final ControlVariables controls;
  private final int objective;

  BendersDecomposition(MixedNetwork network, Incumbent incumbent) {
    this.network = network;
    this.incumbent = incumbent;
    controls = new ControlVariables(network, master);
    objective = master.continuousVariable(0, incumbent.objectiveBound().bound());
    master.addToObjective(objective, 1);
    network
        .commodityArcs()
        .forEach(
            commodityArc ->
                network
                    .arcOf(commodityArc)
                    .controls()
                    .forEach(
                        control ->
                            IntStream.rangeClosed(commodityArc.firstStep(), commodityArc.lastStep())
                                .forEach(step -> controls.openFraction(control, step))));
  }

  /**
   * Iterates until the optimum is proven or the time limit ends, and returns the number of
   * iterations. The revised method begins with a relaxed master, and with a maximum flow as its
   * subproblem.
   */
  int solve(boolean revised, TimeLimit timeLimit) {
    int relaxedMastersLeft = revised ? RELAXED_MASTER_ITERATIONS : 0;
    int maxFlowsLeft = revised ? MAX_FLOW_ITERATIONS : 0;
    int iterations = 0;
    while (!incumbent.isProvenOptimal()) {
      boolean relaxed = relaxedMastersLeft-- > 0;
      LinearProgramme.Solution masterSolution =
          (relaxed ? master.solveRelaxation(timeLimit) : master.solve(timeLimit, 0)).orElse(null);
      if (masterSolution == null && !relaxed) {
        break;
      } else if (masterSolution == null) {
        // Nearly parallel cuts can make the relaxed master numerically unsolvable. The integer
        // master can still be solved, so go on with that.
        relaxedMastersLeft = 0;
        continue;
      }
      iterations++;
      incumbent.offerBound(masterSolution.objectiveBound().bound());
      ControlDecisions integerDecisions = relaxed ? null : controls.read(masterSolution);
      ControlDecisions.OpenFractions openFractions =
          integerDecisions == null
              ? (control, step) ->
                  Math.max(0, masterSolution.value(controls.openFraction(control, step)))
              : integerDecisions.openFractions(network);
      Predicate<OptimalityCut> isViolated =
          cut -> cut.at(masterSolution) < masterSolution.value(objective) - VIOLATION_TOLERANCE;
      Optional<OptimalityCut> cut =
          maxFlowsLeft-- > 0
              ? Optional.of(cutFromMaxFlow(openFractions)).filter(isViolated)
              : Optional.empty();
      if (cut.isEmpty()) {
        maxFlowsLeft = 0;
        cut = cutFromDuals(openFractions, integerDecisions, timeLimit).filter(isViolated);
      }
      if (cut.isEmpty() && !relaxed) {
        break;
      }
      relaxedMastersLeft = cut.isEmpty() ? 0 : relaxedMastersLeft;
      cut.ifPresent(this::add);
    }
    return iterations;
  }

  private void add(OptimalityCut cut) {
    LinearProgramme.Constraint row = master.atMost(cut.constant()).plus(objective, 1);
    cut.coefficients().forEach((variable, coefficient) -> row.plus(variable, -coefficient));
  }

  /**
   * Solves the linear subproblem, and builds a cut from its dual values. If the decisions are
   * integer, the flows are a valid plan and are offered to the incumbent.
   */
  private Optional<OptimalityCut> cutFromDuals(
      ControlDecisions.OpenFractions openFractions,
      @Nullable ControlDecisions integerDecisions,
      TimeLimit timeLimit) {
    record Limit(
        LinearProgramme.Constraint row, int variable, double capacityPerStep, double open) {}
    List<Limit> limits = new ArrayList<>();
    LinearProgramme programme = LinearProgramme.maximising();
    FlowVariables flows =
        new FlowVariables(
            network,
            programme,
            (arc, control, step) -> {
              double open = openFractions.of(control, step);
              LinearProgramme.Constraint row = programme.atMost(arc.capacityPerStep() * open);
              limits.add(
                  new Limit(
                      row, controls.openFraction(control, step), arc.capacityPerStep(), open));
              return row;
            });
    return programme
        .solveRelaxation(timeLimit)
        .map(
            solution -> {
              if (integerDecisions != null) {
                incumbent.offer(flows.read(solution, integerDecisions));
              }
              Map<Integer, Double> coefficients = new TreeMap<>();
              double constant = solution.objectiveBound().objective();
              for (Limit limit : limits) {
                double coefficient =
                    solution.dualValue(limit.row()) > DUAL_TOLERANCE
                        ? solution.dualValue(limit.row()) * limit.capacityPerStep()
                        : 0;
                coefficients.merge(limit.variable(), coefficient, Double::sum);
                constant -= coefficient * limit.open();
              }
              return new OptimalityCut(constant, coefficients);
            });
  }

  /**
   * Builds a cut from the relaxed subproblem (section 4.3.3). Without equations 4-48 and 4-49, each
   * vehicle class has the roads to itself. The problem is then a maximum flow, and the capacity of
   * a minimum cut is an upper bound.
   */
  private OptimalityCut cutFromMaxFlow(ControlDecisions.OpenFractions openFractions) {
    List<MixedNetwork.CommodityArc> commodityArcs = network.commodityArcs();
    IntToDoubleFunction supply = i -> network.arcOf(commodityArcs.get(i)).totalCapacity();
    double maxCoefficient =
        commodityArcs.stream().mapToDouble(network::objectiveCoefficient).max().orElse(0);
    Map<Integer, Double> coefficients = new TreeMap<>();
    DoubleSummaryStatistics uncontrolled = new DoubleSummaryStatistics();
    double people =
        new TimeExpandedMixedNetwork(
                network,
                i -> true,
                (i, step) ->
                    openFractions.capacity(network.arcOf(commodityArcs.get(i)), step)
                        / commodityArcs.get(i).capacityPerPerson(),
                supply,
                true)
            .minCut(
                (i, step) -> {
                  Arc arc = network.arcOf(commodityArcs.get(i));
                  double capacity =
                      maxCoefficient
                          * arc.capacityPerStep()
                          / commodityArcs.get(i).capacityPerPerson();
                  arc.controls().stream()
                      .min(Comparator.comparingDouble(control -> openFractions.of(control, step)))
                      .ifPresentOrElse(
                          control ->
                              coefficients.merge(
                                  controls.openFraction(control, step), capacity, Double::sum),
                          () -> uncontrolled.accept(capacity));
                },
                supply);
    return new OptimalityCut(maxCoefficient * people + uncontrolled.getSum(), coefficients);
  }
}
