package highground.rendering.map.layers;

import static highground.rendering.text.Texts.text;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Sketch;
import highground.rendering.map.scene.Viewport;
import highground.rendering.text.Formatting;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Draws the elements of a {@link Sketch}. Legends and diagrams use the same methods for their
 * symbols.
 */
public final class SketchLayer {
  private SketchLayer() {}

  static void drawOutlines(Graphics2D graphics, Viewport view, Palette palette, Sketch sketch) {
    sketch
        .outlines()
        .forEach(
            ring ->
                stroke(
                    graphics,
                    MarkerLayer.screenPath(ring, view),
                    MarkerLayer.withOpacity(palette.queue(), 0.5),
                    view.pixelRatio(),
                    false));
  }

  public static void draw(
      Graphics2D graphics, Viewport view, Palette palette, Sketch sketch, MarkerLayer markers) {
    double pixelRatio = view.pixelRatio();
    for (Sketch.Element element : sketch.elements()) {
      List<Point> points = element.points();
      Shape shape =
          points.size() > 1
              ? MarkerLayer.screenPath(Polyline.through(points), view)
              : markers.circle(
                  points.get(0), (element.style() == Sketch.Style.DEAD_END ? 2.5 : 7) * pixelRatio);
      Color colour = new Color(palette.colourOf(element.style()));
      switch (element.style()) {
        case DEAD_END -> stroke(graphics, shape, colour, 1.2 * pixelRatio, false);
        case BRIDGE -> stroke(graphics, shape, colour, 3 * pixelRatio, false);
        case CLOSED -> drawNoEntrySign(graphics, shape, colour, pixelRatio);
        case RACER -> {
          stroke(graphics, shape, colour, 9 * pixelRatio, false);
          graphics.setColor(new Color(palette.selection()));
          graphics.fill(shape);
        }
        case EXIT, VENUE, CAR_PARK, STOP, SIGNAL, DOUBT, CONFIRMED ->
            drawBadge(
                graphics, markers.circle(points.get(0), 8 * pixelRatio), element.style(), palette);
        case GATE ->
            drawBadge(
                graphics, markers.circle(points.get(0), 3 * pixelRatio), element.style(), palette);
        case ZONE, OUTLINE, DRAFT, DOUBTFUL_GROUND -> {
          stroke(graphics, shape, new Color(palette.background()), 4 * pixelRatio, false);
          stroke(graphics, shape, colour, 2 * pixelRatio, true);
        }
        case CHANGED, NEW, ROUTE -> {
          stroke(graphics, shape, new Color(palette.background()), 5.5 * pixelRatio, false);
          stroke(graphics, shape, colour, 3 * pixelRatio, false);
        }
      }
      if (!element.label().isEmpty()) {
        markers.drawLabel(
            element.label(),
            element.style() == Sketch.Style.ZONE
                ? Collections.max(points, Comparator.comparingDouble(Point::y))
                : points.get(points.size() / 2),
            (element.style() == Sketch.Style.GATE ? 4 : 10) * pixelRatio,
            colour.getRGB());
      }
    }
  }

  /** Draws a disc with a letter, so that kinds of place differ by more than colour. */
  public static void drawBadge(
      Graphics2D graphics, Shape disc, Sketch.Style style, Palette palette) {
    Rectangle2D box = disc.getBounds2D();
    graphics.setColor(new Color(palette.colourOf(style)));
    graphics.fill(disc);
    stroke(graphics, disc, new Color(palette.background()), box.getWidth() / 12, false);
    if (style != Sketch.Style.GATE) {
      drawCentredText(
          graphics,
          text("badge." + Formatting.key(style)),
          box.getCenterX(),
          box.getCenterY(),
          0.68 * box.getWidth());
    }
  }

  /** Draws centred text in the current colour of {@code graphics}. */
  public static void drawCentredText(
      Graphics2D graphics, String label, double x, double y, double size) {
    Shape letters =
        new Font(Font.SANS_SERIF, Font.BOLD, 1)
            .deriveFont((float) size)
            .createGlyphVector(graphics.getFontRenderContext(), label)
            .getOutline();
    Rectangle2D box = letters.getBounds2D();
    graphics.fill(
        AffineTransform.getTranslateInstance(x - box.getCenterX(), y - box.getCenterY())
            .createTransformedShape(letters));
  }

  public static void drawNoEntrySign(
      Graphics2D graphics, Shape disc, Color colour, double pixelRatio) {
    graphics.setColor(colour);
    graphics.fill(disc);
    stroke(graphics, disc, Color.WHITE, 1.2 * pixelRatio, false);
    Rectangle2D box = disc.getBounds2D();
    graphics.fill(
        new Rectangle2D.Double(
            box.getCenterX() - 4.5 * pixelRatio,
            box.getCenterY() - 1.3 * pixelRatio,
            9 * pixelRatio,
            2.6 * pixelRatio));
  }

  public static void stroke(
      Graphics2D graphics, Shape shape, Color colour, double width, boolean dashed) {
    graphics.setColor(colour);
    graphics.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_ROUND,
            BasicStroke.JOIN_ROUND,
            1,
            dashed ? new float[] {(float) (3 * width), (float) (2.5 * width)} : null,
            0));
    // Dashing a line that runs far outside the picture is very slow, so such a line is left out.
    if (!dashed || shape.getBounds2D().getWidth() + shape.getBounds2D().getHeight() < 1e5) {
      graphics.draw(shape);
    }
  }
}
