package highground.scenario;

/** A named set of assumptions over a study. */
public record Scenario(String name, Behaviour behaviour, Routing routing, Sampling sampling) {
  public static final Scenario TODAY =
      new Scenario("Today", Behaviour.DEFAULT, Routing.DEFAULT, Sampling.DEFAULT);

  public Scenario with(Behaviour other) {
    return new Scenario(name, other, routing, sampling);
  }

  public Scenario with(Routing other) {
    return new Scenario(name, behaviour, other, sampling);
  }

  public Scenario with(Sampling other) {
    return new Scenario(name, behaviour, routing, other);
  }
}
