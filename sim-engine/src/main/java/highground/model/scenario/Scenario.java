package highground.model.scenario;

/**
 * A named set of assumptions over a study.
 *
 * @param note the user's own words on it
 */
public record Scenario(
    String name,
    Behaviour behaviour,
    Routing routing,
    Sampling sampling,
    Situation situation,
    String note) {
  public static final Scenario TODAY =
      new Scenario("Today", Behaviour.DEFAULT, Routing.DEFAULT, Sampling.DEFAULT);

  /** On the study as it was imported. */
  public Scenario(String name, Behaviour behaviour, Routing routing, Sampling sampling) {
    this(name, behaviour, routing, sampling, Situation.AS_IMPORTED, "");
  }

  public Scenario with(Behaviour other) {
    return new Scenario(name, other, routing, sampling, situation, note);
  }

  public Scenario with(Routing other) {
    return new Scenario(name, behaviour, other, sampling, situation, note);
  }

  public Scenario with(Sampling other) {
    return new Scenario(name, behaviour, routing, other, situation, note);
  }

  public Scenario with(Situation other) {
    return new Scenario(name, behaviour, routing, sampling, other, note);
  }

  /** With the shelters' capacities as they are. */
  public Scenario unsized() {
    return with(routing.with(routing.sheltering().withSized(false)));
  }

  /** True if people may meet a flood or a closure that they have not planned for. */
  public boolean holdsSurprises() {
    return routing.flood() == FloodUse.UNAWARE
        || situation.all(Edit.Close.class).stream().anyMatch(closure -> !closure.announced());
  }

  public Scenario plus(Edit edit) {
    return with(situation.plus(edit));
  }

  public Scenario titled(String otherName, String otherNote) {
    return new Scenario(otherName, behaviour, routing, sampling, situation, otherNote);
  }

  /** True if the two differ in their words at most. */
  public boolean runsLike(Scenario other) {
    return titled("", "").equals(other.titled("", ""));
  }
}
