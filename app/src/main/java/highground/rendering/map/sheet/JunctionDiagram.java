package highground.rendering.map.sheet;

import static highground.rendering.text.Texts.text;

import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.optimisation.lanes.LanePlan;
import highground.rendering.map.layers.FlowLayer;
import highground.rendering.map.layers.MarkerLayer;
import highground.rendering.map.layers.SketchLayer;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Sketch;
import highground.rendering.map.scene.Viewport;
import highground.rendering.text.TrafficDescriptions;
import highground.rendering.theme.Theme;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Draws one junction of a lane plan, with north up. Each lane of each turning movement has an
 * arrow. Each street that must not be entered has a no-entry sign, and a closed street also has a
 * bar.
 */
public final class JunctionDiagram {
  /** The width of the diagram, in layout units. */
  public static final double WIDTH = 420;

  public static final double HEIGHT = 300;

  private static final double ARM_LENGTH = 112;
  private static final List<Integer> COLOURS = List.of(0x0072b2, 0xd55e00, 0x009e73, 0x7b4fa3);
  private static final Point CENTRE = new Point(0, 0);
  private static final Viewport VIEW = new Viewport(CENTRE, 1, (int) WIDTH, (int) HEIGHT, 1);

  private final LanePlan plan;
  private final LanePlan.Junction junction;
  private final double laneWidth;
  private final double junctionRadius;

  public JunctionDiagram(LanePlan plan, LanePlan.Junction junction) {
    this.plan = plan;
    this.junction = junction;
    int maxLanes = junction.arms().stream().mapToInt(LanePlan.Arm::lanes).max().orElseThrow();
    laneWidth = Math.min(17, 64.0 / maxLanes);
    junctionRadius = laneWidth * maxLanes / 2 + 14;
  }

  /**
   * A point on an arm, at a distance from the centre of the junction, and at a clockwise offset
   * from the centre line of the arm.
   */
  private Point pointOnArm(LanePlan.Arm arm, double outward, double clockwise) {
    return Bearings.pointAtBearing(
        Bearings.pointAtBearing(CENTRE, arm.bearingDegrees(), outward),
        arm.bearingDegrees() + 90,
        clockwise);
  }

