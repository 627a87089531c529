package highground.model.traffic;

/** A scenario's district for lane plans, its zone for signal plans, and its close-up. */
public record TrafficSetup(LaneSetup lanes, SignalSetup signals, CrossingSetup crossing) {
  public static final TrafficSetup NONE =
      new TrafficSetup(LaneSetup.DEFAULT, SignalSetup.EMPTY, CrossingSetup.EMPTY);

  public TrafficSetup withLanes(LaneSetup other) {
    return new TrafficSetup(other, signals, crossing);
  }

  public TrafficSetup withSignals(SignalSetup other) {
    return new TrafficSetup(lanes, other, crossing);
  }

  public TrafficSetup withCrossing(CrossingSetup other) {
    return new TrafficSetup(lanes, signals, other);
  }
}
