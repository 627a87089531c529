package highground.rendering.map.sheet;

import static highground.rendering.text.Texts.text;

import highground.model.geometry.Bounds;
import highground.model.study.Study;
import highground.rendering.map.layers.SketchLayer;
import highground.rendering.map.scene.MapScene;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Picture;
import highground.rendering.map.scene.Sketch;
import highground.rendering.map.scene.Underlay;
import highground.rendering.map.scene.Viewport;
import highground.rendering.text.Words;
import highground.rendering.theme.Theme;
import highground.results.run.Curve;
import highground.results.run.Run;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A map that stands on its own: with title, legend, scale bar, north arrow and credits. It serves
 * one thread.
 */
public final class MapSheet {
  /**
   * What a sheet shows.
   *
   * @param study the run's if there is a run
   * @param area null for the whole study
   */
  public record Subject(
      Study study,
      @Nullable Run run,
      @Nullable Theme theme,
      Sketch sketch,
      double seconds,
      @Nullable Bounds area,
      @Nullable Underlay underlay) {
    public static Subject of(Run run, @Nullable Theme theme, double seconds) {
      return new Subject(
          run.study(), run, theme, Sketch.of(run.scenario().situation()), seconds, null, null);
    }

    public String title() {
      String place =
          run == null ? study.name() : text("sheet.place", study.name(), run.scenario().name());
      return theme == null ? place : text("theme.value", place, theme.title());
    }
  }

  // The layout, in units of which a sheet has about 800 by 500
  private static final double TOP = 58;
  private static final double BOTTOM = 24;
  private static final double SIDE = 186;
  private static final double EDGE = 12;

  /** Paper is read more closely than a screen, so the map's own marks are this much smaller. */
  private static final double MAP_DETAIL = 0.75;

  private static final Palette PALETTE = Palette.LIGHT;
  private static final Pattern FILE = Pattern.compile("(?i)^([^:,/]+\\.[a-z][a-z0-9]{1,6})[:,]");

  private final Subject subject;
  private final String credit;
  private final MapRenderer renderer;
  private final Picture sheet;
  private final Viewport view;
  private final Key key;
  private final double unit;
  private final double width;
  private final double height;

  /** The size is in pixels. Without a credit, the imported files are named. */
  public MapSheet(Subject subject, String credit, int pixelsWide, int pixelsHigh) {
    this.subject = subject;
    this.credit = credit(subject, credit);
    renderer = new MapRenderer(subject.study());
    sheet = new Picture(pixelsWide, pixelsHigh);
    unit = Math.min(pixelsWide / 800.0, pixelsHigh / 480.0);
    width = pixelsWide / unit;
    height = pixelsHigh / unit;
    Bounds area = subject.area();
    view =
        Viewport.fitting(
            area == null ? subject.study().bounds() : area,
            (int) ((width - SIDE - EDGE) * unit),
            (int) ((height - TOP - BOTTOM) * unit),
            Math.max(1, MAP_DETAIL * unit));
    key = new Key(subject.study(), subject.run(), subject.theme(), subject.sketch(), null, PALETTE);
  }

