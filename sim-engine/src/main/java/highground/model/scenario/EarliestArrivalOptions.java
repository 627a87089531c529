package highground.model.scenario;

import highground.model.validation.Ranges;

/**
 * How the best flow over time is found and used.
 *
 * @param keepOrder true if its replay has people wait at home for as long as it does
 * @param startsLearning true if learning starts from its routes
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
