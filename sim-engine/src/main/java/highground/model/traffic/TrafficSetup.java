package highground.model.traffic;

/** A scenario's district for lane plans, its zone for signal plans, and its close-up. */
public record TrafficSetup(LaneSetup lanes, SignalSetup signals, CloseUpSetup closeUp) {
  public static final TrafficSetup NONE =
      new TrafficSetup(LaneSetup.DEFAULT, SignalSetup.EMPTY, CloseUpSetup.EMPTY);

  public TrafficSetup withLanes(LaneSetup other) {
    return new TrafficSetup(other, signals, closeUp);
  }

  public TrafficSetup withSignals(SignalSetup other) {
    return new TrafficSetup(lanes, other, closeUp);
  }

  public TrafficSetup withCloseUp(CloseUpSetup other) {
    return new TrafficSetup(lanes, signals, other);
  }
}
