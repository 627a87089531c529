package highground.rendering.map.layers;

import highground.formats.writing.Table;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Picture;
import highground.rendering.map.scene.Selection;
import highground.rendering.map.scene.Viewport;
import highground.rendering.theme.Theme;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.TexturePaint;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Draws a theme, and finds its rows by place. */
public final class ThemeLayer {
  private static final int MOST_LABELS = 25;

  private final Theme theme;
  private final Table table;

  public ThemeLayer(Theme theme) {
    this.theme = theme;
    table = theme.table();
  }

  public boolean liesUnderStreets() {
    return table.form() == Table.Form.POLYGON;
  }

  /** The first rows come last, and so lie on top. */
  public void draw(Picture picture, Viewport view, Palette palette) {
    Graphics2D graphics = picture.graphics();
    if (theme.hasArrows()) {
      ArrowLayer.draw(graphics, theme, view, palette);
      graphics.dispose();
      return;
    }
    if (FlowLayer.draws(theme)) {
      FlowLayer.draw(graphics, theme, view, palette);
      graphics.dispose();
      return;
    }
    Map<Integer, Stamp> stamps = new HashMap<>();
    Stamp cross = Stamp.cross(view, 2.4 * view.density(), palette.paper());
    Stamp ring = Stamp.ring(view, 2.4 * view.density(), palette.paper());
    long dots = table.rows().stream().mapToLong(row -> row.points().size()).sum();
    for (int row = table.rows().size() - 1; row >= 0; row--) {
      Theme.Mark mark = theme.marks().get(row);
      Theme.Shade shade = theme.shades().get(mark.shade());
      List<Point> points = table.rows().get(row).points();
      switch (table.form()) {
        case POLYGON ->
            fill(
                graphics,
                Marks.path(Polyline.through(points), view),
                shade,
                view.density(),
                palette);
        case LINE ->
            SketchLayer.stroke(
                graphics,
                Marks.path(Polyline.through(points), view),
                new Color(palette.of(shade)),
                (1.4 + 6 * mark.weight()) * view.density(),
                false);
        default -> {
          Stamp stamp =
              shade.fill() == Theme.Fill.CROSSED
                  ? cross
                  : shade.fill() == Theme.Fill.EMPTY
                      ? ring
                      : stamps.computeIfAbsent(
                          Math.round(20 * mark.weight()),
                          size ->
                              Stamp.dot(
                                  view,
                                  size == 0
                                      ? CrowdLayer.radius(view, (int) dots) * 1.15
                                      : (1.8 + size / 2.5) * view.density(),
                                  size == 0 ? palette.street() : palette.paper()));
          points.forEach(
              point ->
                  stamp.press(
                      picture.pixels(),
                      view.column(point.x()),
                      view.row(point.y()),
                      palette.of(shade)));
        }
      }
    }
    graphics.dispose();
  }

  /** Also draws the legend's samples. */
  public static void fill(
      Graphics2D graphics, Shape shape, Theme.Shade shade, double unit, Palette palette) {
    Color colour = new Color(palette.of(shade));
    if (shade.fill() == Theme.Fill.SOLID) {
      graphics.setColor(Marks.colour(palette.of(shade), 0.85));
      graphics.fill(shape);
    } else if (shade.fill() != Theme.Fill.EMPTY) {
      graphics.setPaint(hatching(shade, (int) Math.round(7 * unit), palette));
      graphics.fill(shape);
    }
    SketchLayer.stroke(
        graphics,
        shape,
        shade.fill() == Theme.Fill.SOLID ? Marks.colour(palette.paper(), 0.6) : colour,
        (shade.fill() == Theme.Fill.SOLID ? 0.6 : 1) * unit,
        false);
  }

  private static TexturePaint hatching(Theme.Shade shade, int size, Palette palette) {
    Picture tile = new Picture(size, size);
    for (int pixel = 0; pixel < size * size; pixel++) {
      boolean rises =
          (pixel % size + pixel / size) % size < size / 3 && shade.fill() != Theme.Fill.FALLING;
      boolean falls =
          Math.floorMod(pixel % size - pixel / size, size) < size / 3
              && shade.fill() != Theme.Fill.RISING;
      tile.pixels()[pixel] = 0xff000000 | (rises || falls ? palette.of(shade) : palette.paper());
    }
    return new TexturePaint(tile.image(), new Rectangle2D.Double(0, 0, size, size));
  }

  public void label(Marks marks, Viewport view, Palette palette) {
    if (theme.hasArrows()) {
      ArrowLayer.label(marks, theme, view, palette);
    }
    if (theme.hasArrows() || FlowLayer.draws(theme)) {
      return;
    }
    theme.marks().stream()
        .filter(mark -> !mark.label().isEmpty())
        .limit(MOST_LABELS)
        .forEach(
            mark -> {
              if (table.form() == Table.Form.POINTS) {
                marks.disc(mark.place(), palette.of(theme.shades().get(mark.shade())));
              }
              marks.label(mark.label(), mark.place(), 10 * view.density(), palette.ink());
            });
  }

  /** {@link Selection#NONE} if there is none in reach. */
  public int rowAt(Point place, double reachMetres) {
    int found = Selection.NONE;
    double least = reachMetres;
    for (int row = 0; row < table.rows().size(); row++) {
      List<Point> points = table.rows().get(row).points();
      double metres =
          switch (table.form()) {
            case POLYGON -> Polyline.through(points).encloses(place) ? 0 : Double.POSITIVE_INFINITY;
            case LINE -> Polyline.through(points).distanceMetres(place);
            default -> nearestMetres(points, place, least);
          };
      if (metres < least) {
        least = metres;
        found = row;
      }
    }
    return found;
  }

  private static double nearestMetres(List<Point> points, Point place, double withinMetres) {
    double least = withinMetres;
    for (Point point : points) {
      if (Math.abs(point.x() - place.x()) < least) {
        least = Math.min(least, point.distanceMetres(place));
      }
    }
    return least;
  }
}
