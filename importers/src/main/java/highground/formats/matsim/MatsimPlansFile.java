package highground.formats.matsim;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.geometry.LineIndex;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.formats.source.XmlFile;
import highground.model.geometry.Point;
import highground.model.network.Adjacency;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.validation.Cancellation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the first trip of each person's selected plan from a MATSim file of version 4 to 6. */
final class MatsimPlansFile {
  private static final Pattern SPACES = Pattern.compile("\\s+");

  /**
   * An activity without a link is moved to the nearest link. Beyond this distance that is doubtful.
   */
  private static final double FAR_METRES = 2_000;

  /** The first trip of a plan. The fields are filled in while the plan is read. */
  private static final class Trip {
    int origin = Link.NONE;
    int destination = Link.NONE;
    double departureSeconds = Double.NaN;
    List<Integer> links = List.of();
    List<Integer> junctions = List.of();
    boolean hasFurtherTrips;
    boolean isFarFromLinks;
  }

  /**
   * One person's evacuation. Origin, destination and route are link indices. The route is empty if
   * the plan has none.
   */
  record Person(
      String id, double departureSeconds, int origin, int destination, List<Integer> route) {}

  private final Path file;
  private final MatsimNetwork matsimNetwork;
  private final Network network;
  private final MatsimPlans.Placing placing;
  private @Nullable CoordinateSystem namedSystem;
  private @Nullable UnaryOperator<Point> reproject;
  private final List<String> farFromLinks = new ArrayList<>();

  private final boolean listsNodes;
  private @Nullable LineIndex streets;
  private final Adjacency outgoingLinks;
  private final List<Person> people = new ArrayList<>();
  private final Map<List<Integer>, List<Integer>> sharedRoutes = new HashMap<>();
  private int plansWithFurtherTrips;

  MatsimPlansFile(
      Path file, MatsimNetwork matsimNetwork, Network network, MatsimPlans.Placing placing) {
    this.file = file;
    this.matsimNetwork = matsimNetwork;
    this.network = network;
    this.placing = placing;
    outgoingLinks =
        new Adjacency(
            network.junctions().size(), network.linkCount(), link -> network.link(link).from());
    try (XmlFile xml = XmlFile.open(file, "a file of MATSim plans", "population", "plans")) {
      listsNodes = xml.name().equals("plans");
      while (xml.next()) {
        if (xml.atStart() && xml.name().equals("person")) {
          Cancellation.check();
          people.add(readPerson(xml));
        } else if (xml.atStart() && xml.name().equals("attribute")) {
          namedSystem = MatsimNetwork.systemIn(file, xml).orElse(namedSystem);
        }
      }
    }
    if (people.isEmpty()) {
      throw SourceFiles.badInput(file, "holds no people. Give a file with plans.");
    }
  }

  List<Person> people() {
    return people;
  }

  /** Says what was assumed about the plans. */
  void report(Notes notes) {
    if (!farFromLinks.isEmpty()) {
      notes.warnOfSafety(
          file.getFileName()
              + ": "
              + Notes.count(farFromLinks.size(), "plan has", "plans have")
              + " an activity more than "
              + Notes.distance(FAR_METRES)
              + " from any link: "
              + Notes.firstFew(farFromLinks)
              + ". It is moved to the nearest link. If the file is in another coordinate system"
              + " than the network, name that (--crs-of).",
          farFromLinks.size(),
          List.of());
    }
    if (plansWithFurtherTrips > 0) {
      notes.info(
          file.getFileName()
              + ": "
              + Notes.count(plansWithFurtherTrips, "plan has", "plans have")
              + " more than one trip; only the first is used.");
    }
    long unrouted = people.stream().filter(person -> person.route().isEmpty()).count();
    if (unrouted > 0) {
      notes.info(
          file.getFileName()
              + ": "
              + Notes.count(unrouted, "plan has", "plans have")
              + " no route, and get the shortest one to their destination.");
    }
  }

