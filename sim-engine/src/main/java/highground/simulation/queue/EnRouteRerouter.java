package highground.simulation.queue;

import highground.model.network.Adjacency;
import highground.model.network.ChangeEvents;
import highground.simulation.evacuation.Ending;
import highground.simulation.evacuation.Evacuation;
import highground.simulation.evacuation.Exits;
import highground.simulation.evacuation.Traveller;
import highground.simulation.routing.Detours;
import highground.simulation.routing.Routes;

/**
 * Decides what a traveller does during the simulation when the route ends or its next link is not
 * open: enter the destination, take a detour, or wait.
 */
final class EnRouteRerouter {
  private final Evacuation evacuation;
  private final Exits sinks;
  private final Routes routes;
  private final LinkQueues queues;
  private final Detours detours;
  private final Doors admissions;

  EnRouteRerouter(Evacuation evacuation, Routes routes, LinkQueues queues, Doors admissions) {
    this.evacuation = evacuation;
    this.sinks = evacuation.exits();
    this.routes = routes;
    this.queues = queues;
    detours = new Detours(evacuation, routes);
    this.admissions = admissions;
  }

  /**
   * The route to follow from a node. It is {@link Routes#END} if the traveller is admitted there,
   * and {@link Routes#NONE} if the traveller must stay.
   */
  int routeFrom(int traveller, int node, int planned, int seconds) {
    int route = planned;
    if (route != Routes.END) {
      int link = routes.firstLink(route);
      if (queues.isOpen(link)
          || (queues.floodSeconds(link) <= seconds && !evacuation.avoidsWater())) {
        return route;
      }
      route = detours.round(route, seconds, evacuation.travellers().metresPerSecond(traveller));
    }
    if (route != Routes.END) {
      return route;
    }
    return sinks.at(node) != Exits.NONE && admit(traveller, sinks.at(node), seconds)
        ? Routes.END
        : detours.from(node, seconds, evacuation.travellers().metresPerSecond(traveller));
  }

  private boolean admit(int traveller, int destination, int seconds) {
    boolean admitted = admissions.tryReservePlaces(traveller, destination, seconds);
    if (admissions.isFull(destination)) {
      detours.markFull(destination);
    }
    return admitted;
  }

  Ending reasonStrandedAt(int node) {
    return sinks.at(node) == Exits.NONE ? Ending.CUT_OFF : Ending.NO_ROOM;
  }

  /** When the water reaches a traveller who waits at the starting junction. */
  int floodSecondsAt(int node, Traveller traveller) {
    Adjacency leaving = evacuation.links().leaving();
    int lastLinkFloodSeconds = leaving.start(node) == leaving.end(node) ? ChangeEvents.NEVER : 0;
    for (int i = leaving.start(node); i < leaving.end(node); i++) {
      lastLinkFloodSeconds =
          Math.max(
              lastLinkFloodSeconds,
              evacuation.changes().floodedFromSeconds(leaving.link(i), traveller.streetSeconds()));
    }
    return Math.min(lastLinkFloodSeconds, traveller.homeFloodSeconds());
  }
}
