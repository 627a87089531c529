package highground.model.scenario;

import highground.model.validation.Ranges;

/**
 * How the earliest-arrival flow is solved and used.
 *
 * @param stepSeconds the time step of the time-expanded network
 * @param keepOrder true if, in the simulation, people wait at home until the flow's planned
 *     departures
 * @param startsLearning true if learning starts from the flow's routes
 */
public record EarliestArrivalOptions(int stepSeconds, boolean keepOrder, boolean startsLearning) {
  public static final EarliestArrivalOptions DEFAULT = new EarliestArrivalOptions(10, false, false);

  public EarliestArrivalOptions {
    Ranges.require("The step of time", stepSeconds, 1, 600, " s");
  }

  public EarliestArrivalOptions withStepSeconds(int other) {
    return new EarliestArrivalOptions(other, keepOrder, startsLearning);
  }

  public EarliestArrivalOptions withKeepOrder(boolean other) {
    return new EarliestArrivalOptions(stepSeconds, other, startsLearning);
  }

  public EarliestArrivalOptions withStartsLearning(boolean other) {
    return new EarliestArrivalOptions(stepSeconds, keepOrder, other);
  }
}
