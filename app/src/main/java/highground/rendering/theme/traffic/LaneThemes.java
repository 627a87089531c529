package highground.rendering.theme.traffic;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.optimisation.lanes.CarSimulationSummary;
import highground.optimisation.lanes.LanePlan;
import highground.rendering.text.Formatting;
import highground.rendering.text.TrafficDescriptions;
import highground.rendering.theme.Classification;
import highground.rendering.theme.Theme;
import highground.rendering.theme.ThemeBuilder;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a lane plan into map layers and tables. */
public final class LaneThemes {
  /** The map layers of a lane plan. */
  public enum Layer {
    DIRECTIONS,
    DISTRICTS,
    DEPARTURES,
    BARRIERS
  }

  private static final double BARRIER_SETBACK_METRES = 14;

  private LaneThemes() {}

  public static Theme of(LanePlan plan, Layer layer) {
    return switch (layer) {
      case DIRECTIONS -> directions(plan);
      case DISTRICTS -> districts(plan);
      case DEPARTURES -> departures(plan);
      case BARRIERS -> barriers(plan);
    };
  }

  private static Theme theme(
      ThemeBuilder rows, Layer layer, List<Theme.LegendClass> legendClasses) {
    return rows.build(
        "lane-" + Formatting.key(layer),
        text("lanes.layer." + Formatting.key(layer)),
        text("lanes.layer." + Formatting.key(layer) + ".about"),
        legendClasses);
  }

  private static Theme.Symbol streetSymbol(LanePlan.Street street, int classIndex, String label) {
    Polyline line = Polyline.through(street.line());
    return new Theme.Symbol(
        classIndex,
        Math.min(1, street.lanes() / 6f),
        line.pointAt(line.lengthMetres() / 2),
        label,
        Theme.NONE,
        Theme.NONE);
  }

  private static Theme directions(LanePlan plan) {
    List<LanePlan.Change> changes = List.of(LanePlan.Change.values());
    List<Integer> colours = List.of(0x56b4e9, 0x0072b2, 0xd55e00, Classification.STRANDED_COLOUR);
    ThemeBuilder rows =
        new ThemeBuilder(
            Table.GeometryType.LINE,
            Column.integer("street_id"),
            Column.text("street"),
            Column.text("towards"),
            Column.text("status"),
            Column.integer("lanes"),
            Column.integer("cars"));
    for (int i = 0; i < plan.streets().size(); i++) {
      LanePlan.Street street = plan.streets().get(i);
      boolean open = street.change() != LanePlan.Change.CLOSED;
      rows.add(
          street.cars(),
          streetSymbol(
              street, changes.indexOf(street.change()), open ? String.valueOf(street.lanes()) : ""),
          street.line(),
          i + 1,
          TrafficDescriptions.street(plan, i),
          open
              ? TrafficDescriptions.compass(
                  Bearings.of(street.line().get(0), street.line().get(street.line().size() - 1)))
              : null,
          "lanes-" + Formatting.key(street.change()),
          street.lanes(),
          street.cars());
    }
    return theme(
        rows,
        Layer.DIRECTIONS,
        changes.stream()
            .map(
                change ->
                    new Theme.LegendClass(
                        colours.get(changes.indexOf(change)),
                        change == LanePlan.Change.CLOSED ? Theme.Fill.SOLID : Theme.Fill.FLOW,
                        text("status.lanes-" + Formatting.key(change))))
            .toList());
  }

  /** One row for each street in which cars start. */
  private static ThemeBuilder originStreets(LanePlan plan, ToIntFunction<LanePlan.Street> classOf) {
    ThemeBuilder rows =
        new ThemeBuilder(
            Table.GeometryType.LINE,
            Column.integer("street_id"),
            Column.text("street"),
            Column.integer("cars"),
            Column.text("exit"),
            Column.integer("leave_from_s"),
            Column.integer("leave_until_s"));
    for (int i = 0; i < plan.streets().size(); i++) {
      LanePlan.Street street = plan.streets().get(i);
      if (street.blockCars() > 0) {
        rows.add(
            -street.mainExit() - street.firstDepartureSeconds() / 1e6,
            streetSymbol(street, classOf.applyAsInt(street), ""),
            street.line(),
            i + 1,
            TrafficDescriptions.street(plan, i),
            street.blockCars(),
            IntStream.range(0, plan.exits().size())
                .filter(exit -> street.blockCarsByExit().get(exit) > 0)
                .boxed()
                .sorted(Comparator.comparing(street.blockCarsByExit()::get).reversed())
                .map(
                    exit ->
                        plan.exits().get(exit).name()
                            + (street.blockCarsByExit().get(exit) < street.blockCars()
                                ? " (" + street.blockCarsByExit().get(exit) + ")"
                                : ""))
                .collect(Collectors.joining(", ")),
            street.firstDepartureSeconds(),
            street.lastDepartureSeconds());
      }
    }
    return rows;
  }

  /** A colour for each exit, in the order of the exits. */
  public static List<Integer> exitColours(LanePlan plan) {
    return Classification.distinctColours(plan.exits().stream().map(LanePlan.Exit::place).toList());
  }

