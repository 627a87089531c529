package highground.rendering.map.layers;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.formats.writing.Table;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.rendering.map.scene.ColourRamp;
import highground.rendering.map.scene.Overlay;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Picture;
import highground.rendering.map.scene.Viewport;
import highground.rendering.text.Formatting;
import highground.rendering.theme.Theme;
import highground.simulation.automaton.AutomatonLayout;
import highground.simulation.automaton.Recording;
import highground.simulation.automaton.WalkerLattice;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws a close-up's surfaces, and its walkers, vehicles and signals. */
public final class CloseUpOverlay implements Overlay {
  private static final int GREEN = 0x00c37a;
  private static final int RED = 0xe5262e;
  private static final int OBSTACLE = 0x8a5a2b;
  private static final Map<Recording.Kind, Integer> COLOURS =
      Map.of(
          Recording.Kind.OBEYING,
          0x0072b2,
          Recording.Kind.VIOLATING,
          0xe66100,
          Recording.Kind.VEHICLE,
          0x7b4fa3);

  private final AutomatonLayout layout;
  private final @Nullable Recording recording;

  /** Without a recording, only the surfaces are drawn. */
  public CloseUpOverlay(AutomatonLayout layout, @Nullable Recording recording) {
    this.layout = layout;
    this.recording = recording;
  }

  @Override
  public void drawStatic(Graphics2D graphics, Viewport view, Palette palette) {
    WalkerLattice lattice = layout.lattice();
    Picture cells = new Picture(lattice.columns(), lattice.rows());
    int road = ColourRamp.blend(palette.land(), palette.street(), 190);
    Arrays.setAll(
        cells.pixels(),
        cell ->
            switch (layout.surface(cell)) {
              case NONE -> 0;
              case PAVEMENT -> 0xff000000 | ColourRamp.blend(palette.land(), palette.street(), 70);
              case ROAD -> 0xff000000 | road;
              case CROSSWALK -> 0xff000000 | ColourRamp.blend(road, 0xffffff, 140);
              case OBSTACLE -> 0xff000000 | OBSTACLE;
            });
    Point origin = lattice.place(0, 0);
    AffineTransform toScreen =
        AffineTransform.getTranslateInstance(view.column(origin.x()), view.row(origin.y()));
    toScreen.rotate(Math.toRadians(lattice.bearingDegrees()));
    toScreen.scale(
        WalkerLattice.CELL_METRES / view.metresPerPixel(),
        -WalkerLattice.CELL_METRES / view.metresPerPixel());
    graphics.drawImage(cells.image(), toScreen, null);
  }

  @Override
  public void drawAt(Graphics2D graphics, Viewport view, Palette palette, double seconds) {
    if (recording == null) {
      return;
    }
    double pixelsPerMetre = 1 / view.metresPerPixel();
    // During each second, agents move towards their places at the end of that second. So the
    // signals show that second's state.
    for (AutomatonLayout.SignalHead head : layout.signalHeads()) {
      boolean green = layout.showsGreen(head, (int) seconds);
      SketchLayer.stroke(
          graphics,
          MarkerLayer.screenPath(head.line(), view),
          MarkerLayer.withOpacity(green ? GREEN : RED, head.onFoot() ? 0.55 : 1),
          Math.max(view.pixelRatio(), (green ? 0.35 : 0.7) * pixelsPerMetre),
          head.onFoot());
    }
    recording.show(
        seconds,
        (kind, front, back) -> {
          graphics.setColor(new Color(palette.colourOf(legendClassOf(kind))));
          if (kind == Recording.Kind.VEHICLE) {
            graphics.setStroke(
                new BasicStroke(
                    (float) (1.9 * pixelsPerMetre), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            graphics.draw(
                MarkerLayer.screenPath(Polyline.between(front, front.towards(back, 0.9)), view));
          } else {
            double radius =
                Math.max(1.8 * view.pixelRatio(), WalkerLattice.CELL_METRES / 2 * pixelsPerMetre);
            graphics.fill(
                new Ellipse2D.Double(
                    view.column(front.x()) - radius,
                    view.row(front.y()) - radius,
                    2 * radius,
                    2 * radius));
          }
        });
  }

  private static Theme.LegendClass legendClassOf(Recording.Kind kind) {
    return new Theme.LegendClass(
        requireNonNull(COLOURS.get(kind)),
        Theme.Fill.SOLID,
        text("crossing.figure." + Formatting.key(kind)));
  }

  @Override
  public List<Map.Entry<Theme.LegendClass, Table.GeometryType>> legend() {
    List<Map.Entry<Theme.LegendClass, Table.GeometryType>> entries = new ArrayList<>();
    if (recording != null) {
      Stream.of(Recording.Kind.values())
          .forEach(
              kind ->
                  entries.add(
                      Map.entry(
                          legendClassOf(kind),
                          kind == Recording.Kind.VEHICLE
                              ? Table.GeometryType.LINE
                              : Table.GeometryType.POINT)));
    }
    if (recording != null && !layout.signalHeads().isEmpty()) {
      entries.add(
          Map.entry(
              new Theme.LegendClass(GREEN, Theme.Fill.SOLID, text("crossing.green")),
              Table.GeometryType.LINE));
      entries.add(
          Map.entry(
              new Theme.LegendClass(RED, Theme.Fill.SOLID, text("crossing.red")),
              Table.GeometryType.LINE));
    }
    if (!layout.site().setup().obstacles().isEmpty()) {
      entries.add(
          Map.entry(
              new Theme.LegendClass(OBSTACLE, Theme.Fill.SOLID, text("tool.obstacle")),
              Table.GeometryType.POLYGON));
    }
    return entries;
  }
}
