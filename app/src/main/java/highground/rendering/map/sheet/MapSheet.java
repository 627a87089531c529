package highground.rendering.map.sheet;

import static highground.rendering.text.Texts.text;

import highground.model.geometry.Bounds;
import highground.model.study.Study;
import highground.rendering.map.layers.SketchLayer;
import highground.rendering.map.scene.MapScene;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Picture;
import highground.rendering.map.scene.RenderedBackdrop;
import highground.rendering.map.scene.Sketch;
import highground.rendering.map.scene.Viewport;
import highground.rendering.text.Formatting;
import highground.rendering.theme.Theme;
import highground.results.run.EvacuationCurve;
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
 * A map for export, with a title, legend, scale bar, north arrow and credits. It is not
 * thread-safe.
 */
public final class MapSheet {
  /**
   * What a sheet shows.
   *
   * @param study if there is a run, the study of that run
   * @param area null for the whole study
   */
  public record Content(
      Study study,
      @Nullable Run run,
      @Nullable Theme theme,
      Sketch sketch,
      double seconds,
      @Nullable Bounds area,
      @Nullable RenderedBackdrop backdrop) {
    public static Content of(Run run, @Nullable Theme theme, double seconds) {
      return new Content(
          run.study(), run, theme, Sketch.of(run.scenario().situation()), seconds, null, null);
    }

    public String title() {
      String place =
          run == null ? study.name() : text("sheet.place", study.name(), run.scenario().name());
      return theme == null ? place : text("theme.value", place, theme.title());
    }
  }

  // The layout is in units. A sheet is about 800 units wide and 500 units high.
  private static final double HEADER_HEIGHT = 58;
  private static final double FOOTER_HEIGHT = 24;
  private static final double LEGEND_WIDTH = 186;
  private static final double MARGIN = 12;

  /**
   * People read paper more closely than a screen, so the symbols on the map are scaled down by this
   * factor.
   */
  private static final double SYMBOL_SCALE = 0.75;

  private static final Palette PALETTE = Palette.LIGHT;
  private static final Pattern FILE_NAME_IN_NOTE =
      Pattern.compile("(?i)^([^:,/]+\\.[a-z][a-z0-9]{1,6})[:,]");

  private final Content content;
  private final String credit;
  private final MapRenderer renderer;
  private final Picture sheet;
  private final Viewport view;
  private final MapLegend legend;
  private final double pixelsPerUnit;
  private final double width;
  private final double height;

  /** If {@code credit} is blank, the sheet names the imported files instead. */
  public MapSheet(Content content, String credit, int pixelsWide, int pixelsHigh) {
    this.content = content;
    this.credit = credit(content, credit);
    renderer = new MapRenderer(content.study());
    sheet = new Picture(pixelsWide, pixelsHigh);
    pixelsPerUnit = Math.min(pixelsWide / 800.0, pixelsHigh / 480.0);
    width = pixelsWide / pixelsPerUnit;
    height = pixelsHigh / pixelsPerUnit;
    Bounds area = content.area();
    view =
        Viewport.fitting(
            area == null ? content.study().bounds() : area,
            (int) ((width - LEGEND_WIDTH - MARGIN) * pixelsPerUnit),
            (int) ((height - HEADER_HEIGHT - FOOTER_HEIGHT) * pixelsPerUnit),
            Math.max(1, SYMBOL_SCALE * pixelsPerUnit));
    legend =
        new MapLegend(
            content.study(), content.run(), content.theme(), content.sketch(), null, PALETTE);
  }

