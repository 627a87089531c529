package highground.scenario;

/** A named set of assumptions over a study. */
public record Scenario(
    String name, Behaviour behaviour, Routing routing, Sampling sampling, Situation situation) {
  public static final Scenario TODAY =
      new Scenario("Today", Behaviour.DEFAULT, Routing.DEFAULT, Sampling.DEFAULT);

  /** On the study as it was imported. */
  public Scenario(String name, Behaviour behaviour, Routing routing, Sampling sampling) {
    this(name, behaviour, routing, sampling, Situation.AS_IMPORTED);
  }

  public Scenario with(Behaviour other) {
    return new Scenario(name, other, routing, sampling, situation);
  }

  public Scenario with(Routing other) {
    return new Scenario(name, behaviour, other, sampling, situation);
  }

  public Scenario with(Sampling other) {
    return new Scenario(name, behaviour, routing, other, situation);
  }

  public Scenario with(Situation other) {
    return new Scenario(name, behaviour, routing, sampling, other);
  }
}
