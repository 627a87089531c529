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
    return table.geometryType() == Table.GeometryType.POLYGON;
  }

  /** Draws the rows in reverse order, so that the first rows lie on top. */
  public void draw(Picture picture, Viewport view, Palette palette) {
    Graphics2D graphics = picture.graphics();
    if (theme.hasSignposts()) {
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
    Sprite cross = Sprite.cross(view, 2.4 * view.pixelRatio(), palette.background());
    Sprite ring = Sprite.ring(view, 2.4 * view.pixelRatio(), palette.background());
    long pointCount = table.rows().stream().mapToLong(row -> row.points().size()).sum();
    for (int row = table.rows().size() - 1; row >= 0; row--) {
      Theme.Symbol symbol = theme.symbols().get(row);
      Theme.LegendClass legendClass = theme.legendClasses().get(symbol.classIndex());
      List<Point> points = table.rows().get(row).points();
      switch (table.geometryType()) {
        case POLYGON ->
            fillArea(
                graphics,
                MarkerLayer.screenPath(Polyline.through(points), view),
                legendClass,
                view.pixelRatio(),
                palette);
        case LINE ->
            SketchLayer.stroke(
                graphics,
                MarkerLayer.screenPath(Polyline.through(points), view),
                new Color(palette.colourOf(legendClass)),
                (1.4 + 6 * symbol.weight()) * view.pixelRatio(),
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
                                      : (1.8 + size / 2.5) * view.pixelRatio(),
                                  size == 0 ? palette.street() : palette.background()));
          points.forEach(
              point ->
                  sprite.drawAt(
                      picture.pixels(),
                      view.column(point.x()),
                      view.row(point.y()),
                      palette.colourOf(legendClass)));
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
      Theme.LegendClass legendClass,
      double pixelRatio,
      Palette palette) {
    Color colour = new Color(palette.colourOf(legendClass));
    if (legendClass.fill() == Theme.Fill.SOLID) {
      graphics.setColor(MarkerLayer.withOpacity(palette.colourOf(legendClass), 0.85));
      graphics.fill(shape);
    } else if (legendClass.fill() != Theme.Fill.EMPTY) {
      graphics.setPaint(hatching(legendClass, (int) Math.round(7 * pixelRatio), palette));
      graphics.fill(shape);
    }
    SketchLayer.stroke(
        graphics,
        shape,
        legendClass.fill() == Theme.Fill.SOLID
            ? MarkerLayer.withOpacity(palette.background(), 0.6)
            : colour,
        (legendClass.fill() == Theme.Fill.SOLID ? 0.6 : 1) * pixelRatio,
        false);
  }

  private static TexturePaint hatching(Theme.LegendClass legendClass, int size, Palette palette) {
    Picture tile = new Picture(size, size);
    for (int pixel = 0; pixel < size * size; pixel++) {
      boolean rises =
          (pixel % size + pixel / size) % size < size / 3
              && legendClass.fill() != Theme.Fill.FALLING;
      boolean falls =
          Math.floorMod(pixel % size - pixel / size, size) < size / 3
              && legendClass.fill() != Theme.Fill.RISING;
      tile.pixels()[pixel] =
          0xff000000 | (rises || falls ? palette.colourOf(legendClass) : palette.background());
    }
    return new TexturePaint(tile.image(), new Rectangle2D.Double(0, 0, size, size));
  }

  public void drawLabels(MarkerLayer markers, Viewport view, Palette palette) {
    if (theme.hasSignposts()) {
      SignpostLayer.drawLabels(markers, theme, view, palette);
    }
    if (theme.hasSignposts() || FlowLayer.appliesTo(theme)) {
      return;
    }
    theme.symbols().stream()
        .filter(symbol -> !symbol.label().isEmpty())
        .limit(MAX_LABELS)
        .forEach(
            symbol -> {
              if (table.geometryType() == Table.GeometryType.POINTS) {
                markers.drawDisc(
                    symbol.place(),
                    palette.colourOf(theme.legendClasses().get(symbol.classIndex())));
              }
              markers.drawLabel(
                  symbol.label(), symbol.place(), 10 * view.pixelRatio(), palette.foreground());
            });
  }

  /** The row nearest to a place; {@link Selection#NONE} if no row is within the tolerance. */
  public int rowAt(Point place, double toleranceMetres) {
    int found = Selection.NONE;
    double smallestMetres = toleranceMetres;
    for (int row = 0; row < table.rows().size(); row++) {
      List<Point> points = table.rows().get(row).points();
      double metres =
          switch (table.geometryType()) {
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
