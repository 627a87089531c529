package highground.building.access;

import highground.building.people.PeopleLayer;
import highground.building.safety.SafeAreas;
import highground.building.streets.EvacuationArea;
import highground.formats.geometry.LineIndex;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.access.Barrier;
import highground.model.access.Join;
import highground.model.access.StreetAccess;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Network;
import highground.model.population.Household;
import highground.model.shelter.Destination;
import highground.model.study.ImportNote;
import highground.model.validation.Cancellation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;

/** Turns a layer of points or polygons into households, and joins each to the streets. */
public final class PeoplePlacer {
  private static final double MAX_MEDIAN_DISTANCE_METRES = 2_000;
  private static final double MAX_DISTANCE_METRES = 50_000;

  /** People at one place, the safe area that they are in, and their nearest street of any kind. */
  private record Home(String id, Point place, int count, int safeArea, LineIndex.Snap nearest) {
    boolean startsSafe() {
      return safeArea != Household.NOT_SAFE;
    }
  }

  /** A polygon that lies mostly beyond the streets, and the people who by area live out there. */
  private record Overhang(String id, Point place, double share, double people) {}

  private final Layer layer;
  private final Network network;
  private final LineIndex streets;
  private final StreetAccess access;
  private final Tracts tracts;
  private final SafeAreas safeAreas;
  private final EvacuationArea evacuationArea;
  private final List<Home> homes = new ArrayList<>();
  private final List<Overhang> overhangs = new ArrayList<>();

  private int peopleLeftOut;

  /**
   * A polygon's people are spread along {@code unclippedStreets}. If that list is empty, they are
   * spread along the network's streets.
   */
  public PeoplePlacer(
      Layer layer,
      Network network,
      List<Barrier> barriers,
      List<Destination> destinations,
      List<Polyline> unclippedStreets,
      SafeAreas safeAreas,
      EvacuationArea evacuationArea) {
    this.evacuationArea = evacuationArea;
    this.layer = layer;
    this.network = network;
    this.safeAreas = safeAreas;
    streets = LineIndex.of(network);
    access = new StreetAccess(network, barriers, destinations);
    tracts =
        new Tracts(
            unclippedStreets.isEmpty()
                ? IntStream.range(0, network.linkCount())
                    .filter(
                        link ->
                            network.representsStreet(link)
                                && network.link(link).hasFrontage()
                                && network.link(link).kind().hasHouses())
                    .mapToObj(link -> network.link(link).shape())
                    .toList()
                : unclippedStreets,
            access::isInWater);
  }

  public static void noteLeftOut(Path file, int people, boolean anyKept, Notes notes) {
    if (people > 0 && !anyKept) {
      throw SourceFiles.badInput(
          file, "has nobody inside the evacuation area. Check that the two overlap.");
    }
    if (people > 0) {
      notes.info(
          file.getFileName()
              + ": left out "
              + Notes.people(people)
              + " outside the evacuation area.");
    }
  }

  public List<Household> households(PeopleLayer people, Notes notes) {
    for (PeopleLayer.Group group : people.groups()) {
      Cancellation.check();
      addHomes(group);
    }
    noteLeftOut(layer.file(), peopleLeftOut, !homes.isEmpty(), notes);
    requireOverlap();
    people.reportTotal(peopleWhere(home -> true));
    String source = String.valueOf(layer.file().getFileName());
    JoinReport report = JoinReport.ofPeople(source, notes);
    List<Household> households = new ArrayList<>();
    for (Home home : homes) {
      Cancellation.check();
      Join join = access.joinHome(home.place(), home.nearest().line());
      households.add(household(home, join.spot()));
      if (!home.startsSafe()) {
        report.addHome(home.place(), home.count(), join);
      }
    }
    report.write(ImportNote.Rank.SAFETY);
    reportOverhangs(source, notes);
    int safe = peopleWhere(Home::startsSafe);
    if (safe > 0) {
      notes.info(
          source
              + ": "
              + Notes.count(safe, "person starts", "people start")
              + " in the safe area, and count as safe at 0 s.");
    }
    return households;
  }

