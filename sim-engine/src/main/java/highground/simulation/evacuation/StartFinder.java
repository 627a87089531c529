package highground.simulation.evacuation;

import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.population.Household;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Finds where a household joins the network, on foot or by car, and whether its cars can get out.
 */
final class StartFinder {
  /** A household this close to the end of its link starts at the junction. */
  private static final double AT_JUNCTION_METRES = 0.01;

  private final Network network;
  private final SimulationLinks links;
  private final Sinks sinks;

  StartFinder(Network network, SimulationLinks links, Sinks sinks) {
    this.network = network;
    this.links = links;
    this.sinks = sinks;
  }

  Start startOf(Household household, boolean drives) {
    if (household.safeDestination() != Household.NOT_SAFE) {
      return new Start.Safe(household.safeDestination(), household.startsSafe());
    }
    if (household.plan() != null && !drives) {
      return new Start.OnLink(household.link(), 1, Link.NONE);
    }
    Link street = network.link(household.link());
    double metres = street.shape().lengthMetres();
    int firstNode = drives ? links.junctionCount() : 0;
    if (household.linkFraction() * metres <= AT_JUNCTION_METRES) {
      return new Start.AtNode(firstNode + street.from());
    }
    if ((1 - household.linkFraction()) * metres <= AT_JUNCTION_METRES) {
      return new Start.AtNode(firstNode + street.to());
    }
    if (!drives && !street.isWalkable()) {
      // A car park may lie on a road for cars alone. Whoever walks from it starts at the nearer
      // end.
      return new Start.AtNode(household.linkFraction() < 0.5 ? street.from() : street.to());
    }
    int link = linkForMode(household.link(), drives);
    int reverse = linkForMode(street.reverse(), drives);
    return link == Link.NONE
        ? new Start.OnLink(reverse, 1 - household.linkFraction(), Link.NONE)
        : new Start.OnLink(link, household.linkFraction(), reverse);
  }

  private int linkForMode(int street, boolean drives) {
    if (street == Link.NONE || !drives) {
      return street;
    }
    return links.exists(links.carLinkOf(street)) ? links.carLinkOf(street) : Link.NONE;
  }

  boolean canDrive(Household household, BitSet leadsToSafety) {
    Start start = startOf(household, true);
    if (start instanceof Start.OnLink on) {
      return IntStream.of(on.link(), on.reverse())
          .anyMatch(link -> link != Link.NONE && leadsToSafety.get(links.to(link)));
    }
    return start instanceof Start.AtNode at && leadsToSafety.get(at.node());
  }

  BitSet nodesThatLeadToSafety() {
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    IntStream.range(0, links.nodeCount()).filter(sinks::admitsAt).forEach(open::add);
    while (!open.isEmpty()) {
      int node = open.remove();
      if (!reached.get(node)) {
        reached.set(node);
        for (int i = links.entering().start(node); i < links.entering().end(node); i++) {
          open.add(links.from(links.entering().link(i)));
        }
      }
    }
    return reached;
  }

  /**
   * When a home floods, if the flood has no depths. The home floods with its street. A home at a
   * junction floods with the last of that junction's streets.
   */
  int streetFloodSeconds(Household household, ChangeEvents events) {
    int seconds = events.floodedFromSeconds(household.link(), 0);
    if (startOf(household, false) instanceof Start.AtNode at) {
      for (int i = links.leaving().start(at.node()); i < links.leaving().end(at.node()); i++) {
        seconds = Math.max(seconds, events.floodedFromSeconds(links.leaving().link(i), 0));
      }
    }
    return seconds;
  }
}
