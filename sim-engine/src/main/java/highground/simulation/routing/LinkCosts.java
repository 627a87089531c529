package highground.simulation.routing;

import highground.model.network.Adjacency;
import highground.model.network.ChangeEvents;
import highground.model.network.Passage;
import highground.model.network.TravelTimes;
import highground.simulation.evacuation.Evacuation;
import highground.simulation.evacuation.Exits;
import highground.simulation.evacuation.Links;
import highground.simulation.evacuation.Start;
import highground.simulation.evacuation.Traveller;

/**
 * The generalised cost of a link at a given time: free-flow time, expected wait, social cost and
 * flood penalty, all in seconds. It remembers the exit time of its last answer, so it is not
 * thread-safe.
 */
final class LinkCosts {
  private final Links links;
  private final Exits exits;
  private final ChangeEvents known;
  private final Hazard hazard;
  private final LinkTimes waits;
  private final LinkTimes roadsideWaits;
  private final LinkTimes tolls;
  private double exitSeconds;

  LinkCosts(Evacuation evacuation, Congestion congestion) {
    links = evacuation.links();
    exits = evacuation.exits();
    known = evacuation.knownChanges();
    hazard = Hazard.of(evacuation);
    waits = congestion.waits();
    roadsideWaits = congestion.roadsideWaits();
    tolls = congestion.tolls();
  }

  /** When the traveller leaves the link of the last call. */
  double exitSeconds() {
    return exitSeconds;
  }

  /** The cost of a traveller's first link, from the point at which the traveller joins it. */
  double first(int link, Traveller traveller) {
    int due = traveller.streetSeconds();
    double onStreet = due + roadsideWaits.at(link, due);
    // A person who lives on a closed street can still walk off it.
    boolean enters = traveller.start() instanceof Start.AtNode;
    return onStreet
        - due
        + cost(
            link,
            onStreet,
            1 - traveller.start().fractionOn(link),
            enters,
            traveller.metresPerSecond());
  }

  double whole(int link, double seconds, float metresPerSecond) {
    return cost(link, seconds, 1, true, metresPerSecond);
  }

  private double cost(
      int link, double seconds, double part, boolean enters, float metresPerSecond) {
    if (known.lostSeconds(link) <= seconds) {
      // Shortcut for a permanently flooded link. Half of a city's links can be like this, and only
      // the penalty matters for them.
      exitSeconds = seconds + TravelTimes.ceilSeconds(part * links.usualSeconds(link));
      return exitSeconds - seconds + Hazard.FLOODED_SECONDS;
    }
    int firstChange = known.firstChangeSeconds(link);
    double enterSeconds = seconds;
    double standing = 0;
    float limit = links.speedLimit(link);
    if (firstChange <= seconds) {
      Passage passage = enters ? known.passageAt(link, (int) seconds) : Passage.OPEN;
      if (passage != Passage.OPEN) {
        int reopens = known.openFromSeconds(link, (int) seconds);
        if (reopens != ChangeEvents.NEVER) {
          enterSeconds = reopens;
          standing = standing(links.from(link), seconds, reopens);
        } else if (passage == Passage.CLOSED) {
          return impassable(seconds);
        }
      }
      limit = (float) known.stateAt(link, (int) enterSeconds, links.state(link)).metresPerSecond();
    }
    double ready = enterSeconds + links.roundedSeconds(link, part, metresPerSecond, limit);
    double exit = ready + waits.at(link, ready);
    if (firstChange <= exit || links.startsWithoutFlow(link)) {
      while (known.stateAt(link, (int) exit, links.state(link)).flowPerSecond() == 0) {
        int change = known.nextChangeSeconds(link, (int) exit);
        if (change == ChangeEvents.NEVER) {
          return impassable(seconds);
        }
        exit = change;
      }
    }
    exitSeconds = exit;
    return standing
        + exit
        - enterSeconds
        + tolls.at(link, ready)
        + hazard.seconds(link, enterSeconds, exit);
  }

  /** The cost of queuing and climbing at the destination that a node belongs to. */
  double door(int node, double seconds) {
    int destination = exits.at(node);
    if (destination == Exits.NONE || !exits.door(destination).takesTime()) {
      return 0;
    }
    int queue = exits.queueOf(destination);
    double inside = waits.at(queue, seconds) + exits.door(destination).climbSeconds();
    return inside
        + tolls.at(queue, seconds)
        + hazard.secondsBefore(
            exits.floodSeconds(node, known, (int) seconds), seconds, seconds + inside);
  }

  /**
   * The cost of waiting at a node. The traveller is assumed to stand on the incoming dry link that
   * floods first.
   */
  double standing(int node, double seconds, int untilSeconds) {
    Adjacency entering = links.entering();
    int floods = ChangeEvents.NEVER;
    boolean anyDry = entering.start(node) == entering.end(node);
    for (int i = entering.start(node); i < entering.end(node); i++) {
      int from = known.floodedFromSeconds(entering.link(i), (int) seconds);
      anyDry |= from > seconds;
      floods = from > seconds ? Math.min(floods, from) : floods;
    }
    return untilSeconds
        - seconds
        + hazard.secondsBefore(anyDry ? floods : (int) seconds, seconds, untilSeconds);
  }

  private double impassable(double seconds) {
    exitSeconds = seconds;
    return Double.POSITIVE_INFINITY;
  }
}
