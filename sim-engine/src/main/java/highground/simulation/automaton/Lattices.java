package highground.simulation.automaton;

import highground.model.district.District;
import highground.model.district.Section;
import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.junction.Approaches;
import highground.model.network.NodeHeap;
import highground.model.traffic.CrossingSetup;
import highground.model.traffic.Movement;
import highground.model.validation.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * Everything of a close-up that no simulation changes: both lattices, the lights, and each demand's
 * distance field.
 */
public final class Lattices {
  /** The least time that those who came last get to leave. */
  private static final int OVERTIME_SECONDS = 600;

  /** What a cell of the walkers' lattice is. */
  public enum Ground {
    NONE,
    PAVEMENT,
    ROAD,
    CROSSWALK,
    OBSTACLE
  }

  /** A stop line or a crosswalk, with its light. */
  public record Head(Polyline line, boolean onFoot, List<Integer> lights) {}

  /**
   * One demand.
   *
   * @param entries the cells at which it comes in
   */
  public record Flow(boolean onFoot, double perSecond, List<Integer> entries, Field field) {}

  /** The cells to a gate from each cell of one lattice. */
  static final class Field {
    final float[] cells;

    private Field(float[] cells) {
      this.cells = cells;
    }
  }

  private final Site site;
  private final Lattice lattice;
  private final Lights lights;
  private final RoadCells roads;
  private final Ground[] ground;
  private final int[] lightOf;
  private final float[] widthMetres;
  private final List<Head> heads = new ArrayList<>();
  private final List<Flow> streams;

  public Lattices(Site site) {
    this.site = site;
    District district = site.district();
    List<Section> sections = district.sections();
    lattice =
        new Lattice(
            sections.stream().flatMap(section -> section.line().points().stream()).toList(),
            IntStream.range(0, sections.size())
                .mapToDouble(
                    i ->
                        site.halfMetres(2 * i)
                            + sections.get(i).links().stream()
                                .mapToDouble(site::walkMetres)
                                .max()
                                .orElseThrow())
                .max()
                .orElseThrow(),
            Bearings.along(
                Collections.max(
                        sections,
                        Comparator.comparingDouble(
                            section -> section.lengthMetres() * (1 + section.lanes())))
                    .line(),
                0));
    lights = new Lights(site, endSeconds());
    ground = new Ground[lattice.count()];
    Arrays.fill(ground, Ground.NONE);
    widthMetres = new float[lattice.count()];
    Arrays.fill(widthMetres, (float) Lattice.CELL_METRES);
    lightOf = new int[lattice.count()];
    Arrays.fill(lightOf, Lights.NO_SIGNAL);
    pave(
        Ground.PAVEMENT,
        (way, link) ->
            site.halfMetres(way)
                + site.walkMetres(link) / (district.sectionOf(way).isRoad() ? 1 : 2));
    pave(Ground.ROAD, (way, link) -> site.halfMetres(way));
    BitSet obstacles = new BitSet();
    site.setup()
        .obstacles()
        .forEach(dab -> lattice.disc(dab, CrossingSetup.BRUSH_METRES).forEach(obstacles::set));
    roads = new RoadCells(site, lattice, lights, obstacles);
    // A turning vehicle rounds the kerb off.
    IntStream.range(0, roads.count())
        .flatMap(cell -> Arrays.stream(roads.ground(cell)))
        .forEach(cell -> ground[cell] = Ground.ROAD);
    IntStream.range(0, district.wayCount()).filter(site::hasCrosswalk).forEach(this::addCrosswalk);
    obstacles.stream().forEach(cell -> ground[cell] = Ground.OBSTACLE);
    roads.tracks().forEach(this::addStopLine);
    Map<Site.Gate, Field> fields = new HashMap<>();
    streams = site.setup().demands().stream().map(demand -> stream(demand, fields)).toList();
  }

  private void pave(Ground kind, ToDoubleBiFunction<Integer, Integer> halfMetres) {
    District district = site.district();
    Map<Point, List<Double>> ends = new HashMap<>();
    for (int way = 0; way < district.wayCount(); way += 2) {
      for (int link : district.links(way)) {
        double half = halfMetres.applyAsDouble(way, link);
        float metres =
            (float) (Lattice.CELL_METRES * site.trueWalkMetres(link) / site.walkMetres(link));
        lattice
            .band(site.shape(link), half)
            .forEach(
                cell -> {
                  ground[cell] = kind;
                  widthMetres[cell] = kind == Ground.PAVEMENT ? metres : widthMetres[cell];
                });
        for (Point end :
            half > 0
                ? List.of(site.shape(link).first(), site.shape(link).last())
                : List.<Point>of()) {
          ends.computeIfAbsent(end, unused -> new ArrayList<>()).add(half);
        }
      }
    }
    // The second widest street of a junction fills the wedges between them, and widens no door.
    ends.forEach(
        (end, halves) ->
            halves.stream()
                .sorted(Comparator.reverseOrder())
                .skip(1)
                .limit(1)
                .forEach(
                    half -> lattice.disc(end, half - 1e-3).forEach(cell -> ground[cell] = kind)));
  }

