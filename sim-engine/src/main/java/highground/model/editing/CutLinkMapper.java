package highground.model.editing;

import highground.model.network.ChangeEvent;
import highground.model.network.ChangeEvents;
import highground.model.network.EditableNetwork;
import highground.model.population.GivenPlan;
import highground.model.population.Household;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Moves households, routes and change events from whole links onto the pieces into which those
 * links were cut.
 */
public final class CutLinkMapper {
  private CutLinkMapper() {}

  public static List<Household> households(EditableNetwork network, List<Household> households) {
    Map<List<Integer>, List<Integer>> routes = new HashMap<>();
    return !network.isCut()
        ? households
        : households.stream()
            .map(
                household -> {
                  GivenPlan plan = household.plan();
                  if (plan == null) {
                    return onOwnPiece(network, household);
                  }
                  // People with a given plan start at the end of their first link. After the cut,
                  // that is the end of the link's last piece.
                  List<Integer> route =
                      routes.computeIfAbsent(
                          plan.links(),
                          originalLinks ->
                              List.copyOf(
                                  originalLinks.stream()
                                      .flatMap(link -> network.piecesOf(link).stream())
                                      .skip(network.piecesOf(originalLinks.get(0)).size() - 1)
                                      .toList()));
                  return household.onLink(
                      route.get(0), 1, new GivenPlan(plan.departureSeconds(), route));
                })
            .toList();
  }

  private static Household onOwnPiece(EditableNetwork network, Household household) {
    List<Integer> pieces = network.piecesOf(household.link());
    double alongMetres =
        household.linkFraction() * network.original().link(household.link()).shape().lengthMetres();
    for (int i = 0; pieces.size() > 1; i++) {
      double metres = network.link(pieces.get(i)).shape().lengthMetres();
      if (alongMetres <= metres || i == pieces.size() - 1) {
        return household.onLink(pieces.get(i), Math.min(1, alongMetres / metres), null);
      }
      alongMetres -= metres;
    }
    return household;
  }

  /** Repeats each change event of a link for every piece of that link. */
  public static ChangeEvents events(EditableNetwork network, ChangeEvents events) {
    return new ChangeEvents(
        network.linkCount(),
        events.inTimeOrder().stream()
            .flatMap(
                event ->
                    network.piecesOf(event.link()).stream()
                        .map(
                            piece ->
                                new ChangeEvent(
                                    event.seconds(),
                                    piece,
                                    event
                                        .state()
                                        .forPiece(
                                            network.link(piece).lengthMetres(),
                                            network.original().link(event.link()).lengthMetres()))))
            .toList());
  }
}
