package highground.optimisation.signals;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A fast heuristic that finds flows for fixed control decisions. It computes a maximum flow over
 * time for one vehicle class after another. Each class gets the capacity that the earlier classes
 * have left.
 */
final class NetworkLoader {
  private final MixedNetwork network;
  private final AggregateRelaxation.StartingPlan startingPlan;

  NetworkLoader(MixedNetwork network, AggregateRelaxation.StartingPlan startingPlan) {
    this.network = network;
    this.startingPlan = startingPlan;
  }

  /**
   * With {@code minimiseCost}, needless travel and waiting are also removed, which takes longer.
   */
  NetworkLoading load(ControlDecisions decisions, boolean minimiseCost) {
    ControlDecisions.OpenFractions openFractions = decisions.openFractions(network);
    return load(
        decisions,
        (arc, step) -> openFractions.capacity(network.arcs().get(arc), step),
        minimiseCost);
  }

  /** Loads the network with the given capacity of each arc in each step. */
  NetworkLoading load(
      ControlDecisions decisions,
      TimeExpandedMixedNetwork.StepCapacity capacity,
      boolean minimiseCost) {
    List<MixedNetwork.CommodityArc> commodityArcs = network.commodityArcs();
    double[][] capacityLeft = new double[network.arcs().size()][];
    double[] totalLeft = network.arcs().stream().mapToDouble(Arc::totalCapacity).toArray();
    commodityArcs.forEach(
        commodityArc ->
            capacityLeft[commodityArc.arc()] =
                IntStream.range(0, network.stepCount())
                    .mapToDouble(step -> capacity.of(commodityArc.arc(), step))
                    .toArray());
    double[][] allPeople = new double[commodityArcs.size()][network.stepCount()];
    for (int vehicleClass = 0; vehicleClass < network.vehicleClassCount(); vehicleClass++) {
      double[][] people =
          loadVehicleClass(
              vehicleClass,
              capacityLeft,
              totalLeft,
              minimiseCost && vehicleClass >= startingPlan.mainVehicleClass());
      for (int i = 0; i < allPeople.length; i++) {
        for (int step = 0; step < network.stepCount(); step++) {
          allPeople[i][step] += people[i][step];
          capacityLeft[commodityArcs.get(i).arc()][step] -=
              people[i][step] * commodityArcs.get(i).capacityPerPerson();
          totalLeft[commodityArcs.get(i).arc()] -= people[i][step];
        }
      }
    }
    return new NetworkLoading(network, decisions, allPeople);
  }

  private double[][] loadVehicleClass(
      int vehicleClass, double[][] capacityLeft, double[] totalLeft, boolean minimiseCost) {
    List<MixedNetwork.CommodityArc> commodityArcs = network.commodityArcs();
    // A class that is loaded before the main class may use only the arcs of the starting plan. This
    // leaves the other arcs free for the main class.
    IntPredicate usable =
        i ->
            (commodityArcs.get(i).vehicleClass() == vehicleClass
                    || commodityArcs.get(i).vehicleClass() == MixedNetwork.ON_FOOT)
                && (vehicleClass >= startingPlan.mainVehicleClass()
                    || startingPlan.usedArcs().get(i));
    boolean minimisesNow = false;
    while (true) {
      double[][] people =
          new TimeExpandedMixedNetwork(
                  network,
                  usable,
                  (i, step) ->
                      capacityLeft[commodityArcs.get(i).arc()][step]
                          / commodityArcs.get(i).capacityPerPerson(),
                  i -> totalLeft[commodityArcs.get(i).arc()],
                  false)
              .maxFlow(minimisesNow);
      // A flow network cannot limit a car park's total over all steps. If the flow exceeds that
      // total, the car park's capacity is scaled down in every step, and the flow is found again.
      boolean exceedsTotal = false;
      for (int i = 0; i < people.length; i++) {
        double[] boarding = people[i];
        double share = totalLeft[commodityArcs.get(i).arc()] / Arrays.stream(boarding).sum();
        if (network.arcOf(commodityArcs.get(i)).kind() == Arc.Kind.BOARD && share < 1 - 1e-9) {
          Arrays.setAll(capacityLeft[commodityArcs.get(i).arc()], step -> boarding[step] * share);
          exceedsTotal = true;
        }
      }
      if (!exceedsTotal && minimisesNow == minimiseCost) {
        return people;
      }
      minimisesNow |= !exceedsTotal;
    }
  }
}
