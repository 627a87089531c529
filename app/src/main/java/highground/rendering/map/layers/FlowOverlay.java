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
import highground.rendering.theme.SignalThemes;
import highground.rendering.theme.Theme;
import java.awt.Graphics2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A signal plan's walkers and vehicles over time. */
public final class FlowOverlay implements Overlay {
  private static final double WIDEST_PIXELS = 7;

  /** Walkways are drawn at least this far from their road, which they would otherwise hide. */
  private static final double BESIDE_PIXELS = 6;

  private final SignalPlan plan;
  private final Map<Boolean, Double> greatest;

  public FlowOverlay(SignalPlan plan) {
    this.plan = plan;
    greatest =
        plan.links().stream()
            .collect(
                Collectors.toMap(
                    FlowOverlay::isRoad, link -> Collections.max(link.flow()), Math::max));
  }

  private static boolean isRoad(SignalPlan.Link link) {
    return link.kind() == SignalPlan.Kind.ROAD;
  }

  @Override
  public void drawMoment(Graphics2D graphics, Viewport view, Palette palette, double seconds) {
    for (SignalPlan.Link link :
        plan.links().stream()
            .sorted(Comparator.comparing(FlowOverlay::isRoad).reversed())
            .toList()) {
      double flow =
          link.flow()
              .get(Math.min(link.flow().size() - 1, (int) (seconds / plan.intervalSeconds())));
      int colour = palette.of(key().get(isRoad(link) ? 1 : 0).getKey());
      FlowLayer.draw(
          graphics,
          lineOf(link, view),
          view,
          Marks.colour(colour, flow > 0 ? 1 : 0.3),
          1
              + WIDEST_PIXELS
                  * flow
                  / greatest.getOrDefault(isRoad(link), 1.0)
                  * (isRoad(link) ? 0.7 : 1),
          0.55);
    }
  }

  /** A pavement moves further out on its side of a road that is used too. */
  private Polyline lineOf(SignalPlan.Link link, Viewport view) {
    Polyline line = Polyline.through(link.line());
    Point middle = line.pointAt(line.lengthMetres() / 2);
    double wanted = BESIDE_PIXELS * view.density() * view.metresPerPixel();
    return link.kind() != SignalPlan.Kind.WALKWAY
        ? line
        : plan.links().stream()
            .filter(FlowOverlay::isRoad)
            .map(road -> Polyline.through(road.line()))
            .map(road -> road.pointAt(road.nearestAlongMetres(middle)))
            .filter(near -> near.distanceMetres(middle) < wanted)
            .findFirst()
            .map(
                near ->
                    Bearings.beside(
                        line,
                        (wanted - near.distanceMetres(middle))
                            * Math.signum(
                                Bearings.turn(
                                    Bearings.along(line, line.lengthMetres() / 2),
                                    Bearings.of(near, middle)))))
            .orElse(line);
  }

  @Override
  public List<Map.Entry<Theme.Shade, Table.Form>> key() {
    return List.of(
        Map.entry(
            new Theme.Shade(SignalThemes.WALKERS, Theme.Fill.FLOW, text("signals.walkersNow")),
            Table.Form.LINE),
        Map.entry(
            new Theme.Shade(SignalThemes.VEHICLES, Theme.Fill.FLOW, text("signals.vehiclesNow")),
            Table.Form.LINE));
  }
}
