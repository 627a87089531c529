package highground.model.editing;

import highground.model.flood.Flood;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Adjacency;
import highground.model.network.ChangeEvent;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.LinkState;
import highground.model.network.Network;
import highground.model.network.Passage;
import highground.model.network.Restriction;
import highground.model.network.StreetKind;
import highground.model.network.WalkingParameters;
import highground.model.scenario.Edit;
import highground.model.scenario.StreetLine;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Applies the edits of streets. If an edit does not fit the study, its method throws a {@link
 * BadInputException} that says why.
 */
final class StreetEdits {
  /**
   * The length of street that a closure blocks. People who live on the street can still leave on
   * their own side of the barrier.
   */
  private static final double BARRIER_METRES = 1;

  private static final double PATH_REACH_METRES = 15;

  private StreetEdits() {}

  private static BadInputException noStreet() {
    return new BadInputException("The study has no such street there.");
  }

  private static List<Integer> linksOf(Study study, StreetLine street) {
    List<Integer> links = StreetFinder.linksAlong(study.network(), street);
    if (links.isEmpty()) {
      throw noStreet();
    }
    return links;
  }

  /**
   * Cuts the barrier out of its street as a short link. The simulation decides when that link is
   * closed.
   */
  static Study close(Study study, Edit.Close closure) {
    int link = StreetFinder.linkOfClosure(study.network(), closure);
    if (link == Link.NONE) {
      throw noStreet();
    }
    Link street = study.network().link(link);
    // Nobody can turn back on a one-way link, so the whole link is closed. So is a very short link.
    if (street.reverse() == Link.NONE || street.shape().lengthMetres() < 3 * BARRIER_METRES) {
      return study;
    }
    NetworkEditor editor = new NetworkEditor(study);
    double alongMetres = street.shape().nearestAlongMetres(closure.place());
    editor.cut(link, alongMetres - BARRIER_METRES / 2);
    editor.cut(link, alongMetres + BARRIER_METRES / 2);
    return editor.finish();
  }

  /** A street that is open already stays as it is, so the edit outlasts an import that opens it. */
  static Study open(Study study, Edit.Open edit) {
    Network network = study.network();
    Adjacency leaving =
        new Adjacency(
            network.junctions().size(), network.linkCount(), link -> network.link(link).from());
    List<Link> links = new ArrayList<>(network.links());
    Deque<Integer> waiting = new ArrayDeque<>(linksOf(study, edit.street()));
    // Opening a private road must not open the motorway or the forbidden road that it meets.
    Set<Restriction.Cause> causes =
        EnumSet.of(Restriction.Cause.PRIVATE, Restriction.Cause.GATE, Restriction.Cause.BARRIER);
    waiting.forEach(id -> causes.add(network.link(id).restriction().cause()));
    while (!waiting.isEmpty()) {
      int id = waiting.remove();
      Link link = links.get(id);
      if (link.restriction().barsAnyone() && causes.contains(link.restriction().cause())) {
        links.set(id, link.opened());
        if (link.reverse() != Link.NONE) {
          waiting.add(link.reverse());
        }
        for (int junction :
            edit.withConnected() ? List.of(link.from(), link.to()) : List.<Integer>of()) {
          IntStream.range(leaving.start(junction), leaving.end(junction))
              .map(leaving::link)
              .flatMap(next -> IntStream.of(next, network.link(next).reverse()))
              .filter(
                  next -> next != Link.NONE && network.link(next).isWalkable() == link.isWalkable())
              .forEach(waiting::add);
        }
      }
    }
    return study.with(new Network(network.junctions(), links), study.population(), study.flood());
  }

