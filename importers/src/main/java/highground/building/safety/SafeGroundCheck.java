package highground.building.safety;

import highground.formats.source.LengthUnit;
import highground.formats.source.Notes;
import highground.model.geometry.Point;
import highground.model.network.Adjacency;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.StreetKind;
import highground.model.population.Household;
import highground.model.shelter.Destination;
import highground.model.study.Remedy;
import highground.model.study.Study;
import highground.simulation.routing.ShortestPathTree;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reports safe ground that may be none, and ground that is too doubtful to count as safe. */
public final class SafeGroundCheck {
  private static final int MAX_LISTED_PLACES = 20;

  private final Study study;
  private final Network network;
  private final List<Destination> destinations;
  private final Notes notes;
  private final AffectedPeople affected;

  SafeGroundCheck(Study study, Notes notes, AffectedPeople affected) {
    this.study = study;
    this.notes = notes;
    this.affected = affected;
    network = study.network();
    destinations = study.destinations();
  }

  /** The links by which people step onto a safe area from ground that is not safe. */
  private List<Link> entries() {
    Set<Integer> safe =
        destinations.stream()
            .filter(destination -> !destination.isShelter())
            .flatMap(area -> area.junctions().stream())
            .collect(Collectors.toSet());
    return network.links().stream()
        .filter(link -> !link.entrance() && !safe.contains(link.from()) && safe.contains(link.to()))
        .toList();
  }

  /** The places where streets enter a safe area. */
  public List<Point> entryPlaces() {
    return entries().stream()
        .map(link -> network.junctions().get(link.to()).place())
        .distinct()
        .toList();
  }

  /** Warns of safe ground that people enter over a pier, or at a place that seems to be sea. */
  public void checkEntries(Predicate<Point> seemsSea) {
    Set<Integer> homes =
        study.populations().stream()
            .flatMap(people -> people.households().stream())
            .filter(home -> home.safeDestination() == Household.NOT_SAFE)
            .map(home -> network.link(home.link()))
            .flatMap(street -> Stream.of(street.from(), street.to()))
            .collect(Collectors.toSet());
    ShortestPathTree withoutPiers =
        new ShortestPathTree(
            network.junctions().size(),
            new Adjacency(
                network.junctions().size(), network.linkCount(), link -> network.link(link).from()),
            link -> network.link(link).to(),
            homes::contains,
            link -> network.link(link).kind() == StreetKind.PIER ? Double.POSITIVE_INFINITY : 1);
    ShortestPathTree withPiers = ShortestPathTree.over(network, homes::contains);
    List<Point> places =
        entries().stream()
            .filter(
                link ->
                    link.kind() == StreetKind.PIER
                        || (withPiers.reachesGoal(link.from())
                            && !withoutPiers.reachesGoal(link.from()))
                        || seemsSea.test(network.junctions().get(link.to()).place()))
            .map(link -> network.junctions().get(link.to()).place())
            .distinct()
            .toList();
    if (!places.isEmpty()) {
      notes.warnOfSafety(
          "At "
              + Notes.count(places.size(), "place")
              + ", people reach safe ground only over a pier, or where it seems to be sea. They"
              + " count as safe there. Take the sea out of the safe ground, or draw the evacuation"
              + " area past the shore.",
          places);
    }
  }

  /** Heights in decimetres or centimetres, read as metres, put a whole town on high ground. */
  public void checkNotAllStartHigh() {
    List<Household> homes = study.population().households();
    if (!homes.isEmpty() && homes.stream().allMatch(Household::startsSafe)) {
      notes.warnOfSafety(
          "Everyone starts on safe ground. The elevation raster names no unit, and is read as"
              + " metres. Say which unit it has (--ground-unit).",
          homes.stream().mapToLong(Household::count).sum(),
          List.of(),
          Remedy.of("ground-unit", LengthUnit.M.key()),
          Remedy.of("ground-unit", LengthUnit.DM.key()),
          Remedy.of("ground-unit", LengthUnit.CM.key()));
    }
  }

  /** Warns of safe areas that the water surrounds. They are given by a point inside each. */
  public void reportIslands(List<Point> islands) {
    List<Integer> areas =
        IntStream.range(0, destinations.size())
            .filter(area -> islands.stream().anyMatch(destinations.get(area)::covers))
            .boxed()
            .toList();
    if (!areas.isEmpty()) {
      long people =
          areas.stream().mapToLong(area -> affected.endingIn(area, destinations.get(area))).sum();
      String text =
          "The water surrounds "
              + SafetyCheck.names(areas.stream().map(destinations::get).toList())
              + ". Such an island counts as safe, but a higher wave leaves no way out, and it may"
              + " be a roof or a gap in the flood's files.";
      if (people == 0 && study.population().size() > 0) {
        notes.info(text, islands);
      } else {
        notes.warnOfSafety(
            text
                + " Confirm it if it is high ground (--confirm-safe "
                + coordinates(islands.get(0))
                + ").",
            people,
            islands,
            Remedy.of("confirm-safe"));
      }
    }
  }

  /**
   * Reports the doubtful ground that is not confirmed, with the people whom confirming would
   * affect.
   */
  public void reportDoubts(List<DoubtfulGround> doubts) {
    List<DoubtfulGround> open = doubts.stream().filter(doubt -> !doubt.isConfirmed()).toList();
    if (open.isEmpty()) {
      return;
    }
    long people =
        affected.drawnTo(place -> open.stream().anyMatch(doubt -> doubt.contains().test(place)));
    List<Point> places = open.stream().map(DoubtfulGround::place).toList();
    if (people == 0 && study.population().size() > 0) {
      notes.info(describe(open), places);
    } else {
      notes.warnOfSafety(describe(open), people, places, Remedy.of("confirm-safe"));
    }
  }

  /** Says why some ground does not count as safe, and how to confirm it. */
  public static String describe(List<DoubtfulGround> doubts) {
    return "At "
        + (doubts.size() == 1 ? "one place" : Notes.count(doubts.size(), "place"))
        + ", streets enter ground that stays dry but does not count as safe. That ground "
        + doubts.stream()
            .map(DoubtfulGround::doubt)
            .distinct()
            .sorted()
            .map(Doubt::words)
            .collect(Collectors.joining("; or it "))
        + ". Confirm each place that you know to be high land (--confirm-safe "
        + doubts.stream()
            .limit(MAX_LISTED_PLACES)
            .map(doubt -> coordinates(doubt.place()))
            .collect(Collectors.joining(" or "))
        + (doubts.size() > MAX_LISTED_PLACES ? " or others" : "")
        + ").";
  }

  private static String coordinates(Point place) {
    return Math.round(place.x()) + "," + Math.round(place.y());
  }
}
