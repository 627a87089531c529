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

/** Draws a {@link Theme} on the map, and finds the row of the theme that lies at a place. */
public final class ThemeLayer {
  private static final int MAX_LABELS = 25;

  private final Theme theme;
  private final Table table;

  public ThemeLayer(Theme theme) {
    this.theme = theme;
    table = theme.table();
  }

  public boolean liesUnderStreets() {
    return table.form() == Table.Form.POLYGON;
  }

  /** Draws the rows in reverse order, so that the first rows lie on top. */
  public void draw(Picture picture, Viewport view, Palette palette) {
    Graphics2D graphics = picture.graphics();
    if (theme.hasArrows()) {
      SignpostLayer.draw(graphics, theme, view, palette);
      graphics.dispose();
      return;
    }
    if (FlowLayer.appliesTo(theme)) {
      FlowLayer.draw(graphics, theme, view, palette);
      graphics.dispose();
      return;
    }
    Map<Integer, Sprite> dotsBySize = new HashMap<>();
    Sprite cross = Sprite.cross(view, 2.4 * view.density(), palette.paper());
    Sprite ring = Sprite.ring(view, 2.4 * view.density(), palette.paper());
    long pointCount = table.rows().stream().mapToLong(row -> row.points().size()).sum();
    for (int row = table.rows().size() - 1; row >= 0; row--) {
      Theme.Mark symbol = theme.marks().get(row);
      Theme.Shade legendClass = theme.shades().get(symbol.shade());
      List<Point> points = table.rows().get(row).points();
      switch (table.form()) {
        case POLYGON ->
            fillArea(
                graphics,
                Marks.path(Polyline.through(points), view),
                legendClass,
                view.density(),
                palette);
        case LINE ->
            SketchLayer.stroke(
                graphics,
                Marks.path(Polyline.through(points), view),
                new Color(palette.of(legendClass)),
                (1.4 + 6 * symbol.weight()) * view.density(),
                false);
        default -> {
          Sprite sprite =
              legendClass.fill() == Theme.Fill.CROSSED
                  ? cross
                  : legendClass.fill() == Theme.Fill.EMPTY
                      ? ring
                      : dotsBySize.computeIfAbsent(
                          Math.round(20 * symbol.weight()),
                          size ->
                              Sprite.dot(
                                  view,
                                  size == 0
                                      ? CrowdLayer.dotRadiusPixels(view, (int) pointCount) * 1.15
                                      : (1.8 + size / 2.5) * view.density(),
                                  size == 0 ? palette.street() : palette.paper()));
          points.forEach(
              point ->
                  sprite.drawAt(
                      picture.pixels(),
                      view.column(point.x()),
                      view.row(point.y()),
                      palette.of(legendClass)));
        }
      }
    }
    graphics.dispose();
  }

  /**
   * Fills and outlines an area in the style of a legend class. The legend draws its samples with
   * this method too.
   */
  public static void fillArea(
      Graphics2D graphics,
      Shape shape,
      Theme.Shade legendClass,
      double pixelRatio,
      Palette palette) {
    Color colour = new Color(palette.of(legendClass));
    if (legendClass.fill() == Theme.Fill.SOLID) {
      graphics.setColor(Marks.colour(palette.of(legendClass), 0.85));
      graphics.fill(shape);
    } else if (legendClass.fill() != Theme.Fill.EMPTY) {
      graphics.setPaint(hatching(legendClass, (int) Math.round(7 * pixelRatio), palette));
      graphics.fill(shape);
    }
    SketchLayer.stroke(
        graphics,
        shape,
        legendClass.fill() == Theme.Fill.SOLID ? Marks.colour(palette.paper(), 0.6) : colour,
        (legendClass.fill() == Theme.Fill.SOLID ? 0.6 : 1) * pixelRatio,
        false);
  }

  private static TexturePaint hatching(Theme.Shade legendClass, int size, Palette palette) {
    Picture tile = new Picture(size, size);
    for (int pixel = 0; pixel < size * size; pixel++) {
      boolean rises =
          (pixel % size + pixel / size) % size < size / 3
              && legendClass.fill() != Theme.Fill.FALLING;
      boolean falls =
          Math.floorMod(pixel % size - pixel / size, size) < size / 3
              && legendClass.fill() != Theme.Fill.RISING;
      tile.pixels()[pixel] =
          0xff000000 | (rises || falls ? palette.of(legendClass) : palette.paper());
    }
    return new TexturePaint(tile.image(), new Rectangle2D.Double(0, 0, size, size));
  }

  public void drawLabels(Marks markers, Viewport view, Palette palette) {
    if (theme.hasArrows()) {
      SignpostLayer.drawLabels(markers, theme, view, palette);
    }
    if (theme.hasArrows() || FlowLayer.appliesTo(theme)) {
      return;
    }
    theme.marks().stream()
        .filter(symbol -> !symbol.label().isEmpty())
        .limit(MAX_LABELS)
        .forEach(
            symbol -> {
              if (table.form() == Table.Form.POINTS) {
                markers.drawDisc(symbol.place(), palette.of(theme.shades().get(symbol.shade())));
              }
              markers.drawLabel(symbol.label(), symbol.place(), 10 * view.density(), palette.ink());
            });
  }

  /** The row nearest to a place; {@link Selection#NONE} if no row is within the tolerance. */
  public int rowAt(Point place, double toleranceMetres) {
    int found = Selection.NONE;
    double smallestMetres = toleranceMetres;
    for (int row = 0; row < table.rows().size(); row++) {
      List<Point> points = table.rows().get(row).points();
      double metres =
          switch (table.form()) {
            case POLYGON -> Polyline.through(points).encloses(place) ? 0 : Double.POSITIVE_INFINITY;
            case LINE -> Polyline.through(points).distanceMetres(place);
            default -> nearestMetres(points, place, smallestMetres);
          };
      if (metres < smallestMetres) {
        smallestMetres = metres;
        found = row;
      }
    }
    return found;
  }

  private static double nearestMetres(List<Point> points, Point place, double withinMetres) {
    double smallestMetres = withinMetres;
    for (Point point : points) {
      if (Math.abs(point.x() - place.x()) < smallestMetres) {
        smallestMetres = Math.min(smallestMetres, point.distanceMetres(place));
      }
    }
    return smallestMetres;
  }
}
