package highground.streets;

import static java.util.Objects.requireNonNull;

import highground.flood.Flood;
import highground.geometry.Point;
import highground.geometry.Polyline;
import highground.network.Carriageway;
import highground.network.ChangeEvent;
import highground.network.ChangeEvents;
import highground.network.Junction;
import highground.network.Link;
import highground.network.LinkState;
import highground.network.Network;
import highground.network.Walking;
import highground.population.GivenPlan;
import highground.population.Household;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A network that came ready-made, and whose links other files name. It remembers the pieces of each
 * link that is cut, so that routes and events can follow.
 */
public final class CutNetwork implements NetworkDraft {
  private final List<Junction> junctions;
  private final List<Link> links;

  /** One link of each street. */
  private final List<Integer> streets;

  private final Map<Integer, Integer> nextPiece = new HashMap<>();
  private final Network whole;

  public CutNetwork(Network network) {
    whole = network;
    junctions = new ArrayList<>(network.junctions());
    links = new ArrayList<>(network.links());
    streets =
        IntStream.range(0, links.size())
            .filter(network::standsForStreet)
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
  }

  /** The network as it came. */
  public Network whole() {
    return whole;
  }

  /** What has become of one of its links, in order. */
  public List<Integer> piecesOf(int link) {
    return Stream.iterate(link, Objects::nonNull, nextPiece::get).toList();
  }

  /** People whose plans name whole links, with the plans on the pieces. */
  public List<Household> follow(List<Household> households) {
    Map<List<Integer>, List<Integer>> routes = new HashMap<>();
    return nextPiece.isEmpty()
        ? households
        : households.stream()
            .map(
                home -> {
                  GivenPlan plan = requireNonNull(home.plan());
                  // They start at the end of their first link, which is the end of its last piece.
                  List<Integer> route =
                      routes.computeIfAbsent(
                          plan.links(),
                          named ->
                              List.copyOf(
                                  named.stream()
                                      .flatMap(link -> piecesOf(link).stream())
                                      .skip(piecesOf(named.get(0)).size() - 1)
                                      .toList()));
                  return new Household(
                      home.id(),
                      home.place(),
                      home.count(),
                      route.get(0),
                      1,
                      home.safeAt(),
                      home.startsSafe(),
                      new GivenPlan(plan.departureSeconds(), route));
                })
            .toList();
  }

  /** A flood whose events name whole links, with the events on the pieces. */
  public Flood follow(Flood flood) {
    return new Flood(
        flood.name(),
        new ChangeEvents(
            links.size(),
            flood.events().inTimeOrder().stream()
                .flatMap(
                    event ->
                        piecesOf(event.link()).stream()
                            .map(
                                piece ->
                                    new ChangeEvent(
                                        event.seconds(),
                                        piece,
                                        share(
                                            event.state(),
                                            links.get(piece).lengthMetres(),
                                            whole.link(event.link()).lengthMetres()))))
                .toList()),
        null);
  }

  @Override
  public List<Polyline> shapes() {
    return streets.stream().map(link -> links.get(link).shape()).toList();
  }

  @Override
  public List<Junction> junctions() {
    return Collections.unmodifiableList(junctions);
  }

  @Override
  public List<Integer> cut(int street, List<Double> alongMetres) {
    int link = streets.get(street);
    Map<Double, Integer> found = new HashMap<>();
    // From the far end, so that what remains to be cut is always the first piece.
    for (double along : alongMetres.stream().sorted(Comparator.reverseOrder()).toList()) {
      Link rest = links.get(link);
      found.put(
          along,
          along <= SHORTEST_PIECE_METRES
              ? rest.from()
              : along >= rest.shape().lengthMetres() - SHORTEST_PIECE_METRES
                  ? rest.to()
                  : cutOnce(link, along));
    }
    return alongMetres.stream().map(along -> requireNonNull(found.get(along))).toList();
  }

  private int cutOnce(int link, double alongMetres) {
    Link there = links.get(link);
    int junction = junctions.size();
    junctions.add(new Junction("cut-" + junction, there.shape().pointAt(alongMetres), true));
    int second = links.size();
    int back = there.reverse();
    // Each direction keeps its number for its own first piece, so the pairs cross over.
    split(link, alongMetres, junction, back == Link.NONE ? Link.NONE : second + 1, back);
    if (back != Link.NONE) {
      split(back, there.shape().lengthMetres() - alongMetres, junction, second, link);
    }
    streets.add(second);
    return junction;
  }

  private void split(
      int link, double alongMetres, int junction, int firstReverse, int secondReverse) {
    Link both = links.get(link);
    int second = links.size();
    links.set(
        link,
        piece(
            both,
            both.id(),
            both.from(),
            junction,
            firstReverse,
            both.shape().part(0, alongMetres)));
    links.add(
        piece(
            both,
            both.id() + "~" + second,
            junction,
            both.to(),
            secondReverse,
            both.shape().part(alongMetres, both.shape().lengthMetres())));
    Integer after = nextPiece.put(link, second);
    if (after != null) {
      nextPiece.put(second, after);
    }
  }

  private static Link piece(Link both, String id, int from, int to, int reverse, Polyline shape) {
    double length = both.lengthMetres() * shape.lengthMetres() / both.shape().lengthMetres();
    return new Link(
        id,
        both.name(),
        from,
        to,
        reverse,
        shape,
        length,
        share(both.state(), length, both.lengthMetres()),
        both.cars(),
        both.entrance(),
        both.bridge());
  }

  private static LinkState share(LinkState state, double metres, double ofMetres) {
    return metres == ofMetres
        ? state
        : new LinkState(
            state.passage(),
            state.metresPerSecond(),
            state.flowPerSecond(),
            state.storage() * metres / ofMetres);
  }

  @Override
  public int addEntrance(int junction, Point place) {
    int end = junctions.size();
    int in = links.size();
    junctions.add(new Junction("shelter-" + end, place, false));
    Polyline path = Polyline.between(junctions.get(junction).place(), place);
    LinkState state = Walking.on(path.lengthMetres(), ENTRANCE_WIDTH_METRES);
    links.add(
        new Link(
            "to-shelter-" + end,
            "",
            junction,
            end,
            in + 1,
            path,
            path.lengthMetres(),
            state,
            Carriageway.NONE,
            true));
    links.add(
        new Link(
            "from-shelter-" + end,
            "",
            end,
            junction,
            in,
            path.reversed(),
            path.lengthMetres(),
            state,
            Carriageway.NONE,
            true));
    streets.add(in);
    return end;
  }

  @Override
  public Network network() {
    return new Network(junctions, links);
  }
}
