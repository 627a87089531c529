package highground.simulation.queue;

import highground.model.network.Adjacency;
import highground.model.network.ChangeEvents;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.FateReason;
import highground.simulation.evacuation.Sinks;
import highground.simulation.evacuation.Traveller;
import highground.simulation.routing.DetourFinder;
import highground.simulation.routing.Routes;

/**
 * Decides what a traveller does during the simulation when the route ends or its next link is not
 * open: enter the destination, take a detour, or wait.
 */
final class EnRouteRerouter {
  private final EvacuationProblem evacuation;
  private final Sinks sinks;
  private final Routes routes;
  private final LinkQueues queues;
  private final DetourFinder detours;
  private final ShelterAdmissions admissions;

  EnRouteRerouter(
      EvacuationProblem evacuation,
      Routes routes,
      LinkQueues queues,
      ShelterAdmissions admissions) {
    this.evacuation = evacuation;
    this.sinks = evacuation.sinks();
    this.routes = routes;
    this.queues = queues;
    detours = new DetourFinder(evacuation, routes);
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
      route =
          detours.routeAround(
              route, seconds, evacuation.travellers().desiredSpeedMetresPerSecond(traveller));
    }
    if (route != Routes.END) {
      return route;
    }
    return sinks.destinationAt(node) != Sinks.NONE
            && admit(traveller, sinks.destinationAt(node), seconds)
        ? Routes.END
        : detours.routeFrom(
            node, seconds, evacuation.travellers().desiredSpeedMetresPerSecond(traveller));
  }

  private boolean admit(int traveller, int destination, int seconds) {
    boolean admitted = admissions.tryReservePlaces(traveller, destination, seconds);
    if (admissions.isFull(destination)) {
      detours.markFull(destination);
    }
    return admitted;
  }

  FateReason reasonStrandedAt(int node) {
    return sinks.destinationAt(node) == Sinks.NONE ? FateReason.CUT_OFF : FateReason.NO_ROOM;
  }

  /** When the water reaches a traveller who waits at the starting junction. */
  int floodSecondsAt(int node, Traveller traveller) {
    Adjacency leaving = evacuation.links().leaving();
    int lastLinkFloodSeconds = leaving.start(node) == leaving.end(node) ? ChangeEvents.NEVER : 0;
    for (int i = leaving.start(node); i < leaving.end(node); i++) {
      lastLinkFloodSeconds =
          Math.max(
              lastLinkFloodSeconds,
              evacuation
                  .actualChanges()
                  .floodedFromSeconds(leaving.link(i), traveller.atStreetSeconds()));
    }
    return Math.min(lastLinkFloodSeconds, traveller.homeFloodSeconds());
  }
}
