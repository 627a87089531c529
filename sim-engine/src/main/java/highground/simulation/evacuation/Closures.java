package highground.simulation.evacuation;

import highground.model.editing.StreetFinder;
import highground.model.network.ChangeEvent;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.LinkState;
import highground.model.network.Network;
import highground.model.network.Passage;
import highground.model.scenario.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Merges a scenario's street closures with the flood's change events. */
final class Closures {
  private Closures() {}

  /**
   * The events that really happen. A link that is both closed and flooded counts as flooded, so the
   * water catches the people on it.
   */
  static ChangeEvents actual(
      List<ChangeEvent> flood, List<Edit.Close> closures, Network network, SimulationLinks links) {
    return merge(flood, closures, network, links, true);
  }

  /**
   * The events that people plan with. A link that is both closed and flooded counts as closed. A
   * person with no dry route may try a flooded street, but never a closed street.
   */
  static ChangeEvents expected(
      List<ChangeEvent> flood, List<Edit.Close> closures, Network network, SimulationLinks links) {
    return merge(flood, closures, network, links, false);
  }

  private static ChangeEvents merge(
      List<ChangeEvent> flood,
      List<Edit.Close> closures,
      Network network,
      SimulationLinks links,
      boolean floodOverridesClosure) {
    ChangeEvents floodOnly = new ChangeEvents(links.count(), flood);
    Map<Integer, List<Edit.Close>> byLink = new TreeMap<>();
    for (Edit.Close closure : closures) {
      int street = StreetFinder.linkOfClosure(network, closure);
      for (int direction : new int[] {street, network.link(street).reverse()}) {
        for (int link = direction;
            direction != Link.NONE && link < links.count();
            link += network.linkCount()) {
          byLink.computeIfAbsent(link, unused -> new ArrayList<>()).add(closure);
        }
      }
    }
    List<ChangeEvent> events = new ArrayList<>(flood);
    byLink.forEach(
        (link, closuresOfLink) ->
            IntStream.concat(
                    floodOnly.of(link).stream().mapToInt(ChangeEvent::seconds),
                    closuresOfLink.stream()
                        .flatMapToInt(
                            closure -> IntStream.of(closure.fromSeconds(), closure.untilSeconds())))
                .filter(seconds -> seconds != ChangeEvents.NEVER && links.exists(link))
                .forEach(
                    seconds -> {
                      LinkState state = floodOnly.stateAt(link, seconds, links.state(link));
                      boolean closed =
                          !(floodOverridesClosure && state.passage() == Passage.FLOODED)
                              && closuresOfLink.stream()
                                  .anyMatch(closure -> closure.holdsAt(seconds));
                      events.add(
                          new ChangeEvent(
                              seconds, link, closed ? state.with(Passage.CLOSED) : state));
                    }));
    return closures.isEmpty() ? floodOnly : new ChangeEvents(links.count(), events);
  }
}
