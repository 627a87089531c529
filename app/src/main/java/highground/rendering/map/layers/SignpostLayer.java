package highground.rendering.map.layers;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.rendering.map.scene.ColourRamp;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Viewport;
import highground.rendering.theme.Theme;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Draws the signpost map. Each street has the colour of its way to safety. Arrows and walking times
 * are drawn where there is room.
 */
final class SignpostLayer {
  private static final double ARROW_SPACING_PIXELS = 22;
  private static final double LABEL_SPACING_PIXELS = 130;

  private SignpostLayer() {}

  /**
   * Thins out the visible rows of a theme, so that each square of {@code pixels} on the screen
   * keeps only its first row.
   */
  private static List<Integer> thinnedRows(Theme theme, Viewport view, double pixels) {
    Set<List<Double>> cells = new HashSet<>();
    return IntStream.range(0, theme.symbols().size())
        .filter(
            row -> {
              Point place = theme.symbols().get(row).place();
              return view.shows(place)
                  && cells.add(
                      List.of(
                          Math.floor(view.column(place.x()) / pixels / view.pixelRatio()),
                          Math.floor(view.row(place.y()) / pixels / view.pixelRatio())));
            })
        .boxed()
        .toList();
  }

  static void draw(Graphics2D graphics, Theme theme, Viewport view, Palette palette) {
    double pixelRatio = view.pixelRatio();
    IntFunction<Integer> colour =
        row -> palette.colourOf(theme.legendClasses().get(theme.symbols().get(row).classIndex()));
    List<Shape> paths =
        theme.table().rows().stream()
            .<Shape>map(row -> MarkerLayer.screenPath(Polyline.through(row.points()), view))
            .toList();
    double bandWidthPixels =
        Math.max(4 * pixelRatio, Math.min(30 * pixelRatio, 60 / view.metresPerPixel()));
    for (int row = 0; row < paths.size(); row++) {
      SketchLayer.stroke(
          graphics,
          paths.get(row),
          new Color(ColourRamp.blend(palette.land(), colour.apply(row), 70)),
          bandWidthPixels,
          false);
    }
    for (int row = 0; row < paths.size(); row++) {
      SketchLayer.stroke(
          graphics, paths.get(row), new Color(colour.apply(row)), 1.3 * pixelRatio, false);
    }
    for (int row : thinnedRows(theme, view, ARROW_SPACING_PIXELS)) {
      Polyline line = Polyline.through(theme.table().rows().get(row).points());
      Point ahead =
          line.pointAt(Math.min(line.lengthMetres(), 12 * pixelRatio * view.metresPerPixel()));
      AffineTransform transform =
          AffineTransform.getTranslateInstance(
              view.column(line.first().x()), view.row(line.first().y()));
      transform.rotate(ahead.x() - line.first().x(), line.first().y() - ahead.y());
      transform.scale(pixelRatio, pixelRatio);
      boolean needsSign = theme.symbols().get(row).weight() > 0;
      if (needsSign) {
        Shape ring = transform.createTransformedShape(new Ellipse2D.Double(-7.5, -7.5, 15, 15));
        graphics.setColor(new Color(palette.background()));
        graphics.fill(ring);
        SketchLayer.stroke(
            graphics, ring, new Color(palette.foreground()), 1.3 * pixelRatio, false);
      }
      graphics.setColor(
          new Color(
              needsSign
                  ? palette.foreground()
                  : ColourRamp.blend(colour.apply(row), palette.foreground(), 70)));
      graphics.fill(
          transform.createTransformedShape(
              new Polygon(new int[] {6, -4, -2, -4}, new int[] {0, -4, 0, 4}, 4)));
    }
  }

  static void drawLabels(MarkerLayer markers, Theme theme, Viewport view, Palette palette) {
    thinnedRows(theme, view, LABEL_SPACING_PIXELS).stream()
        .map(theme.symbols()::get)
        .forEach(
            symbol ->
                markers.drawLabel(
                    symbol.label(), symbol.place(), 9 * view.pixelRatio(), palette.foreground()));
  }
}
