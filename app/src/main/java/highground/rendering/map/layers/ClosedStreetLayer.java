package highground.rendering.map.layers;

import highground.model.geometry.Point;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.Restriction;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Sketch;
import highground.rendering.map.scene.Viewport;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.stream.IntStream;

/** Draws what is closed to walkers: a dashed line on a street, and a sign at a gate or a wall. */
public final class ClosedStreetLayer {
  /** From further away than this, a sign shrinks to a dot, so that signs do not hide the town. */
  private static final double SIGN_METRES_PER_PIXEL = 3;

  private final List<Link> streets;
  private final List<Point> barriers;

  public ClosedStreetLayer(Network network) {
    List<Link> closed =
        IntStream.range(0, network.linkCount())
            .filter(network::representsStreet)
            .mapToObj(network::link)
            .filter(link -> !link.isWalkable())
            .toList();
    streets = closed.stream().filter(link -> !isBarrier(link)).toList();
    barriers =
        closed.stream()
            .filter(ClosedStreetLayer::isBarrier)
            .map(link -> link.pointAt(0.5))
            .toList();
  }

  private static boolean isBarrier(Link link) {
    return link.restriction().cause() == Restriction.Cause.GATE
        || link.restriction().cause() == Restriction.Cause.BARRIER;
  }

  public boolean hasStreets() {
    return !streets.isEmpty();
  }

  public boolean hasBarriers() {
    return !barriers.isEmpty();
  }

  public void draw(Graphics2D graphics, Viewport view, Palette palette) {
    double pixelRatio = view.pixelRatio();
    for (Link street : streets) {
      if (view.shows(street.shape().first())
          || view.shows(street.shape().last())
          || view.shows(street.pointAt(0.5))) {
        drawStreet(graphics, MarkerLayer.screenPath(street.shape(), view), palette, pixelRatio);
      }
    }
    double scale =
        pixelRatio * (view.metresPerPixel() * pixelRatio < SIGN_METRES_PER_PIXEL ? 0.7 : 0.3);
    barriers.stream()
        .filter(view::shows)
        .forEach(
            place ->
                drawBarrier(graphics, view.column(place.x()), view.row(place.y()), palette, scale));
  }

  public static void drawStreet(
      Graphics2D graphics, Shape line, Palette palette, double pixelRatio) {
    SketchLayer.stroke(
        graphics, line, new Color(palette.colourOf(Sketch.Style.CLOSED)), 1.3 * pixelRatio, true);
  }

  public static void drawBarrier(
      Graphics2D graphics, double x, double y, Palette palette, double scale) {
    SketchLayer.drawNoEntrySign(
        graphics,
        new Ellipse2D.Double(x - 7 * scale, y - 7 * scale, 14 * scale, 14 * scale),
        new Color(palette.colourOf(Sketch.Style.CLOSED)),
        scale);
  }
}
