package highground.simulation.automaton;

import highground.model.traffic.AutomatonParameter;
import highground.model.traffic.AutomatonParameters;

/**
 * The competition factors, which decide who wins a conflict (Zhang 2012, section 5.5, equation
 * 5-10). An agent's factor is aggression + patience × waiting time + cost × the speed that it would
 * lose by yielding.
 *
 * @param walkerBase a walker's aggression plus its cost of yielding
 * @param vehicleBase a vehicle's aggression
 * @param hesitation the factor of the outcome in which nobody moves
 */
record CompetitionFactors(
    double walkerBase,
    double walkerPatience,
    double vehicleBase,
    double vehiclePatience,
    double vehicleCost,
    double hesitation) {
  /** A walker who yields always loses one cell, so its cost of yielding is a constant. */
  CompetitionFactors(AutomatonParameters parameters) {
    this(
        parameters.get(AutomatonParameter.WALKER_AGGRESSION)
            + parameters.get(AutomatonParameter.WALKER_COST),
        parameters.get(AutomatonParameter.WALKER_PATIENCE),
        parameters.get(AutomatonParameter.VEHICLE_AGGRESSION),
        parameters.get(AutomatonParameter.VEHICLE_PATIENCE),
        parameters.get(AutomatonParameter.VEHICLE_COST),
        parameters.get(AutomatonParameter.HESITATION));
  }

  double ofWalker(double waitedSeconds) {
    return walkerBase + walkerPatience * waitedSeconds;
  }

  double ofVehicle(double waitedSeconds, int cellsLost) {
    return vehicleBase + vehiclePatience * waitedSeconds + vehicleCost * cellsLost;
  }
}