  private static String credit(Content content, String userCredit) {
    List<String> files =
        content.study().notes().stream()
            .flatMap(note -> FILE_NAME_IN_NOTE.matcher(note.text()).results())
            .map(match -> match.group(1))
            .distinct()
            .toList();
    RenderedBackdrop backdrop = content.backdrop();
    return Stream.of(
            content.study().invented() ? text("map.invented") : "",
            !userCredit.isBlank()
                ? userCredit
                : files.isEmpty() ? "" : text("sheet.data", String.join(", ", files)),
            files.stream().anyMatch(name -> name.matches("(?i).*\\.(osm|pbf)"))
                    || content.study().notes().stream()
                        .anyMatch(note -> note.text().contains("© OpenStreetMap"))
                ? text("sheet.osm")
                : "",
            backdrop == null ? "" : backdrop.credit(),
            text("sheet.made"))
        .filter(phrase -> !phrase.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  /** Draws the sheet at a time. The next call overwrites the returned picture. */
  public Picture draw(double seconds) {
    Graphics2D graphics = sheet.graphics();
    graphics.setColor(new Color(PALETTE.background()));
    graphics.fillRect(0, 0, sheet.width(), sheet.height());
    graphics.drawImage(
        renderer
            .draw(
                new MapScene(
                    view,
                    PALETTE,
                    content.run(),
                    seconds,
                    null,
                    content.sketch(),
                    content.backdrop(),
                    content.theme(),
                    null))
            .image(),
        (int) (MARGIN * pixelsPerUnit),
        (int) (HEADER_HEIGHT * pixelsPerUnit),
        null);
    graphics.scale(pixelsPerUnit, pixelsPerUnit);
    SketchLayer.stroke(
        graphics,
        new Rectangle2D.Double(
            MARGIN, HEADER_HEIGHT, view.width() / pixelsPerUnit, view.height() / pixelsPerUnit),
        new Color(PALETTE.street()),
        0.8,
        false);
    drawText(graphics, content.title(), MARGIN, 26, 18, Font.BOLD, width - 2 * MARGIN);
    drawText(
        graphics,
        subtitle(seconds),
        MARGIN,
        47,
        content.theme() == null ? 15 : 11,
        Font.PLAIN,
        width - 2 * MARGIN);
    drawText(graphics, credit, MARGIN, height - 8, 9.5, Font.PLAIN, width - 2 * MARGIN);
    graphics.translate(width - LEGEND_WIDTH + MARGIN, 0);
    drawLegend(graphics);
    drawScaleBarAndNorthArrow(graphics);
    graphics.dispose();
    return sheet;
  }

  private String subtitle(double seconds) {
    Theme theme = content.theme();
    Run run = content.run();
    if (theme != null || run == null) {
      return theme == null ? text("sheet.time", Formatting.clock(seconds)) : theme.description();
    }
    EvacuationCurve curve = run.curve();
    int wholeSeconds = (int) seconds;
    return text(
        "sheet.moment",
        Formatting.clock(seconds),
        curve.safeBy(wholeSeconds),
        curve.people() - curve.safeBy(wholeSeconds) - curve.caughtBy(wholeSeconds),
        curve.caughtBy(wholeSeconds));
  }

  private void drawLegend(Graphics2D graphics) {
    double maxWidth = LEGEND_WIDTH - 2 * MARGIN;
    double y = HEADER_HEIGHT;
    for (MapLegend.Entry entry : legend.entries()) {
      boolean isRamp = !entry.ticks().isEmpty();
      drawText(
          graphics,
          entry.label(),
          isRamp ? 0 : 22,
          y + 10,
          11,
          Font.PLAIN,
          maxWidth - (isRamp ? 0 : 22));
      y += isRamp ? 14 : 0;
      Graphics2D box = (Graphics2D) graphics.create();
      box.translate(0, y);
      entry.symbol().accept(box);
      box.dispose();
      for (int i = 0; i < entry.ticks().size(); i++) {
        String tick = entry.ticks().get(i);
        drawText(
            graphics,
            tick,
            i
                * (MapLegend.RAMP_WIDTH
                    - font(10, Font.PLAIN)
                        .getStringBounds(tick, graphics.getFontRenderContext())
                        .getWidth())
                / 2,
            y + 23,
            10,
            Font.PLAIN,
            maxWidth);
      }
      y += isRamp ? 34 : 19;
    }
  }

  /** Draws the scale bar and the north arrow. The arrow points to grid north. */
  private void drawScaleBarAndNorthArrow(Graphics2D graphics) {
    double metres = view.roundMetresWithin(120 * pixelsPerUnit);
    double length = metres / view.metresPerPixel() / pixelsPerUnit;
    double y = height - FOOTER_HEIGHT - 6;
    drawText(
        graphics,
        metres < 1000 ? text("map.metres", metres) : text("map.kilometres", metres / 1000),
        0,
        y - 6,
        11,
        Font.PLAIN,
        LEGEND_WIDTH);
    graphics.fill(new Rectangle2D.Double(0, y, length / 2, 5));
    SketchLayer.stroke(
        graphics,
        new Rectangle2D.Double(0, y, length, 5),
        new Color(PALETTE.foreground()),
        0.8,
        false);
    graphics.translate(LEGEND_WIDTH - 40, y);
    graphics.fill(new java.awt.Polygon(new int[] {0, 8, 0, -8}, new int[] {-22, 5, -2, 5}, 4));
    drawText(graphics, text("sheet.north"), -5, -26, 12, Font.BOLD, LEGEND_WIDTH);
  }

  private static Font font(double size, int style) {
    return new Font(Font.SANS_SERIF, style, 1).deriveFont((float) size);
  }

  /** Draws text. Text that is too wide gets a smaller font, so that nothing is cut off. */
  private static void drawText(
      Graphics2D graphics,
      String phrase,
      double x,
      double y,
      double size,
      int style,
      double maxWidth) {
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    double textWidth =
        font(size, style).getStringBounds(phrase, graphics.getFontRenderContext()).getWidth();
    graphics.setFont(font(size * Math.min(1, maxWidth / textWidth), style));
    graphics.setColor(new Color(PALETTE.foreground()));
    graphics.drawString(phrase, (float) x, (float) y);
  }
}