  private void addCrosswalk(int arm) {
    District district = site.district();
    double end = Math.max(Approaches.CROSSWALK_METRES, site.setbackMetres(arm) - 1);
    double start = end - Approaches.CROSSWALK_METRES;
    int light =
        lights.of(
            district.tail(arm),
            Movement.crosswalk(new Approaches(district, district.tail(arm)).degreesOf(arm)));
    double reach = site.halfMetres(arm) + 1;
    // Where no phase gives it green, there is none.
    if (!lights.isAlwaysRed(light)) {
      lattice
          .strip(site.beside(arm, start, 0), site.beside(arm, end, 0), -reach, reach)
          .filter(cell -> ground[cell] == Ground.ROAD)
          .forEach(
              cell -> {
                ground[cell] = Ground.CROSSWALK;
                lightOf[cell] = light;
              });
      if (light != Lights.NO_SIGNAL) {
        heads.add(
            new Head(
                Polyline.between(
                    site.beside(arm, (start + end) / 2, 1 - reach),
                    site.beside(arm, (start + end) / 2, reach - 1)),
                true,
                List.of(light)));
      }
    }
  }

  private void addStopLine(RoadCells.Track lane) {
    List<Integer> own =
        lane.onward().stream()
            .map(path -> roads.track(path).light())
            .filter(light -> light != Lights.NO_SIGNAL)
            .distinct()
            .toList();
    if (!own.isEmpty()) {
      Polyline last = roads.piece(lane.last());
      double across = Bearings.of(last.first(), last.last()) + 90;
      heads.add(
          new Head(
              Polyline.between(
                  Bearings.step(last.last(), across, -1.3),
                  Bearings.step(last.last(), across, 1.3)),
              false,
              own));
    }
  }

  private Flow stream(CrossingSetup.Demand demand, Map<Site.Gate, Field> fields) {
    Site.Gate from = site.gateAt(demand.onFoot(), demand.from());
    Site.Gate to = site.gateAt(demand.onFoot(), demand.to());
    Field field =
        fields.computeIfAbsent(
            to,
            gate ->
                new Field(
                    gate.onFoot()
                        ? walkingField(cellsOf(gate))
                        : roads.field(District.back(gate.arm()))));
    List<Integer> entries =
        (from.onFoot()
                ? cellsOf(from)
                : roads.lanes(from.arm()).stream().map(lane -> roads.track(lane).first()).toList())
            .stream().filter(cell -> Float.isFinite(field.cells[cell])).toList();
    if (entries.isEmpty() || from.equals(to)) {
      throw new BadInputException(
          "No way leads "
              + (from.onFoot() ? "walkers" : "vehicles")
              + " from gate "
              + from.name()
              + " to gate "
              + to.name()
              + " inside the close-up. Remove that demand or an obstacle, or check the streets'"
              + " directions and the crosswalks' phases.");
    }
    return new Flow(demand.onFoot(), demand.perHour() / 3600, entries, field);
  }

  private List<Integer> cellsOf(Site.Gate gate) {
    double half = site.walkMetres(site.district().links(gate.arm()).get(0)) / 2;
    return lattice
        .strip(
            site.beside(gate.arm(), 0, gate.sideMetres()),
            site.beside(gate.arm(), 2 * Lattice.CELL_METRES, gate.sideMetres()),
            -half,
            half)
        .filter(this::isWalkable)
        .boxed()
        .toList();
  }

  private float[] walkingField(List<Integer> goals) {
    float[] field = new float[lattice.count()];
    Arrays.fill(field, Float.POSITIVE_INFINITY);
    NodeHeap open = new NodeHeap();
    for (int goal : goals) {
      field[goal] = 0;
      open.add(goal, 0);
    }
    int[] steps = Headings.steps(lattice);
    while (!open.isEmpty()) {
      int cell = open.removeCheapest();
      for (int heading = 0; heading < Headings.COUNT; heading++) {
        int next = cell + steps[heading];
        float through = field[cell] + Headings.lengthCells(heading);
        if (isWalkable(next) && through < field[next] - 1e-3) {
          field[next] = through;
          open.add(next, through);
        }
      }
    }
    return field;
  }

  private boolean isWalkable(int cell) {
    return ground[cell] == Ground.PAVEMENT || ground[cell] == Ground.CROSSWALK;
  }

  public Site site() {
    return site;
  }

  public Lattice lattice() {
    return lattice;
  }

  public Ground ground(int cell) {
    return ground[cell];
  }

  public List<Head> heads() {
    return Collections.unmodifiableList(heads);
  }

  public boolean showsGreen(Head head, int second) {
    return head.lights().stream().anyMatch(light -> !lights.isRed(light, second));
  }

  /** When a simulation stops at the latest. */
  int endSeconds() {
    return site.setup().settings().seconds()
        + Math.max(OVERTIME_SECONDS, site.setup().settings().seconds() / 2);
  }

  Lights lights() {
    return lights;
  }

  /** How much of its walkway's true width a cell stands for. */
  float widthMetres(int cell) {
    return widthMetres[cell];
  }

  int lightOf(int cell) {
    return lightOf[cell];
  }

  RoadCells roads() {
    return roads;
  }

  /** In the order of the demands. */
  public List<Flow> streams() {
    return streams;
  }
}
