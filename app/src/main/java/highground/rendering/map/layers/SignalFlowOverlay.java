package highground.rendering.map.layers;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Table;
import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.optimisation.signals.SignalPlan;
import highground.rendering.map.scene.Overlay;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Viewport;
import highground.rendering.theme.Theme;
import highground.rendering.theme.traffic.SignalThemes;
import java.awt.Graphics2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Draws the flows of walkers and vehicles in a signal plan at one moment. A wider line is a larger
 * flow.
 */
public final class SignalFlowOverlay implements Overlay {
  private static final double MAX_WIDTH_PIXELS = 7;

  /** A walkway is drawn at least this far from its road, so that it does not hide the road. */
  private static final double WALKWAY_OFFSET_PIXELS = 6;

  private final SignalPlan plan;
  private final Map<Boolean, Double> maxFlowByIsRoad;

  public SignalFlowOverlay(SignalPlan plan) {
    this.plan = plan;
    maxFlowByIsRoad =
        plan.links().stream()
            .collect(
                Collectors.toMap(
                    SignalFlowOverlay::isRoad, link -> Collections.max(link.flow()), Math::max));
  }

  private static boolean isRoad(SignalPlan.Link link) {
    return link.kind() == SignalPlan.LinkKind.ROAD;
  }

  @Override
  public void drawAt(Graphics2D graphics, Viewport view, Palette palette, double seconds) {
    for (SignalPlan.Link link :
        plan.links().stream()
            .sorted(Comparator.comparing(SignalFlowOverlay::isRoad).reversed())
            .toList()) {
      double flow =
          link.flow()
              .get(Math.min(link.flow().size() - 1, (int) (seconds / plan.intervalSeconds())));
      int colour = palette.colourOf(legend().get(isRoad(link) ? 1 : 0).getKey());
      FlowLayer.drawLine(
          graphics,
          lineOf(link, view),
          view,
          MarkerLayer.withOpacity(colour, flow > 0 ? 1 : 0.3),
          1
              + MAX_WIDTH_PIXELS
                  * flow
                  / maxFlowByIsRoad.getOrDefault(isRoad(link), 1.0)
                  * (isRoad(link) ? 0.7 : 1),
          0.55);
    }
  }

  /**
   * The line to draw for a link. A walkway that is too close to a road of the plan is moved away
   * from that road.
   */
  private Polyline lineOf(SignalPlan.Link link, Viewport view) {
    Polyline line = Polyline.through(link.line());
    Point middle = line.pointAt(line.lengthMetres() / 2);
    double minOffsetMetres = WALKWAY_OFFSET_PIXELS * view.pixelRatio() * view.metresPerPixel();
    return link.kind() != SignalPlan.LinkKind.WALKWAY
        ? line
        : plan.links().stream()
            .filter(SignalFlowOverlay::isRoad)
            .map(road -> Polyline.through(road.line()))
            .map(road -> road.pointAt(road.nearestAlongMetres(middle)))
            .filter(nearestOnRoad -> nearestOnRoad.distanceMetres(middle) < minOffsetMetres)
            .findFirst()
            .map(
                nearestOnRoad ->
                    Bearings.offsetLine(
                        line,
                        (minOffsetMetres - nearestOnRoad.distanceMetres(middle))
                            * Math.signum(
                                Bearings.turnDegrees(
                                    Bearings.along(line, line.lengthMetres() / 2),
                                    Bearings.of(nearestOnRoad, middle)))))
            .orElse(line);
  }

  @Override
  public List<Map.Entry<Theme.LegendClass, Table.GeometryType>> legend() {
    return List.of(
        Map.entry(
            new Theme.LegendClass(
                SignalThemes.WALKER_COLOUR, Theme.Fill.FLOW, text("signals.walkersNow")),
            Table.GeometryType.LINE),
        Map.entry(
            new Theme.LegendClass(
                SignalThemes.VEHICLE_COLOUR, Theme.Fill.FLOW, text("signals.vehiclesNow")),
            Table.GeometryType.LINE));
  }
}