  static Study widen(Study study, Edit.Widen edit) {
    Network network = study.network();
    Set<Integer> widened = new HashSet<>(linksOf(study, edit.street()));
    BiFunction<Integer, LinkState, LinkState> wider =
        (id, state) -> {
          Link link = network.link(id);
          double factor = edit.widthMetres() / link.widthMetres();
          return !widened.contains(id)
              ? state
              : Double.isFinite(factor)
                  ? new LinkState(
                      state.passage(),
                      state.freeSpeedMetresPerSecond(),
                      state.flowCapacityPerSecond() * factor,
                      state.storageCapacity() * factor)
                  : WalkingParameters.linkState(link.lengthMetres(), edit.widthMetres())
                      .with(state.passage());
        };
    List<Link> links = new ArrayList<>(network.links());
    widened.forEach(
        id -> links.set(id, network.link(id).with(wider.apply(id, network.link(id).state()))));
    Flood flood = study.flood();
    return study.with(
        new Network(network.junctions(), links),
        study.population(),
        flood == null
            ? null
            : flood.with(
                new ChangeEvents(
                    links.size(),
                    flood.events().inTimeOrder().stream()
                        .map(
                            event ->
                                new ChangeEvent(
                                    event.seconds(),
                                    event.link(),
                                    wider.apply(event.link(), event.state())))
                        .toList())));
  }

  static Study events(Study study, Edit.Events edit) {
    Network network = study.network();
    Set<Integer> links = new TreeSet<>(linksOf(study, edit.street()));
    Flood flood =
        Objects.requireNonNullElse(
            study.flood(),
            new Flood("Edited events", ChangeEvents.none(network.linkCount()), null));
    List<ChangeEvent> events =
        flood.events().inTimeOrder().stream()
            .filter(event -> !links.contains(event.link()))
            .collect(Collectors.toCollection(ArrayList::new));
    for (int link : links) {
      LinkState original = network.link(link).state();
      edit.steps()
          .forEach(
              step ->
                  events.add(
                      new ChangeEvent(
                          step.seconds(),
                          link,
                          step.flooded()
                              ? original.with(Passage.FLOODED)
                              : new LinkState(
                                  Passage.OPEN,
                                  original.freeSpeedMetresPerSecond() * step.speedShare(),
                                  original.flowCapacityPerSecond() * step.flowShare(),
                                  original.storageCapacity()))));
    }
    return study.with(
        network, study.population(), flood.with(new ChangeEvents(network.linkCount(), events)));
  }

  static Study footpath(Study study, Edit.Footpath path) {
    Network network = study.network();
    Polyline line = path.line();
    TreeMap<Double, Integer> streetAtMetres = new TreeMap<>();
    for (int link = 0; link < network.linkCount() && !path.bridge(); link++) {
      Link street = network.link(link);
      if (network.representsStreet(link)
          && !street.entrance()
          && !street.bridge()
          && street.kind() != StreetKind.TUNNEL) {
        for (double alongMetres : line.crossingsAlongMetres(street.shape())) {
          streetAtMetres.put(alongMetres, link);
        }
      }
    }
    for (double end : List.of(0.0, line.lengthMetres())) {
      streetAtMetres.subMap(end - 1, end + 1).clear();
      streetAtMetres.put(
          end, StreetFinder.linkAtPathEnd(network, line.pointAt(end), PATH_REACH_METRES));
    }
    if (streetAtMetres.containsValue(Link.NONE) || streetAtMetres.size() < 2) {
      throw new BadInputException(
          "A path must start and end on a street."
              + (network.links().stream().anyMatch(link -> link.kind() == StreetKind.TUNNEL)
                  ? " A tunnel does not count."
                  : ""));
    }
    NetworkEditor editor = new NetworkEditor(study);
    List<Double> stopMetres = List.copyOf(streetAtMetres.keySet());
    List<Integer> streets = List.copyOf(streetAtMetres.values());
    List<Integer> junctions =
        IntStream.range(0, stopMetres.size())
            .mapToObj(i -> editor.junctionOn(streets.get(i), line.pointAt(stopMetres.get(i))))
            .toList();
    for (int i = 1; i < stopMetres.size(); i++) {
      if (!junctions.get(i - 1).equals(junctions.get(i))) {
        List<Point> points =
            new ArrayList<>(line.part(stopMetres.get(i - 1), stopMetres.get(i)).points());
        points.set(0, editor.placeOf(junctions.get(i - 1)));
        points.set(points.size() - 1, editor.placeOf(junctions.get(i)));
        editor.addPath(
            junctions.get(i - 1),
            junctions.get(i),
            Polyline.through(points),
            path,
            streets.subList(i - 1, i + 1));
      }
    }
    return editor.finish();
  }
}
