package highground.benchmark;

import highground.model.flood.Flood;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Carriageway;
import highground.model.network.ChangeEvent;
import highground.model.network.ChangeEvents;
import highground.model.network.Junction;
import highground.model.network.Link;
import highground.model.network.LinkState;
import highground.model.network.Network;
import highground.model.network.Passage;
import highground.model.network.WalkingParameters;
import highground.model.population.Household;
import highground.model.population.Population;
import highground.model.shelter.Destination;
import highground.model.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An invented city of Padang's size, or several side by side along one coast. */
final class GeneratedCity {
  private static final int COLUMNS = 112;
  private static final int ROWS = 56;
  private static final int PEOPLE = 320_000;
  private static final int EXITS = 40;
  private static final double BLOCK_METRES = 55;
  private static final double STUB_METRES = 0.5;

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<Junction> junctions = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<ChangeEvent> events = new ArrayList<>();
  private final boolean withStubs;
  private final double widthShare;

  private GeneratedCity(boolean withStubs, double widthShare) {
    this.widthShare = widthShare;
    this.withStubs = withStubs;
  }

  /**
   * With stubs, every street begins and ends with a link of half a metre, and is as long as
   * without.
   */
  static Study of(int copies, boolean withStubs) {
    return new GeneratedCity(withStubs, 1).study(copies, PEOPLE * copies);
  }

  /**
   * With Padang's 224,798 people and 42 shelters of 750 near the coast. The wave crosses the first
   * 33 rows between minutes 15 and 25, faster than anyone walks. Streets are a quarter as wide, so
   * that queues matter.
   */
  static Study withShelters() {
    Study city = new GeneratedCity(false, 0.25).study(1, 224_798);
    Network network = city.network();
    List<ChangeEvent> wave = new ArrayList<>();
    for (int link = 0; link < network.linkCount(); link++) {
      int row = Math.min(network.link(link).from() % ROWS, network.link(link).to() % ROWS);
      if (row < 33) {
        wave.add(
            new ChangeEvent(
                900 + row * 600 / 32, link, network.link(link).state().with(Passage.FLOODED)));
      }
    }
    Stream<Destination> shelters =
        IntStream.range(0, 42)
            .map(i -> (i * COLUMNS / 42 + 1) * ROWS + 2 + i * 5 % 7)
            .mapToObj(
                node ->
                    new Destination(
                        "Shelter " + node,
                        network.junctions().get(node).place(),
                        750,
                        List.of(node),
                        List.of()));
    return city.with(
            network,
            city.population(),
            new Flood("Generated flood", new ChangeEvents(network.linkCount(), wave), null))
        .with(Stream.concat(city.destinations().stream(), shelters).toList());
  }

  private Study study(int copies, int people) {
    int columns = COLUMNS * copies;
    IntStream.range(0, columns * ROWS)
        .forEach(
            node ->
                junction(
                    new Point(
                        Math.floorDiv(node, ROWS) * BLOCK_METRES, node % ROWS * BLOCK_METRES)));
    List<Integer> linkFrom = new ArrayList<>();
    for (int node = 0; node < columns * ROWS; node++) {
      boolean inland = node % ROWS + 1 < ROWS;
      linkFrom.add(inland ? links.size() : linkFrom.get(node - 1));
      if (inland) {
        street(node, node + 1);
      }
      if (node + ROWS < columns * ROWS && (!inland || random.nextDouble() < 0.37)) {
        street(node, node + ROWS);
      }
    }
    List<Household> households = new ArrayList<>();
    for (int placed = 0, node = 0; node < linkFrom.size(); node++) {
      int count = (int) ((long) people * (node + 1) / linkFrom.size()) - placed;
      placed += count;
      households.add(
          new Household(
              "h" + node,
              links.get(linkFrom.get(node)).shape().first(),
              count,
              linkFrom.get(node),
              0,
              Household.NOT_SAFE,
              false,
              null));
    }
    List<Destination> exits =
        IntStream.range(0, EXITS * copies)
            .map(exit -> (exit * COLUMNS / EXITS + 1) * ROWS - 1)
            .mapToObj(
                node ->
                    new Destination(
                        "Exit " + node,
                        junctions.get(node).place(),
                        Destination.UNLIMITED,
                        List.of(node),
                        List.of()))
            .toList();
    return new Study(
        "Generated city",
        Study.LOCAL,
        true,
        new Network(junctions, links),
        new Population(households),
        exits,
        new Flood("Generated flood", new ChangeEvents(links.size(), events), null),
        null,
        List.of());
  }

  private int junction(Point place) {
    junctions.add(new Junction(String.valueOf(junctions.size()), place, false));
    return junctions.size() - 1;
  }

  private void street(int from, int to) {
    double length = random.nextDouble(50, 60);
    double width = widthShare * random.nextDouble(4, 10);
    if (withStubs) {
      Point start = junctions.get(from).place();
      Point end = junctions.get(to).place();
      int near = junction(start.towards(end, 0.01));
      int far = junction(start.towards(end, 0.99));
      twoWays(from, near, STUB_METRES, width, from);
      twoWays(near, far, length - 2 * STUB_METRES, width, from);
      twoWays(far, to, STUB_METRES, width, from);
    } else {
      twoWays(from, to, length, width, from);
    }
  }

  /** The seaward half floods, between minutes 3 and 20. */
  private void twoWays(int from, int to, double length, double width, int corner) {
    int first = links.size();
    LinkState state = WalkingParameters.linkState(length, width);
    Polyline shape = Polyline.between(junctions.get(from).place(), junctions.get(to).place());
    links.add(
        new Link(
            String.valueOf(first),
            "",
            from,
            to,
            first + 1,
            shape,
            length,
            state,
            Carriageway.NONE,
            false));
    links.add(
        new Link(
            String.valueOf(first + 1),
            "",
            to,
            from,
            first,
            shape.reversed(),
            length,
            state,
            Carriageway.NONE,
            false));
    int row = corner % ROWS;
    if (row < ROWS / 2) {
      IntStream.of(first, first + 1)
          .forEach(
              link ->
                  events.add(
                      new ChangeEvent(
                          60 * (3 + row * 17 / (ROWS / 2 - 1)),
                          link,
                          state.with(Passage.FLOODED))));
    }
  }
}
