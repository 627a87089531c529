package highground.rendering.map.layers;

import static highground.rendering.text.Texts.text;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Sketch;
import highground.rendering.map.scene.Viewport;
import highground.rendering.text.Words;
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

/** Draws a sketch. */
public final class SketchLayer {
  private SketchLayer() {}

  static void drawOutlines(Graphics2D graphics, Viewport view, Palette palette, Sketch sketch) {
    sketch
        .outlines()
        .forEach(
            ring ->
                stroke(
                    graphics,
                    Marks.path(ring, view),
                    Marks.colour(palette.queue(), 0.5),
                    view.density(),
                    false));
  }

  public static void draw(
      Graphics2D graphics, Viewport view, Palette palette, Sketch sketch, Marks marks) {
    double unit = view.density();
    for (Sketch.Figure figure : sketch.figures()) {
      List<Point> points = figure.points();
      Shape shape =
          points.size() > 1
              ? Marks.path(Polyline.through(points), view)
              : marks.circle(
                  points.get(0), (figure.style() == Sketch.Style.DEAD_END ? 2.5 : 7) * unit);
      Color colour = new Color(palette.of(figure.style()));
      switch (figure.style()) {
        case DEAD_END -> stroke(graphics, shape, colour, 1.2 * unit, false);
        case BRIDGE -> stroke(graphics, shape, colour, 3 * unit, false);
        case CLOSED -> noEntry(graphics, shape, colour, unit);
        case RACER -> {
          stroke(graphics, shape, colour, 9 * unit, false);
          graphics.setColor(new Color(palette.selection()));
          graphics.fill(shape);
        }
        case EXIT, VENUE, CAR_PARK, STOP, SIGNAL ->
            badge(graphics, marks.circle(points.get(0), 8 * unit), figure.style(), palette);
        case GATE ->
            badge(graphics, marks.circle(points.get(0), 3 * unit), figure.style(), palette);
        case ZONE, OUTLINE, DRAFT -> {
          stroke(graphics, shape, new Color(palette.paper()), 4 * unit, false);
          stroke(graphics, shape, colour, 2 * unit, true);
        }
        case CHANGED, NEW, ROUTE -> {
          stroke(graphics, shape, new Color(palette.paper()), 5.5 * unit, false);
          stroke(graphics, shape, colour, 3 * unit, false);
        }
      }
      if (!figure.label().isEmpty()) {
        marks.label(
            figure.label(),
            figure.style() == Sketch.Style.ZONE
                ? Collections.max(points, Comparator.comparingDouble(Point::y))
                : points.get(points.size() / 2),
            (figure.style() == Sketch.Style.GATE ? 4 : 10) * unit,
            colour.getRGB());
      }
    }
  }

  /** A disc with a letter, so that kinds of place differ by more than colour. */
  public static void badge(Graphics2D graphics, Shape disc, Sketch.Style style, Palette palette) {
    Rectangle2D box = disc.getBounds2D();
    graphics.setColor(new Color(palette.of(style)));
    graphics.fill(disc);
    stroke(graphics, disc, new Color(palette.paper()), box.getWidth() / 12, false);
    if (style != Sketch.Style.GATE) {
      centred(
          graphics,
          text("badge." + Words.key(style)),
          box.getCenterX(),
          box.getCenterY(),
          0.68 * box.getWidth());
    }
  }

  /** In the present colour. */
  public static void centred(Graphics2D graphics, String words, double x, double y, double size) {
    Shape letters =
        new Font(Font.SANS_SERIF, Font.BOLD, 1)
            .deriveFont((float) size)
            .createGlyphVector(graphics.getFontRenderContext(), words)
            .getOutline();
    Rectangle2D box = letters.getBounds2D();
    graphics.fill(
        AffineTransform.getTranslateInstance(x - box.getCenterX(), y - box.getCenterY())
            .createTransformedShape(letters));
  }

  public static void noEntry(Graphics2D graphics, Shape disc, Color colour, double unit) {
    graphics.setColor(colour);
    graphics.fill(disc);
    stroke(graphics, disc, Color.WHITE, 1.2 * unit, false);
    Rectangle2D box = disc.getBounds2D();
    graphics.fill(
        new Rectangle2D.Double(
            box.getCenterX() - 4.5 * unit, box.getCenterY() - 1.3 * unit, 9 * unit, 2.6 * unit));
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
    // Dashing a line that runs far out of the picture would take for ever.
    if (!dashed || shape.getBounds2D().getWidth() + shape.getBounds2D().getHeight() < 1e5) {
      graphics.draw(shape);
    }
  }
}
