package highground.simulation.evacuation;

import highground.model.editing.StreetFinder;
import highground.model.flood.Flood;
import highground.model.flood.FloodDepths;
import highground.model.network.ChangeEvent;
import highground.model.network.LinkState;
import highground.model.network.Network;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns a flood into change events for the simulation's links. Walkers get the flood's own events.
 * Cars stall in shallower water, so they get events for their own closing depth.
 */
final class FloodEvents {
  private FloodEvents() {}

  static List<ChangeEvent> of(
      Flood flood, Network network, Scenario scenario, SimulationLinks links) {
    List<ChangeEvent> events = new ArrayList<>();
    for (ChangeEvent event : flood.events().inTimeOrder()) {
      LinkState state = links.stateForWalkers(network.link(event.link()), event.state());
      events.add(new ChangeEvent(event.seconds(), event.link(), state));
    }
    if (links.count() > network.linkCount()) {
      for (ChangeEvent event : eventsAtStallDepth(flood, network, scenario)) {
        int link = links.carLinkOf(event.link());
        if (links.exists(link)) {
          events.add(
              new ChangeEvent(
                  event.seconds(), link, links.state(link).with(event.state().passage())));
        }
      }
    }
    return events;
  }

  /** Events that have no depths, such as those of an edit, apply to cars as they do to walkers. */
  private static List<ChangeEvent> eventsAtStallDepth(
      Flood flood, Network network, Scenario scenario) {
    FloodDepths water = flood.depths();
    if (water == null) {
      return flood.events().inTimeOrder();
    }
    double stallMetres = scenario.behaviour().driving().stallDepthMetres();
    Set<Integer> edited =
        scenario.situation().all(Edit.Events.class).stream()
            .flatMap(edit -> StreetFinder.linksAlong(network, edit.street()).stream())
            .collect(Collectors.toSet());
    return Stream.concat(
            water.linkDepths().events(network, stallMetres).stream()
                .filter(event -> !edited.contains(event.link())),
            flood.events().inTimeOrder().stream().filter(event -> edited.contains(event.link())))
        .toList();
  }
}
