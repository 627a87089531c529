package highground.model.scenario;

import highground.model.validation.Ranges;

/**
 * How the best flow over time is found and used.
 *
 * @param keepOrder true if its replay has people wait at home for as long as it does
 * @param startsLearning true if learning starts from its routes
 */
public record Optimising(int stepSeconds, boolean keepOrder, boolean startsLearning) {
  public static final Optimising DEFAULT = new Optimising(10, false, false);

  public Optimising {
    Ranges.require("The step of time", stepSeconds, 1, 600, " s");
  }

  public Optimising withStepSeconds(int other) {
    return new Optimising(other, keepOrder, startsLearning);
  }

  public Optimising withKeepOrder(boolean other) {
    return new Optimising(stepSeconds, other, startsLearning);
  }

  public Optimising withStartsLearning(boolean other) {
    return new Optimising(stepSeconds, keepOrder, other);
  }
}
