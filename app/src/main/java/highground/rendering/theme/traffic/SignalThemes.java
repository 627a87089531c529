package highground.rendering.theme.traffic;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.geometry.Bearings;
import highground.model.geometry.Polyline;
import highground.model.traffic.Phase;
import highground.model.traffic.SignalSetup;
import highground.optimisation.signals.SignalPlan;
import highground.rendering.text.Formatting;
import highground.rendering.text.TrafficDescriptions;
import highground.rendering.theme.Theme;
import highground.rendering.theme.ThemeBuilder;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a signal plan into map layers and tables. */
public final class SignalThemes {
  public static final int WALKER_COLOUR = 0xd55e00;
  public static final int VEHICLE_COLOUR = 0x0072b2;

  private SignalThemes() {}

  /**
   * Each walkway and road that is used, with its direction and its total flow over the planning
   * window.
   */
  public static Theme flows(SignalPlan plan) {
    ThemeBuilder rows =
        new ThemeBuilder(
            Table.GeometryType.LINE,
            Column.integer("link_id"),
            Column.text("street"),
            Column.text("kind"),
            Column.text("towards"),
            Column.integer("people"),
            Column.integer("vehicles"),
            Column.decimal("walkers_share"));
    for (SignalPlan.Link link : plan.links()) {
      boolean isRoad = link.kind() == SignalPlan.LinkKind.ROAD;
      Polyline line = Polyline.through(link.line());
      int total = (int) Math.round(link.total());
      double maxTotal =
          plan.links().stream()
              .filter(other -> (other.kind() == SignalPlan.LinkKind.ROAD) == isRoad)
              .mapToDouble(SignalPlan.Link::total)
              .max()
              .orElseThrow();
      rows.add(
          total + (isRoad ? 0 : 1e9),
          new Theme.Symbol(
              isRoad ? 1 : 0,
              (float) (0.6 * link.total() / maxTotal),
              line.pointAt(line.lengthMetres() / 2),
              "",
              Theme.NONE,
              Theme.NONE),
          link.line(),
          plan.links().indexOf(link) + 1,
          link.name(),
          Formatting.key(link.kind()),
          TrafficDescriptions.compass(Bearings.of(line.first(), line.last())),
          isRoad ? null : total,
          isRoad ? total : null,
          link.walkersShare());
    }
    return rows.build(
        "signal-flows",
        text("signals.flows"),
        text("signals.flows.about"),
        List.of(
            new Theme.LegendClass(WALKER_COLOUR, Theme.Fill.FLOW, text("signals.walkers")),
            new Theme.LegendClass(VEHICLE_COLOUR, Theme.Fill.FLOW, text("signals.vehicles"))));
  }

  /** The signal timings: one row for each green period within the planning window. */
  public static Table timings(SignalPlan plan) {
    return new Table(
        "signal-timings",
        Table.GeometryType.NONE,
        List.of(
            Column.text("signal"),
            Column.integer("cycle"),
            Column.integer("phase"),
            Column.text("movements"),
            Column.integer("start_s"),
            Column.integer("green_s"),
            Column.integer("all_red_s")),
        plan.signals().stream()
            .flatMap(
                sheet ->
                    sheet.greens(plan.task().windowSeconds()).stream()
                        .filter(
                            green ->
                                green.start() + green.length() > 0
                                    && green.start() < plan.task().windowSeconds())
                        .map(
                            green -> {
                              Phase phase = sheet.signal().phases().get(green.phase());
                              return Table.Row.of(
                                  List.of(),
                                  sheet.signal().name(),
                                  green.cycle() + 1,
                                  green.phase() + 1,
                                  TrafficDescriptions.movements(phase, sheet.signal()),
                                  Math.max(0, green.start()),
                                  green.length() + Math.min(0, green.start()),
                                  phase.clearanceSeconds());
                            }))
            .toList());
  }

  /**
   * The flow on each walkway and road in each time interval. Intervals without flow are left out.
   */
  public static Table flowsByInterval(SignalPlan plan) {
    return new Table(
        "signal-intervals",
        Table.GeometryType.NONE,
        List.of(
            Column.integer("link_id"),
            Column.text("kind"),
            Column.integer("start_s"),
            Column.decimal("flow")),
        IntStream.range(0, plan.links().size())
            .boxed()
            .flatMap(
                id -> {
                  SignalPlan.Link link = plan.links().get(id);
                  return IntStream.range(0, link.flow().size())
                      .filter(interval -> link.flow().get(interval) > 0)
                      .mapToObj(
                          interval ->
                              Table.Row.of(
                                  List.of(),
                                  id + 1,
                                  Formatting.key(link.kind()),
                                  interval * plan.intervalSeconds(),
                                  link.flow().get(interval)));
                })
            .toList());
  }

  /** The people and vehicles at each boarding place and each exit. */
  public static Table places(SignalPlan plan) {
    return new Table(
        "signal-places",
        Table.GeometryType.POINT,
        List.of(Column.text("place"), Column.integer("people"), Column.integer("vehicles")),
        Stream.concat(plan.boardings().stream(), plan.exits().stream())
            .map(
                flow ->
                    Table.Row.of(
                        List.of(flow.place()),
                        flow.name(),
                        (int) Math.round(SignalPlan.sum(flow.people())),
                        (int) Math.round(SignalPlan.sum(flow.vehicles()))))
            .toList());
  }

  public static Table variants(SignalPlan plan) {
    return new Table(
        "signal-results",
        Table.GeometryType.NONE,
        List.of(
            Column.text("plan"),
            Column.integer("people"),
            Column.integer("vehicles"),
            Column.decimal("buses_percent"),
            Column.decimal("in_buses_percent")),
        plan.variants().stream()
            .map(
                variant ->
                    Table.Row.of(
                        List.of(),
                        "variant-" + variantName(plan.task(), variant.kind()),
                        (int) Math.round(variant.people()),
                        (int) Math.round(variant.vehicles()),
                        100 * variant.buses() / Math.max(1e-9, variant.vehicles()),
                        100 * variant.peopleInBuses() / Math.max(1e-9, variant.people())))
            .toList());
  }

  private static String variantName(SignalSetup.Task task, SignalPlan.VariantKind difference) {
    return switch (difference) {
      case OTHER_CONTROL -> task.control() == SignalSetup.Control.DYNAMIC ? "pre-timed" : "dynamic";
      case OTHER_GOAL -> task.goal() == SignalSetup.Goal.PEOPLE ? "vehicles" : "people";
      default -> Formatting.key(difference);
    };
  }
}