  private static Theme districts(LanePlan plan) {
    List<Integer> colours = exitColours(plan);
    return theme(
        originStreets(plan, LanePlan.Street::mainExit),
        Layer.DISTRICTS,
        IntStream.range(0, colours.size())
            .mapToObj(
                exit ->
                    new Theme.LegendClass(
                        colours.get(exit),
                        Theme.Fill.FLOW,
                        exit < Classification.CATEGORY_COLOURS.size()
                            ? plan.exits().get(exit).name()
                            : ""))
            .toList());
  }

  private static Theme departures(LanePlan plan) {
    Classification classification =
        Classification.ofSeconds(
            plan.streets().stream()
                .mapToInt(LanePlan.Street::firstDepartureSeconds)
                .summaryStatistics());
    return theme(
        originStreets(plan, street -> classification.classOf(street.firstDepartureSeconds())),
        Layer.DEPARTURES,
        classification.classes().stream()
            .map(
                legendClass ->
                    new Theme.LegendClass(
                        legendClass.colour(), Theme.Fill.FLOW, legendClass.label()))
            .toList());
  }

  private static Theme barriers(LanePlan plan) {
    ThemeBuilder rows =
        new ThemeBuilder(
            Table.GeometryType.POINT,
            Column.text("junction"),
            Column.text("status"),
            Column.text("street"));
    for (LanePlan.Junction junction : plan.junctions()) {
      String name = TrafficDescriptions.junction(plan, junction);
      for (LanePlan.Arm arm : junction.arms()) {
        if (arm.barred()) {
          Point place =
              Bearings.pointAtBearing(
                  junction.place(),
                  arm.bearingDegrees(),
                  Math.min(
                      BARRIER_SETBACK_METRES,
                      Polyline.through(plan.streets().get(arm.street()).line()).lengthMetres()
                          / 3));
          rows.add(
              0,
              new Theme.Symbol(0, 0.25f, place, "", Theme.NONE, Theme.NONE),
              List.of(place),
              name,
              "no-entry",
              TrafficDescriptions.arm(plan, arm));
        }
      }
      if (junction.needsDivider() || junction.merging()) {
        rows.add(
            0,
            new Theme.Symbol(
                junction.merging() ? 2 : 1, 0.35f, junction.place(), "", Theme.NONE, Theme.NONE),
            List.of(junction.place()),
            name,
            junction.merging() ? "merging" : "divider",
            null);
      }
    }
    return theme(
        rows,
        Layer.BARRIERS,
        List.of(
            Theme.LegendClass.of(0xd43d25, text("status.no-entry")),
            Theme.LegendClass.of(0x0072b2, text("status.divider")),
            Theme.LegendClass.of(0xe69f00, text("status.merging"))));
  }

  /** The turning movements at the given junctions, with their lanes and cars. */
  public static Table turningMovements(LanePlan plan, List<LanePlan.Junction> junctions) {
    return new Table(
        "lane-turns",
        Table.GeometryType.NONE,
        List.of(
            Column.text("from"),
            Column.text("into"),
            Column.integer("lanes"),
            Column.integer("cars"),
            Column.integer("junction_id")),
        junctions.stream()
            .flatMap(
                junction ->
                    junction.streams().stream()
                        .map(
                            stream ->
                                Table.Row.of(
                                    List.of(),
                                    TrafficDescriptions.arm(
                                        plan, junction.arms().get(stream.from())),
                                    TrafficDescriptions.arm(plan, junction.arms().get(stream.to())),
                                    stream.lanes(),
                                    stream.cars(),
                                    plan.junctions().indexOf(junction) + 1)))
            .toList());
  }

  /** How each exit is used in each round of optimising and simulating. */
  public static Table rounds(LanePlan plan) {
    return new Table(
        "lane-rounds",
        Table.GeometryType.NONE,
        List.of(
            Column.integer("round"),
            Column.text("status"),
            Column.text("exit"),
            Column.integer("cars"),
            Column.integer("last_out_s")),
        IntStream.range(0, plan.rounds().size())
            .boxed()
            .flatMap(
                round ->
                    IntStream.range(0, plan.exits().size())
                        .mapToObj(
                            exit -> {
                              CarSimulationSummary.ExitUse use =
                                  plan.rounds().get(round).simulation().exits().get(exit);
                              return Table.Row.of(
                                  List.of(),
                                  round,
                                  "round-" + Formatting.key(plan.rounds().get(round).reason()),
                                  plan.exits().get(exit).name(),
                                  use.cars(),
                                  use.lastSeconds());
                            }))
            .toList());
  }

  /**
   * For each simulator, the results of the plan, of the staged plan and of driving to the nearest
   * exit.
   */
  public static Table simulationResults(LanePlan plan) {
    BiFunction<String, CarSimulationSummary, Table.Row> row =
        (kind, trial) ->
            Table.Row.of(
                List.of(),
                kind,
                text("lanes.simulator." + trial.simulator()),
                trial.carsNotOut(),
                trial.clearanceSeconds(),
                trial.spreadSeconds(),
                (int) Math.round(trial.meanSeconds()));
    return new Table(
        "lane-results",
        Table.GeometryType.NONE,
        List.of(
            Column.text("plan"),
            Column.text("simulator"),
            Column.integer("not_out"),
            Column.integer("last_out_s"),
            Column.integer("spread_s"),
            Column.integer("mean_s")),
        plan.evaluations().stream()
            .flatMap(
                results ->
                    Stream.of(
                        row.apply("plan", results.plan()),
                        row.apply("staged", results.staged()),
                        row.apply("nearest", results.nearestExit())))
            .toList());
  }
}
