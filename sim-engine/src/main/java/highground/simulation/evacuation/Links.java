package highground.simulation.evacuation;

import highground.model.network.Adjacency;
import highground.model.network.Link;
import highground.model.network.LinkState;
import highground.model.network.Network;
import highground.model.network.TravelTimes;
import highground.model.scenario.Scenario;

/**
 * The network as the simulation uses it: arrays of primitives, with capacities scaled to the
 * sample.
 *
 * <p>If anyone drives, a second copy of all nodes and links follows the first. The second copy
 * holds the cars, so walkers and cars do not meet.
 */
public final class Links {

  private final Network network;
  private final Scenario scenario;
  private final int[] from;
  private final int[] to;
  private final float[] effectiveLengthMetres;
  private final float[] speedLimit;
  private final boolean[] alwaysCarries;
  private final boolean[] startsWithoutFlow;
  private final LinkState[] states;
  private final int nodeCount;
  private final Adjacency leaving;
  private final Adjacency entering;

  Links(Network network, Scenario scenario) {
    this.network = network;
    this.scenario = scenario;
    int copies = scenario.behaviour().driving().share() > 0 ? 2 : 1;
    int count = copies * network.linkCount();
    nodeCount = copies * network.junctions().size();
    from = new int[count];
    to = new int[count];
    effectiveLengthMetres = new float[count];
    speedLimit = new float[count];
    alwaysCarries = new boolean[count];
    startsWithoutFlow = new boolean[count];
    states = new LinkState[count];
    for (int link = 0; link < count; link++) {
      Link street = network.link(streetOf(link));
      boolean cars = isForCars(link);
      boolean exists = !cars || street.cars().isDrivable();
      int firstNode = cars ? network.junctions().size() : 0;
      from[link] = exists ? firstNode + street.from() : Link.NONE;
      to[link] = exists ? firstNode + street.to() : Link.NONE;
      effectiveLengthMetres[link] = (float) TravelTimes.effectiveLengthMetres(street, cars);
      alwaysCarries[link] = cars || network.junctions().get(street.to()).midStreet();
      states[link] =
          cars && exists
              ? scaledToSample(street, true, street.cars().state(street.lengthMetres()))
              : stateForWalkers(street, street.state());
      speedLimit[link] = (float) states[link].metresPerSecond();
      startsWithoutFlow[link] = states[link].flowPerSecond() == 0;
    }
    leaving = new Adjacency(nodeCount, count, link -> from[link]);
    entering = new Adjacency(nodeCount, count, link -> to[link]);
  }

  /**
   * The state as walkers meet it. If walkers have their own desired speeds, the link limits their
   * speed only after an event has lowered its free speed.
   */
  LinkState stateForWalkers(Link street, LinkState state) {
    LinkState scaled = scaledToSample(street, false, state);
    boolean limitsSpeed =
        scenario.behaviour().groups().isEmpty()
            || state.metresPerSecond() < street.state().metresPerSecond();
    return limitsSpeed
        ? scaled
        : new LinkState(
            state.passage(), Double.POSITIVE_INFINITY, scaled.flowPerSecond(), scaled.storage());
  }

  /**
   * Scales the capacities to the sample. The link stores at least the flow of one crossing time, so
   * that a very short link is not a false bottleneck.
   */
  private LinkState scaledToSample(Link street, boolean byCar, LinkState state) {
    double share = scenario.sampling().share();
    double flow = state.flowPerSecond() * share;
    double crossingSeconds =
        TravelTimes.ceilSeconds(
            TravelTimes.freeFlowSeconds(
                TravelTimes.effectiveLengthMetres(street, byCar),
                TravelTimes.LINK_SPEED,
                Math.max(state.metresPerSecond(), street.state().metresPerSecond())));
    double storage = Math.max(state.storage() * share, Math.ceil(flow * (crossingSeconds + 1)));
    return new LinkState(state.passage(), state.metresPerSecond(), flow, Math.max(1, storage));
  }

  public int count() {
    return from.length;
  }

  public int nodeCount() {
    return nodeCount;
  }

  /** False for the cars' copy of a link that is closed to cars. */
  public boolean exists(int link) {
    return from[link] != Link.NONE;
  }

  public int from(int link) {
    return from[link];
  }

  public int to(int link) {
    return to[link];
  }

  public float lengthMetres(int link) {
    return (float) network.link(streetOf(link)).lengthMetres();
  }

  /** The stored value of {@link TravelTimes#effectiveLengthMetres}. */
  public float effectiveLengthMetres(int link) {
    return effectiveLengthMetres[link];
  }

  /** The time over a fraction of a link, without queues and without rounding. */
  public double freeFlowSeconds(
      int link, double fraction, double desiredMetresPerSecond, double limitMetresPerSecond) {
    return TravelTimes.freeFlowSeconds(
        fraction * effectiveLengthMetres[link], desiredMetresPerSecond, limitMetresPerSecond);
  }

  /** The free-flow time over a fraction of a link, rounded as the simulation rounds it. */
  public double roundedSeconds(
      int link, double fraction, double desiredMetresPerSecond, double limitMetresPerSecond) {
    return TravelTimes.roundedSeconds(
        freeFlowSeconds(link, fraction, desiredMetresPerSecond, limitMetresPerSecond),
        alwaysCarries[link]);
  }

  /** The speed limit before any event. It is infinite if walkers have their own desired speeds. */
  public float speedLimit(int link) {
    return speedLimit[link];
  }

  public boolean startsWithoutFlow(int link) {
    return startsWithoutFlow[link];
  }

  /** The state before any event. */
  public LinkState state(int link) {
    return states[link];
  }

  /**
   * True if the next link gives back the time lost to rounding on this link, however long this link
   * takes. That holds for cars' links, and for links that end at a cut.
   */
  public boolean alwaysCarries(int link) {
    return alwaysCarries[link];
  }

  /**
   * The link's {@link TravelTimes#standardSeconds}, for searches that serve all travellers at once.
   */
  public double usualSeconds(int link) {
    return TravelTimes.standardSeconds(effectiveLengthMetres[link], speedLimit[link]);
  }

  public Adjacency leaving() {
    return leaving;
  }

  public Adjacency entering() {
    return entering;
  }

  /** The study's link of which this link is a copy. */
  public int streetOf(int link) {
    return link % network.linkCount();
  }

  boolean isForCars(int link) {
    return link >= network.linkCount();
  }

  int carLinkOf(int street) {
    return street + network.linkCount();
  }

  int junctionCount() {
    return network.junctions().size();
  }
}
