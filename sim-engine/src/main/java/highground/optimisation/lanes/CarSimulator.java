package highground.optimisation.lanes;

import java.util.List;

/**
 * A traffic simulator that tests a lane plan by driving cars along given routes: the queue model or
 * SUMO.
 */
public interface CarSimulator {
  /**
   * The output of one simulation.
   *
   * @param leaveSeconds for each trip, when the car left each of its ways; the list is shorter than
   *     the route if the car did not get out
   * @param forcedMoves how often the simulator moved a stuck car by force
   */
  record Output(List<List<Integer>> leaveSeconds, int forcedMoves) {}

  /** The simulator's key in result files. */
  String name();

  Output simulate(CarSimulationInput drive);
}
