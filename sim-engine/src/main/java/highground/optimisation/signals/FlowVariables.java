package highground.optimisation.signals;

import highground.optimisation.solver.LinearProgramme;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The flow on each commodity arc in each step, as variables of a programme. This class also adds
 * flow conservation, the capacities and the objective: Zhang (2012), equations 4-1 to 4-13 and
 * 4-35.
 */
final class FlowVariables {
  /**
   * Adds the constraint by which one control limits an arc in one step. The MIP ties the limit to a
   * variable, and the Benders subproblem fixes it.
   */
  interface ControlConstraints {
    LinearProgramme.Constraint add(Arc arc, ArcControl control, int step);
  }

  private final MixedNetwork network;
  private final int[][] people;

  FlowVariables(
      MixedNetwork network, LinearProgramme programme, ControlConstraints controlConstraints) {
    this.network = network;
    people = new int[network.commodityArcs().size()][network.stepCount()];
    Map<Integer, LinearProgramme.Constraint> conservation = new HashMap<>();
    for (int i = 0; i < people.length; i++) {
      MixedNetwork.CommodityArc commodityArc = network.commodityArcs().get(i);
      LinearProgramme.Constraint total =
          programme.atMost(network.arcOf(commodityArc).totalCapacity());
      Arrays.fill(people[i], LinearProgramme.NO_VARIABLE);
      for (int step = commodityArc.firstStep(); step <= commodityArc.lastStep(); step++) {
        int flow = programme.continuousVariable(0, LinearProgramme.INFINITY);
        people[i][step] = flow;
        programme.addToObjective(flow, network.objectiveCoefficient(commodityArc));
        total.plus(flow, 1);
        if (commodityArc.from() != Arc.OUTSIDE) {
          conservation
              .computeIfAbsent(
                  commodityArc.from() * network.stepCount() + step, node -> programme.equalTo(0))
              .plus(flow, -1);
        }
        if (commodityArc.to() != Arc.OUTSIDE) {
          conservation
              .computeIfAbsent(
                  commodityArc.to() * network.stepCount() + step + commodityArc.travelSteps(),
                  node -> programme.equalTo(0))
              .plus(flow, 1);
        }
      }
    }
    for (List<Integer> copies : network.commodityArcsByArc()) {
      Arc arc = network.arcOf(network.commodityArcs().get(copies.get(0)));
      IntStream.range(0, network.stepCount())
          .filter(
              step -> copies.stream().anyMatch(i -> people[i][step] != LinearProgramme.NO_VARIABLE))
          .forEach(
              step ->
                  (arc.controls().isEmpty()
                          ? Stream.of(programme.atMost(arc.capacityPerStep()))
                          : arc.controls().stream()
                              .map(control -> controlConstraints.add(arc, control, step)))
                      .forEach(
                          row ->
                              copies.forEach(
                                  i ->
                                      row.plus(
                                          people[i][step],
                                          network.commodityArcs().get(i).capacityPerPerson()))));
    }
  }

  NetworkLoading read(LinearProgramme.Solution solution, ControlDecisions decisions) {
    return new NetworkLoading(
        network,
        decisions,
        Stream.of(people)
            .map(
                variables ->
                    Arrays.stream(variables)
                        .mapToDouble(flow -> Math.max(0, solution.value(flow)))
                        .toArray())
            .toArray(double[][]::new));
  }
}
