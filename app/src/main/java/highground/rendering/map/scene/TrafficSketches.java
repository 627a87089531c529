package highground.rendering.map.scene;

import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.traffic.LaneSetup;
import highground.model.traffic.SignalSetup;
import highground.optimisation.lanes.LanePlan;
import highground.simulation.automaton.CloseUpSite;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The outlines and marks of a district, a zone and a close-up. */
public final class TrafficSketches {
  private TrafficSketches() {}

  private static Sketch of(@Nullable Ring outline, Stream<Sketch.Element> marks) {
    return Sketch.of(
        Stream.concat(
                Stream.ofNullable(outline)
                    .map(ring -> new Sketch.Element(Sketch.Style.OUTLINE, ring.line().points())),
                marks)
            .toList());
  }

  private static Sketch.Element mark(Sketch.Style style, Point place, String name) {
    return new Sketch.Element(style, List.of(place), name);
  }

  private static Stream<Sketch.Element> exits(List<Point> places) {
    return IntStream.range(0, places.size())
        .mapToObj(i -> mark(Sketch.Style.EXIT, places.get(i), "Exit " + (i + 1)));
  }

  /**
   * A district's outline and exits. If the user marked no exits, it shows the exits that the plan
   * found.
   */
  public static Sketch of(LaneSetup setup, @Nullable LanePlan plan) {
    return of(
        setup.outline(),
        plan == null || !setup.exits().isEmpty()
            ? exits(setup.exits())
            : plan.exits().stream()
                .map(exit -> mark(Sketch.Style.EXIT, exit.place(), exit.name())));
  }

  public static Sketch of(SignalSetup setup) {
    return of(
        setup.outline(),
        Stream.of(
                setup.venues().stream()
                    .map(venue -> mark(Sketch.Style.VENUE, venue.place(), venue.name())),
                setup.connections().stream()
                    .map(
                        each ->
                            mark(
                                each.kind() == SignalSetup.ConnectionKind.STOP
                                    ? Sketch.Style.STOP
                                    : Sketch.Style.CAR_PARK,
                                each.place(),
                                each.name())),
                setup.signals().stream()
                    .map(signal -> mark(Sketch.Style.SIGNAL, signal.place(), signal.name())),
                exits(setup.exits()))
            .flatMap(Function.identity()));
  }

  public static Sketch of(CloseUpSite site) {
    return of(
        null,
        site.gates().stream().map(gate -> mark(Sketch.Style.GATE, gate.place(), gate.name())));
  }
}