  public void draw(Graphics2D graphics, Palette palette) {
    for (LanePlan.Arm arm : junction.arms()) {
      graphics.setColor(new Color(palette.faintForeground()));
      graphics.setStroke(
          new BasicStroke(
              (float) (laneWidth * arm.lanes()), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
      graphics.draw(
          MarkerLayer.screenPath(Polyline.between(CENTRE, pointOnArm(arm, ARM_LENGTH, 0)), VIEW));
    }
    graphics.fill(
        new Ellipse2D.Double(
            WIDTH / 2 - junctionRadius,
            HEIGHT / 2 - junctionRadius,
            2 * junctionRadius,
            2 * junctionRadius));
    junction.arms().forEach(arm -> drawArm(graphics, arm, palette));
    List<Integer> entryArms =
        junction.streams().stream().map(LanePlan.Stream::from).distinct().toList();
    for (LanePlan.Stream stream : junction.streams()) {
      Color colour =
          new Color(
              palette.colourOf(
                  new Theme.LegendClass(
                      COLOURS.get(entryArms.indexOf(stream.from()) % COLOURS.size()),
                      Theme.Fill.SOLID,
                      "")));
      IntStream.range(0, stream.lanes()).forEach(i -> drawLane(graphics, stream, i, colour));
    }
    graphics.setColor(new Color(palette.foreground()));
    FlowLayer.drawArrow(graphics, WIDTH - 14, 30, 0, 6);
    SketchLayer.drawCentredText(graphics, text("sheet.north"), WIDTH - 14, 13, 11);
  }

  private void drawArm(Graphics2D graphics, LanePlan.Arm arm, Palette palette) {
    double halfWidth = laneWidth * arm.lanes() / 2;
    for (int i = 1; i < arm.lanes(); i++) {
      SketchLayer.stroke(
          graphics,
          MarkerLayer.screenPath(
              Polyline.between(
                  pointOnArm(arm, junctionRadius, i * laneWidth - halfWidth),
                  pointOnArm(arm, ARM_LENGTH, i * laneWidth - halfWidth)),
              VIEW),
          new Color(palette.background()),
          1.2,
          true);
    }
    if (arm.barred()) {
      Point sign = pointOnArm(arm, junctionRadius + 8, halfWidth + 11);
      SketchLayer.drawNoEntrySign(
          graphics,
          new Ellipse2D.Double(VIEW.column(sign.x()) - 8, VIEW.row(sign.y()) - 8, 16, 16),
          new Color(palette.colourOf(Sketch.Style.CLOSED)),
          1.15);
      if (plan.streets().get(arm.street()).change() == LanePlan.Change.CLOSED) {
        SketchLayer.stroke(
            graphics,
            MarkerLayer.screenPath(
                Polyline.between(
                    pointOnArm(arm, junctionRadius + 8, -halfWidth),
                    pointOnArm(arm, junctionRadius + 8, halfWidth)),
                VIEW),
            new Color(palette.colourOf(Sketch.Style.CLOSED)),
            4,
            false);
      }
    }
    String name = TrafficDescriptions.street(plan, arm.street());
    boolean isHorizontal = Math.abs(Math.sin(Math.toRadians(arm.bearingDegrees()))) > 0.75;
    Point end = pointOnArm(arm, ARM_LENGTH + (isHorizontal ? 22 : 16), 0);
    graphics.setColor(new Color(palette.foreground()));
    SketchLayer.drawCentredText(
        graphics,
        name,
        VIEW.column(end.x()),
        VIEW.row(end.y()) - (isHorizontal ? halfWidth + 12 : 0),
        Math.min(12, 230.0 / name.length()));
  }

  /**
   * Draws one lane of a turning movement. The movements lie side by side, in the order of their
   * turns from the driver's right.
   */
  private void drawLane(Graphics2D graphics, LanePlan.Stream stream, int laneIndex, Color colour) {
    LanePlan.Arm from = junction.arms().get(stream.from());
    LanePlan.Arm to = junction.arms().get(stream.to());
    ToIntFunction<LanePlan.Stream> turnOrder =
        each -> Math.floorMod(each.from() - each.to(), junction.arms().size());
    ToIntFunction<Predicate<LanePlan.Stream>> lanesToTheRight =
        sharesArm ->
            laneIndex
                + junction.streams().stream()
                    .filter(
                        sharesArm.and(
                            each -> turnOrder.applyAsInt(each) < turnOrder.applyAsInt(stream)))
                    .mapToInt(LanePlan.Stream::lanes)
                    .sum();
    double entryOffset =
        laneWidth
            * (lanesToTheRight.applyAsInt(each -> each.from() == stream.from())
                + 0.5
                - from.lanes() / 2.0);
    double outward =
        laneWidth
            * (to.lanes() / 2.0
                - 0.5
                - Math.min(
                    to.lanes() - 1, lanesToTheRight.applyAsInt(each -> each.to() == stream.to())));
    Path2D path =
        MarkerLayer.screenPath(
            Polyline.between(
                pointOnArm(from, ARM_LENGTH - 4, entryOffset),
                pointOnArm(from, junctionRadius, entryOffset)),
            VIEW);
    Point a = pointOnArm(from, junctionRadius / 2.5, entryOffset);
    Point b = pointOnArm(to, junctionRadius / 2.5, outward);
    Point c = pointOnArm(to, junctionRadius, outward);
    Point end = pointOnArm(to, ARM_LENGTH - 12, outward);
    path.curveTo(
        VIEW.column(a.x()),
        VIEW.row(a.y()),
        VIEW.column(b.x()),
        VIEW.row(b.y()),
        VIEW.column(c.x()),
        VIEW.row(c.y()));
    path.lineTo(VIEW.column(end.x()), VIEW.row(end.y()));
    SketchLayer.stroke(graphics, path, colour, 3, false);
    FlowLayer.drawArrow(graphics, VIEW.column(end.x()), VIEW.row(end.y()), to.bearingDegrees(), 6);
  }
}
