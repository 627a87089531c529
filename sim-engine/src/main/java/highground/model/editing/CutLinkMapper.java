package highground.model.editing;

import highground.model.network.ChangeEvent;
import highground.model.network.ChangeEvents;
import highground.model.network.EditableNetwork;
import highground.model.population.GivenPlan;
import highground.model.population.Household;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Carries what names whole links over to the pieces into which they have been cut. */
public final class CutLinkMapper {
  private CutLinkMapper() {}

  public static List<Household> households(EditableNetwork network, List<Household> households) {
    Map<List<Integer>, List<Integer>> routes = new HashMap<>();
    return !network.isCut()
        ? households
        : households.stream()
            .map(
                home -> {
                  GivenPlan plan = home.plan();
                  if (plan == null) {
                    return onItsPiece(network, home);
                  }
                  // They start at the end of their first link, which is the end of its last piece.
                  List<Integer> route =
                      routes.computeIfAbsent(
                          plan.links(),
                          named ->
                              List.copyOf(
                                  named.stream()
                                      .flatMap(link -> network.piecesOf(link).stream())
                                      .skip(network.piecesOf(named.get(0)).size() - 1)
                                      .toList()));
                  return home.onLink(
                      route.get(0), 1, new GivenPlan(plan.departureSeconds(), route));
                })
            .toList();
  }

  private static Household onItsPiece(EditableNetwork network, Household home) {
    List<Integer> pieces = network.piecesOf(home.link());
    double along =
        home.linkFraction() * network.original().link(home.link()).shape().lengthMetres();
    for (int i = 0; pieces.size() > 1; i++) {
      double metres = network.link(pieces.get(i)).shape().lengthMetres();
      if (along <= metres || i == pieces.size() - 1) {
        return home.onLink(pieces.get(i), Math.min(1, along / metres), null);
      }
      along -= metres;
    }
    return home;
  }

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