  private Person readPerson(XmlFile xml) {
    String id = xml.required("id");
    Trip chosen = null;
    while (xml.next() && !xml.name().equals("person")) {
      if (xml.atStart()
          && xml.name().equals("plan")
          && (chosen == null || "yes".equals(xml.optional("selected")))) {
        chosen = readTrip(xml);
      }
    }
    if (chosen == null || chosen.origin == Link.NONE) {
      throw xml.badInput(
          "person \""
              + id
              + "\" has no plan with a place to start from. Add one, or remove the person.");
    }
    if (chosen.isFarFromLinks) {
      farFromLinks.add(id);
    }
    plansWithFurtherTrips += chosen.hasFurtherTrips ? 1 : 0;
    List<Integer> route = chosen.junctions.isEmpty() ? chosen.links : linksThrough(xml, chosen);
    for (int i = 1; i < route.size(); i++) {
      if (network.link(route.get(i - 1)).to() != network.link(route.get(i)).from()) {
        throw xml.badInput(
            "the route of person \""
                + id
                + "\" jumps from link \""
                + network.link(route.get(i - 1)).id()
                + "\" to \""
                + network.link(route.get(i)).id()
                + "\". Check that the plans belong to this network.");
      }
    }
    return route.isEmpty()
        ? new Person(id, chosen.departureSeconds, chosen.origin, chosen.destination, route)
        : new Person(
            id, chosen.departureSeconds, route.get(0), route.get(route.size() - 1), intern(route));
  }

  private List<Integer> intern(List<Integer> route) {
    return sharedRoutes.computeIfAbsent(List.copyOf(route), Function.identity());
  }

  private Trip readTrip(XmlFile xml) {
    Trip trip = new Trip();
    while (xml.next() && !xml.name().equals("plan")) {
      if (!xml.atStart()) {
        continue;
      }
      boolean isActivity = xml.name().equals("act") || xml.name().equals("activity");
      if (trip.destination != Link.NONE) {
        trip.hasFurtherTrips |= xml.name().equals("leg");
      } else if (isActivity && trip.origin == Link.NONE) {
        trip.origin = linkOfActivity(xml, trip);
        trip.departureSeconds =
            Stream.of("end_time", "max_dur", "dur")
                .map(xml::seconds)
                .flatMapToDouble(OptionalDouble::stream)
                .findFirst()
                .orElse(Double.NaN);
      } else if (isActivity && !String.valueOf(xml.optional("type")).endsWith("interaction")) {
        trip.destination = linkOfActivity(xml, trip);
      } else if (xml.name().equals("leg") && Double.isNaN(trip.departureSeconds)) {
        trip.departureSeconds = xml.seconds("dep_time").orElse(Double.NaN);
      } else if (xml.name().equals("route") && trip.links.isEmpty()) {
        readRoute(xml, trip);
      }
    }
    return trip;
  }

  /** Reads a route. Version 4 lists nodes and gives no type. Later versions list links. */
  private void readRoute(XmlFile xml, Trip trip) {
    String type = xml.optional("type");
    if (type != null && !type.equals("links")) {
      return;
    }
    List<String> ids = SPACES.splitAsStream(xml.content()).filter(id -> !id.isEmpty()).toList();
    if (type == null && listsNodes) {
      trip.junctions = ids.stream().map(id -> matsimNetwork.junction(xml, id)).toList();
    } else {
      trip.links = ids.stream().map(id -> matsimNetwork.link(xml, id)).toList();
    }
  }

  private List<Integer> linksThrough(XmlFile xml, Trip trip) {
    List<Integer> route = new ArrayList<>(List.of(trip.origin));
    for (int i = 1; i < trip.junctions.size(); i++) {
      int from = trip.junctions.get(i - 1);
      int to = trip.junctions.get(i);
      route.add(
          IntStream.range(outgoingLinks.start(from), outgoingLinks.end(from))
              .map(outgoingLinks::link)
              .filter(link -> network.link(link).to() == to)
              .findFirst()
              .orElseThrow(
                  () ->
                      xml.badInput(
                          "no link leads from node \""
                              + network.junctions().get(from).id()
                              + "\" to \""
                              + network.junctions().get(to).id()
                              + "\". Check that the plans belong to this network.")));
    }
    if (trip.destination != Link.NONE) {
      route.add(trip.destination);
    }
    return route;
  }

  private int linkOfActivity(XmlFile xml, Trip trip) {
    String link = xml.optional("link");
    if (link != null) {
      return matsimNetwork.link(xml, link);
    }
    if (streets == null) {
      streets = LineIndex.of(network);
    }
    Point given = new Point(xml.number("x"), xml.number("y"));
    if (reproject == null) {
      reproject = placing.from(namedSystem, given);
    }
    Point place = reproject.apply(given);
    if (!Double.isFinite(place.x() + place.y())) {
      throw xml.badInput(
          "the activity lies nowhere near the network. Correct its x and y, or name the file's"
              + " coordinate system (--crs-of).");
    }
    LineIndex.Snap nearest = streets.nearest(place);
    trip.isFarFromLinks |= nearest.distanceMetres() > FAR_METRES;
    return nearest.line();
  }
}
