package highground.simulation.automaton;

import highground.model.traffic.Parameter;
import highground.model.traffic.Parameters;

/**
 * The competition factors of (5-10): aggression, plus patience times the wait, plus the cost of the
 * speed that yielding would lose.
 */
record Competition(
    double walker,
    double walkerPatience,
    double vehicle,
    double vehiclePatience,
    double vehicleCost,
    double hesitation) {
  /** A walker who yields always loses one cell. */
  Competition(Parameters parameters) {
    this(
        parameters.get(Parameter.WALKER_AGGRESSION) + parameters.get(Parameter.WALKER_COST),
        parameters.get(Parameter.WALKER_PATIENCE),
        parameters.get(Parameter.VEHICLE_AGGRESSION),
        parameters.get(Parameter.VEHICLE_PATIENCE),
        parameters.get(Parameter.VEHICLE_COST),
        parameters.get(Parameter.HESITATION));
  }

  double ofWalker(double waitedSeconds) {
    return walker + walkerPatience * waitedSeconds;
  }

  double ofVehicle(double waitedSeconds, int cellsLost) {
    return vehicle + vehiclePatience * waitedSeconds + vehicleCost * cellsLost;
  }
}
