package highground.testing;

import highground.methods.evacuation.RunListener;
import highground.methods.evacuation.Runner;
import highground.model.editing.StreetFinder;
import highground.model.flood.Depth;
import highground.model.flood.DisplayDepths;
import highground.model.flood.Flood;
import highground.model.flood.FloodArrivalTimes;
import highground.model.flood.FloodDepths;
import highground.model.flood.LinkDepths;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.geometry.Ring;
import highground.model.network.Carriageway;
import highground.model.network.ChangeEvents;
import highground.model.network.Junction;
import highground.model.network.Link;
import highground.model.network.LinkState;
import highground.model.network.Network;
import highground.model.network.WalkingParameters;
import highground.model.population.Household;
import highground.model.population.Population;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.shelter.Destination;
import highground.model.study.Study;
import highground.results.run.Run;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Builds small test studies from coordinates. Each street is as long as it is drawn, and 83 m take
 * 50 s to walk.
 */
public final class MapTown {
  private final List<Junction> junctions = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Household> households = new ArrayList<>();
  private final List<Destination> destinations = new ArrayList<>();
  private FloodArrivalTimes arrivals;

  public static Point at(double x, double y) {
    return new Point(x, y);
  }

  public static Polyline line(double... xy) {
    return Polyline.through(
        IntStream.range(0, xy.length / 2).mapToObj(i -> at(xy[2 * i], xy[2 * i + 1])).toList());
  }

  public static Ring box(double west, double south, double east, double north) {
    return Ring.through(line(west, south, east, south, east, north, west, north).points());
  }

  public MapTown street(double widthMetres, double... xy) {
    Polyline shape = line(xy);
    int id = links.size();
    LinkState state = WalkingParameters.linkState(shape.lengthMetres(), widthMetres);
    Carriageway cars = new Carriageway(1, 8.3);
    links.add(
        new Link(
            "" + id,
            "",
            junction(shape.first()),
            junction(shape.last()),
            id + 1,
            shape,
            shape.lengthMetres(),
            state,
            cars,
            false));
    links.add(
        new Link(
            "" + (id + 1),
            "",
            junction(shape.last()),
            junction(shape.first()),
            id,
            shape.reversed(),
            shape.lengthMetres(),
            state,
            cars,
            false));
    return this;
  }

  private int junction(Point place) {
    Junction junction = new Junction(place.toString(), place, false);
    if (!junctions.contains(junction)) {
      junctions.add(junction);
    }
    return junctions.indexOf(junction);
  }

  public MapTown people(int count, double x, double y) {
    int link = StreetFinder.nearestLink(new Network(junctions, links), at(x, y), 1000);
    Polyline shape = links.get(link).shape();
    households.add(
        new Household(
            "h" + households.size(),
            at(x, y),
            count,
            link,
            shape.nearestAlongMetres(at(x, y)) / shape.lengthMetres(),
            Household.NOT_SAFE,
            false,
            null));
    return this;
  }

  public MapTown shelter(String name, int capacity, double x, double y) {
    destinations.add(
        new Destination(name, at(x, y), capacity, List.of(junction(at(x, y))), List.of()));
    return this;
  }

  public MapTown safeAt(double x, double y) {
    return shelter("Hill", Destination.UNLIMITED, x, y);
  }

  /**
   * Adds a flood on cells of 1 m. The function gives the arrival time at each cell's centre. The
   * water is deep and stays.
   */
  public MapTown floods(ToIntFunction<Point> seconds) {
    Grid grid = new Grid(-100, 400, 1, 1, 1000, 500);
    arrivals =
        new FloodArrivalTimes(
            grid,
            IntStream.range(0, grid.cellCount())
                .map(cell -> seconds.applyAsInt(grid.centreOf(cell)))
                .toArray());
    return this;
  }

  public Study build() {
    Flood flood = null;
    if (arrivals != null) {
      int[] wet = links.stream().mapToInt(link -> arrivals.secondsAlong(link.shape())).toArray();
      char[] depths = new char[wet.length];
      IntStream.range(0, wet.length)
          .forEach(
              link -> depths[link] = wet[link] == ChangeEvents.NEVER ? 0 : Depth.millimetres(2));
      LinkDepths streets = new LinkDepths(new int[] {0}, depths, wet);
      flood =
          new Flood(
              "wave",
              new ChangeEvents(links.size(), streets.events(new Network(junctions, links), 0.5)),
              new FloodDepths(
                  0.5,
                  arrivals,
                  streets,
                  new DisplayDepths(new Grid(0, 0, 1, 1, 1, 1), new byte[1], new BitSet()),
                  FloodDepths.Detail.DEEPEST));
    }
    return new Study(
        "Plain",
        Study.LOCAL,
        true,
        new Network(junctions, links),
        new Population(households),
        destinations,
        flood,
        null,
        List.of());
  }

  public Run simulate(Scenario scenario, Edit... edits) {
    return new Runner(build(), 2, RunListener.NONE)
        .run(scenario.with(scenario.situation().withEdits(List.of(edits))));
  }

  public Run simulate(Edit... edits) {
    return simulate(Town.shortest(), edits);
  }

  /** The end time of each person's journey, in the order in which the people were added. */
  public static List<Integer> endSeconds(Run run) {
    return IntStream.range(0, run.journeys().personCount())
        .mapToObj(person -> run.journeys().ofPerson(person).endSeconds())
        .toList();
  }

  /**
   * From the beach, the route over the bridge takes 50 + 100 s. The northern route takes 50 + 300
   * s.
   */
  public static MapTown twoWays() {
    return new MapTown()
        .street(4, 0, 0, 83, 0)
        .street(1, 83, 0, 249, 0)
        .street(4, 83, 0, 83, 166, 249, 166, 249, 0)
        .safeAt(249, 0);
  }
}
