package highground.rendering.theme;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.lanes.Trial;
import highground.rendering.text.TrafficWords;
import highground.rendering.text.Words;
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

  private static Theme theme(Rows rows, Layer layer, List<Theme.Shade> legendClasses) {
    return rows.theme(
        "lane-" + Words.key(layer),
        text("lanes.layer." + Words.key(layer)),
        text("lanes.layer." + Words.key(layer) + ".about"),
        legendClasses);
  }

  private static Theme.Mark streetSymbol(LanePlan.Street street, int classIndex, String label) {
    Polyline line = Polyline.through(street.line());
    return new Theme.Mark(
        classIndex,
        Math.min(1, street.lanes() / 6f),
        line.pointAt(line.lengthMetres() / 2),
        label,
        Theme.NONE,
        Theme.NONE);
  }

  private static Theme directions(LanePlan plan) {
    List<LanePlan.Change> changes = List.of(LanePlan.Change.values());
    List<Integer> colours = List.of(0x56b4e9, 0x0072b2, 0xd55e00, Scale.STRANDED);
    Rows rows =
        new Rows(
            Table.Form.LINE,
            Column.whole("street_id"),
            Column.text("street"),
            Column.text("towards"),
            Column.text("status"),
            Column.whole("lanes"),
            Column.whole("cars"));
    for (int i = 0; i < plan.streets().size(); i++) {
      LanePlan.Street street = plan.streets().get(i);
      boolean open = street.change() != LanePlan.Change.CLOSED;
      rows.add(
          street.cars(),
          streetSymbol(
              street, changes.indexOf(street.change()), open ? String.valueOf(street.lanes()) : ""),
          street.line(),
          i + 1,
          TrafficWords.street(plan, i),
          open
              ? TrafficWords.compass(
                  Bearings.of(street.line().get(0), street.line().get(street.line().size() - 1)))
              : null,
          "lanes-" + Words.key(street.change()),
          street.lanes(),
          street.cars());
    }
    return theme(
        rows,
        Layer.DIRECTIONS,
        changes.stream()
            .map(
                change ->
                    new Theme.Shade(
                        colours.get(changes.indexOf(change)),
                        change == LanePlan.Change.CLOSED ? Theme.Fill.SOLID : Theme.Fill.FLOW,
                        text("status.lanes-" + Words.key(change))))
            .toList());
  }

  /** One row for each street in which cars start. */
  private static Rows originStreets(LanePlan plan, ToIntFunction<LanePlan.Street> classOf) {
    Rows rows =
        new Rows(
            Table.Form.LINE,
            Column.whole("street_id"),
            Column.text("street"),
            Column.whole("cars"),
            Column.text("exit"),
            Column.whole("leave_from_s"),
            Column.whole("leave_until_s"));
    for (int i = 0; i < plan.streets().size(); i++) {
      LanePlan.Street street = plan.streets().get(i);
      if (street.ownTotal() > 0) {
        rows.add(
            -street.exit() - street.firstSeconds() / 1e6,
            streetSymbol(street, classOf.applyAsInt(street), ""),
            street.line(),
            i + 1,
            TrafficWords.street(plan, i),
            street.ownTotal(),
            IntStream.range(0, plan.exits().size())
                .filter(exit -> street.ownCars().get(exit) > 0)
                .boxed()
                .sorted(Comparator.comparing(street.ownCars()::get).reversed())
                .map(
                    exit ->
                        plan.exits().get(exit).name()
                            + (street.ownCars().get(exit) < street.ownTotal()
                                ? " (" + street.ownCars().get(exit) + ")"
                                : ""))
                .collect(Collectors.joining(", ")),
            street.firstSeconds(),
            street.lastSeconds());
      }
    }
    return rows;
  }

  /** A colour for each exit, in the order of the exits. */
  public static List<Integer> colours(LanePlan plan) {
    return Scale.apart(plan.exits().stream().map(LanePlan.Exit::place).toList());
  }

  private static Theme districts(LanePlan plan) {
    List<Integer> colours = colours(plan);
    return theme(
        originStreets(plan, LanePlan.Street::exit),
        Layer.DISTRICTS,
        IntStream.range(0, colours.size())
            .mapToObj(
                exit ->
                    new Theme.Shade(
                        colours.get(exit),
                        Theme.Fill.FLOW,
                        exit < Scale.DISTINCT.size() ? plan.exits().get(exit).name() : ""))
            .toList());
  }

  private static Theme departures(LanePlan plan) {
    Scale classification =
        Scale.ofSeconds(
            plan.streets().stream().mapToInt(LanePlan.Street::firstSeconds).summaryStatistics());
    return theme(
        originStreets(plan, street -> classification.shadeOf(street.firstSeconds())),
        Layer.DEPARTURES,
        classification.shades().stream()
            .map(
                legendClass ->
                    new Theme.Shade(legendClass.colour(), Theme.Fill.FLOW, legendClass.label()))
            .toList());
  }

  private static Theme barriers(LanePlan plan) {
    Rows rows =
        new Rows(
            Table.Form.POINT,
            Column.text("junction"),
            Column.text("status"),
            Column.text("street"));
    for (LanePlan.Crossroads junction : plan.junctions()) {
      String name = TrafficWords.junction(plan, junction);
      for (LanePlan.Arm arm : junction.arms()) {
        if (arm.barred()) {
          Point place =
              Bearings.step(
                  junction.place(),
                  arm.bearingDegrees(),
                  Math.min(
                      BARRIER_SETBACK_METRES,
                      Polyline.through(plan.streets().get(arm.street()).line()).lengthMetres()
                          / 3));
          rows.add(
              0,
              new Theme.Mark(0, 0.25f, place, "", Theme.NONE, Theme.NONE),
              List.of(place),
              name,
              "no-entry",
              TrafficWords.arm(plan, arm));
        }
      }
      if (junction.needsDivider() || junction.merging()) {
        rows.add(
            0,
            new Theme.Mark(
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
            Theme.Shade.of(0xd43d25, text("status.no-entry")),
            Theme.Shade.of(0x0072b2, text("status.divider")),
            Theme.Shade.of(0xe69f00, text("status.merging"))));
  }

  /** The turning movements at the given junctions, with their lanes and cars. */
  public static Table turns(LanePlan plan, List<LanePlan.Crossroads> junctions) {
    return new Table(
        "lane-turns",
        Table.Form.NONE,
        List.of(
            Column.text("from"),
            Column.text("into"),
            Column.whole("lanes"),
            Column.whole("cars"),
            Column.whole("junction_id")),
        junctions.stream()
            .flatMap(
                junction ->
                    junction.streams().stream()
                        .map(
                            stream ->
                                Table.Row.of(
                                    List.of(),
                                    TrafficWords.arm(plan, junction.arms().get(stream.from())),
                                    TrafficWords.arm(plan, junction.arms().get(stream.to())),
                                    stream.lanes(),
                                    stream.cars(),
                                    plan.junctions().indexOf(junction) + 1)))
            .toList());
  }

  /** How each exit is used in each round of optimising and simulating. */
  public static Table rounds(LanePlan plan) {
    return new Table(
        "lane-rounds",
        Table.Form.NONE,
        List.of(
            Column.whole("round"),
            Column.text("status"),
            Column.text("exit"),
            Column.whole("cars"),
            Column.whole("last_out_s")),
        IntStream.range(0, plan.rounds().size())
            .boxed()
            .flatMap(
                round ->
                    IntStream.range(0, plan.exits().size())
                        .mapToObj(
                            exit -> {
                              Trial.ExitUse use =
                                  plan.rounds().get(round).trial().exits().get(exit);
                              return Table.Row.of(
                                  List.of(),
                                  round,
                                  "round-" + Words.key(plan.rounds().get(round).step()),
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
  public static Table judgements(LanePlan plan) {
    BiFunction<String, Trial, Table.Row> row =
        (kind, trial) ->
            Table.Row.of(
                List.of(),
                kind,
                text("lanes.simulator." + trial.simulator()),
                trial.notOut(),
                trial.clearanceSeconds(),
                trial.spreadSeconds(),
                (int) Math.round(trial.meanSeconds()));
    return new Table(
        "lane-results",
        Table.Form.NONE,
        List.of(
            Column.text("plan"),
            Column.text("simulator"),
            Column.whole("not_out"),
            Column.whole("last_out_s"),
            Column.whole("spread_s"),
            Column.whole("mean_s")),
        plan.judgements().stream()
            .flatMap(
                results ->
                    Stream.of(
                        row.apply("plan", results.plan()),
                        row.apply("staged", results.staged()),
                        row.apply("nearest", results.nearest())))
            .toList());
  }
}
