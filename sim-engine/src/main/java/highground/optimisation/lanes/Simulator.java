package highground.optimisation.lanes;

import java.util.List;

/** Drives cars along their routes. */
public interface Simulator {
  /**
   * What happened.
   *
   * @param leaveSeconds for each trip, when it left each of its ways; fewer if it did not get out
   * @param forced how often the simulator moved a car that was stuck
   */
  record Driven(List<List<Integer>> leaveSeconds, int forced) {}

  /** As it is called in files. */
  String name();

  Driven drive(Drive drive);
}