  private void addHomes(PeopleLayer.Group group) {
    Geometry geometry = group.geometry();
    if (geometry.getDimension() == 0) {
      share(group, Arrays.stream(geometry.getCoordinates()).map(Shapes::point).toList());
      return;
    }
    Geometry area = GeometryFixer.fix(geometry);
    List<Point> places = tracts.alongStreets(area, group.count());
    if (places.isEmpty()) {
      share(
          group,
          List.of(area.isEmpty() ? Shapes.point(geometry.getCoordinate()) : tracts.middle(area)));
      return;
    }
    int kept = share(group, places);
    double beyond = kept > 0 ? tracts.shareBeyondStreets(area) : 0;
    if (beyond > 0.5) {
      overhangs.add(new Overhang(group.id(), places.get(places.size() / 2), beyond, beyond * kept));
    }
  }

  /** Shares a row's people among places, and returns how many are in the evacuation area. */
  private int share(PeopleLayer.Group group, List<Point> places) {
    long count = group.count();
    int kept = 0;
    for (int i = 0; i < places.size(); i++) {
      int here = (int) (count * (i + 1) / places.size() - count * i / places.size());
      if (!evacuationArea.contains(places.get(i))) {
        peopleLeftOut += here;
      } else if (here > 0) {
        String id = places.size() == 1 ? group.id() : group.id() + "-" + (i + 1);
        homes.add(home(group.feature(), id, places.get(i), here));
        kept += here;
      }
    }
    return kept;
  }

  private Home home(Feature feature, String id, Point place, int count) {
    Home home = new Home(id, place, count, safeAreas.indexAt(place), streets.nearest(place));
    if (home.nearest().distanceMetres() > MAX_DISTANCE_METRES && !home.startsSafe()) {
      throw layer.badInput(
          feature,
          "does not overlap the streets: it is "
              + Notes.distance(home.nearest().distanceMetres())
              + " from the nearest. Check the coordinates and their system, and that x and y are"
              + " not swapped.");
    }
    return home;
  }

  private void requireOverlap() {
    int far =
        peopleWhere(
            home ->
                !home.startsSafe() && home.nearest().distanceMetres() > MAX_MEDIAN_DISTANCE_METRES);
    if (far > peopleWhere(home -> true) / 2) {
      throw SourceFiles.badInput(
          layer.file(),
          "does not overlap the streets: most people are over "
              + Notes.distance(MAX_MEDIAN_DISTANCE_METRES)
              + " from the nearest. Check its coordinate system, or clip it to the town.");
    }
  }

  private Household household(Home home, Join.Spot spot) {
    return new Household(
        home.id(),
        home.place(),
        home.count(),
        spot.link(),
        spot.linkFraction(network),
        home.startsSafe() ? home.safeArea() : safeAreas.indexAt(spot.point()),
        home.startsSafe(),
        null);
  }

  /** Nobody is left out, because the part beyond the streets is often forest or sea. */
  private void reportOverhangs(String source, Notes notes) {
    if (!overhangs.isEmpty()) {
      long people = Math.round(overhangs.stream().mapToDouble(Overhang::people).sum());
      notes.warnOfSafety(
          source
              + ": "
              + Notes.count(overhangs.size(), "polygon lies", "polygons lie")
              + " mostly beyond the streets: "
              + Notes.firstFew(
                  overhangs.stream()
                      .map(each -> each.id() + " (" + Math.round(100 * each.share()) + "%)")
                      .toList())
              + ". Everyone is placed on the streets inside, though by area "
              + Notes.people(people)
              + " would live further out. If they do, give more streets, or cut the polygons and"
              + " their counts.",
          people,
          overhangs.stream().map(Overhang::place).toList());
    }
  }

  private int peopleWhere(Predicate<Home> test) {
    return homes.stream().filter(test).mapToInt(Home::count).sum();
  }
}
