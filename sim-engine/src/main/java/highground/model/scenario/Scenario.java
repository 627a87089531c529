package highground.model.scenario;

import highground.model.traffic.CloseUpSetup;
import highground.model.traffic.LaneSetup;
import highground.model.traffic.SignalSetup;
import highground.model.traffic.TrafficSetup;

/**
 * A name, assumptions and edits over a study. It holds everything that a method needs besides the
 * study, so equal scenarios give equal results.
 *
 * @param note the user's own words on the scenario
 */
public record Scenario(
    String name,
    Behaviour behaviour,
    Routing routing,
    Sampling sampling,
    Situation situation,
    TrafficSetup traffic,
    String note) {
  public static final Scenario TODAY =
      new Scenario("Today", Behaviour.DEFAULT, Routing.DEFAULT, Sampling.DEFAULT);

  /** A scenario without edits or traffic set-ups. */
  public Scenario(String name, Behaviour behaviour, Routing routing, Sampling sampling) {
    this(name, behaviour, routing, sampling, Situation.AS_IMPORTED, TrafficSetup.NONE, "");
  }

  public Scenario with(Behaviour other) {
    return new Scenario(name, other, routing, sampling, situation, traffic, note);
  }

  public Scenario with(Routing other) {
    return new Scenario(name, behaviour, other, sampling, situation, traffic, note);
  }

  public Scenario with(Sampling other) {
    return new Scenario(name, behaviour, routing, other, situation, traffic, note);
  }

  public Scenario with(Situation other) {
    return new Scenario(name, behaviour, routing, sampling, other, traffic, note);
  }

  public Scenario with(TrafficSetup other) {
    return new Scenario(name, behaviour, routing, sampling, situation, other, note);
  }

  public Scenario with(LaneSetup other) {
    return with(traffic.withLanes(other));
  }

  public Scenario with(SignalSetup other) {
    return with(traffic.withSignals(other));
  }

  public Scenario with(CloseUpSetup other) {
    return with(traffic.withCloseUp(other));
  }

  /** This scenario with the shelters' own capacities, not sized to need. */
  public Scenario withFixedCapacities() {
    return with(routing.with(routing.shelters().withSizesShelters(false)));
  }

  /** True if people may meet a flood or a closure that they have not planned for. */
  public boolean hasUnexpectedEvents() {
    return routing.flood() == FloodUse.UNAWARE
        || situation.all(Edit.Close.class).stream().anyMatch(closure -> !closure.announced());
  }

  public Scenario plus(Edit edit) {
    return with(situation.plus(edit));
  }

  public Scenario withNameAndNote(String otherName, String otherNote) {
    return new Scenario(otherName, behaviour, routing, sampling, situation, traffic, otherNote);
  }

  /** For a study that already holds what the edits built, which must not be built twice. */
  public Scenario withoutBuildingEdits() {
    return with(situation.without(Edit::builds));
  }
}