  private static String credit(Subject subject, String given) {
    List<String> files =
        subject.study().notes().stream()
            .flatMap(note -> FILE.matcher(note.text()).results())
            .map(match -> match.group(1))
            .distinct()
            .toList();
    Underlay underlay = subject.underlay();
    return Stream.of(
            subject.study().invented() ? text("map.invented") : "",
            !given.isBlank()
                ? given
                : files.isEmpty() ? "" : text("sheet.data", String.join(", ", files)),
            files.stream().anyMatch(name -> name.matches("(?i).*\\.(osm|pbf)"))
                ? text("sheet.osm")
                : "",
            underlay == null ? "" : underlay.credit(),
            text("sheet.made"))
        .filter(words -> !words.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  /** The picture is reused by the next call. */
  public Picture draw(double seconds) {
    Graphics2D graphics = sheet.graphics();
    graphics.setColor(new Color(PALETTE.paper()));
    graphics.fillRect(0, 0, sheet.width(), sheet.height());
    graphics.drawImage(
        renderer
            .draw(
                new MapScene(
                    view,
                    PALETTE,
                    subject.run(),
                    seconds,
                    null,
                    subject.sketch(),
                    subject.underlay(),
                    subject.theme(),
                    null))
            .image(),
        (int) (EDGE * unit),
        (int) (TOP * unit),
        null);
    graphics.scale(unit, unit);
    SketchLayer.stroke(
        graphics,
        new Rectangle2D.Double(EDGE, TOP, view.width() / unit, view.height() / unit),
        new Color(PALETTE.street()),
        0.8,
        false);
    write(graphics, subject.title(), EDGE, 26, 18, Font.BOLD, width - 2 * EDGE);
    write(
        graphics,
        subtitle(seconds),
        EDGE,
        47,
        subject.theme() == null ? 15 : 11,
        Font.PLAIN,
        width - 2 * EDGE);
    write(graphics, credit, EDGE, height - 8, 9.5, Font.PLAIN, width - 2 * EDGE);
    graphics.translate(width - SIDE + EDGE, 0);
    legend(graphics);
    bearings(graphics);
    graphics.dispose();
    return sheet;
  }

  private String subtitle(double seconds) {
    Theme theme = subject.theme();
    Run run = subject.run();
    if (theme != null || run == null) {
      return theme == null ? text("sheet.time", Words.clock(seconds)) : theme.about();
    }
    Curve curve = run.curve();
    int at = (int) seconds;
    return text(
        "sheet.moment",
        Words.clock(seconds),
        curve.safeBy(at),
        curve.people() - curve.safeBy(at) - curve.caughtBy(at),
        curve.caughtBy(at));
  }

  private void legend(Graphics2D graphics) {
    double room = SIDE - 2 * EDGE;
    double y = TOP;
    for (Key.Entry entry : key.entries()) {
      boolean isRamp = !entry.ticks().isEmpty();
      write(
          graphics,
          entry.label(),
          isRamp ? 0 : 22,
          y + 10,
          11,
          Font.PLAIN,
          room - (isRamp ? 0 : 22));
      y += isRamp ? 14 : 0;
      Graphics2D box = (Graphics2D) graphics.create();
      box.translate(0, y);
      entry.symbol().accept(box);
      box.dispose();
      for (int i = 0; i < entry.ticks().size(); i++) {
        String tick = entry.ticks().get(i);
        write(
            graphics,
            tick,
            i
                * (Key.RAMP_WIDTH
                    - font(10, Font.PLAIN)
                        .getStringBounds(tick, graphics.getFontRenderContext())
                        .getWidth())
                / 2,
            y + 23,
            10,
            Font.PLAIN,
            room);
      }
      y += isRamp ? 34 : 19;
    }
  }

  /** North is that of the study's grid. */
  private void bearings(Graphics2D graphics) {
    double metres = view.roundMetresWithin(120 * unit);
    double length = metres / view.metresPerPixel() / unit;
    double y = height - BOTTOM - 6;
    write(
        graphics,
        metres < 1000 ? text("map.metres", metres) : text("map.kilometres", metres / 1000),
        0,
        y - 6,
        11,
        Font.PLAIN,
        SIDE);
    graphics.fill(new Rectangle2D.Double(0, y, length / 2, 5));
    SketchLayer.stroke(
        graphics, new Rectangle2D.Double(0, y, length, 5), new Color(PALETTE.ink()), 0.8, false);
    graphics.translate(SIDE - 40, y);
    graphics.fill(new java.awt.Polygon(new int[] {0, 8, 0, -8}, new int[] {-22, 5, -2, 5}, 4));
    write(graphics, text("sheet.north"), -5, -26, 12, Font.BOLD, SIDE);
  }

  private static Font font(double size, int style) {
    return new Font(Font.SANS_SERIF, style, 1).deriveFont((float) size);
  }

  /** Words that are too long are set smaller, so that none is lost. */
  private static void write(
      Graphics2D graphics, String words, double x, double y, double size, int style, double room) {
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    double needed =
        font(size, style).getStringBounds(words, graphics.getFontRenderContext()).getWidth();
    graphics.setFont(font(size * Math.min(1, room / needed), style));
    graphics.setColor(new Color(PALETTE.ink()));
    graphics.drawString(words, (float) x, (float) y);
  }
}
