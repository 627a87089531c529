package highground.mapview;

import static highground.text.Texts.text;

import highground.controls.Controls;
import highground.controls.PictureView;
import highground.flood.Flood;
import highground.flood.Water;
import highground.map.MapScene;
import highground.map.Palette;
import highground.map.Picture;
import highground.map.Ramp;
import highground.map.Sketch;
import highground.map.ThemeLayer;
import highground.map.TimeScale;
import highground.network.Passage;
import highground.run.Run;
import highground.shelter.Destination;
import highground.study.Study;
import highground.theme.Theme;
import highground.writing.Table;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Explains what the map shows, and nothing that it does not. */
final class Legend extends VBox {
  private static final double WIDTH = 150;
  private static final String CROSS = "M0 0 L7 7 M7 0 L0 7";
  private static final String RING = "M0 3 A3 3 0 1 0 0 2.9";

  private final MapModel map;
  private final ToggleButton fold = new ToggleButton(text("legend.title"));
  private final VBox entries = new VBox(2);

  Legend(MapModel map) {
    this.map = map;
    setId("legend");
    getStyleClass().addAll("map-card", "legend");
    fold.getStyleClass().add("fold");
    fold.graphicProperty()
        .bind(
            fold.selectedProperty()
                .map(open -> new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT)));
    fold.setSelected(true);
    getChildren().addAll(fold, Controls.shownWhile(entries, fold.selectedProperty()));
    Stream.of(map.palette(), map.run(), map.study(), map.theme())
        .forEach(cause -> Controls.watch(cause, this::fill));
    map.sketch().map(Legend::styles).subscribe(styles -> fill());
  }

  void fold() {
    fold.setSelected(false);
  }

  private static List<Sketch.Style> styles(Sketch sketch) {
    return sketch.figures().stream()
        .map(Sketch.Figure::style)
        .filter(style -> style != Sketch.Style.DRAFT)
        .distinct()
        .sorted()
        .toList();
  }

  private void themeEntries(Theme theme, Palette palette) {
    for (Theme.Shade shade :
        theme.shades().stream().filter(each -> !each.label().isEmpty()).toList()) {
      Picture sample = new Picture(28, 20);
      Graphics2D graphics = sample.graphics();
      ThemeLayer.fill(graphics, new java.awt.Rectangle(1, 1, 26, 18), shade, 1.6, palette);
      graphics.dispose();
      PictureView image = new PictureView();
      image.setManaged(true);
      image.show(sample, 2);
      Color colour = Controls.colour(palette.of(shade));
      row(
          theme.table().form() == Table.Form.POLYGON
              ? image
              : theme.table().form() == Table.Form.LINE && shade.fill() != Theme.Fill.EMPTY
                  ? symbol("M0 0 H13", palette.of(shade), 3.5)
                  : shade.fill() == Theme.Fill.CROSSED
                      ? symbol(CROSS, palette.of(shade), 2)
                      : shade.fill() == Theme.Fill.EMPTY
                          ? symbol(RING, palette.of(shade), 1.5)
                          : new Circle(4, colour),
          shade.label());
    }
    if (theme.table().form() != Table.Form.POLYGON
        && map.shownStudy().water() != null
        && MapScene.showsFlood(map.run().get())) {
      entry(new Rectangle(13, 10, Controls.colour(palette.sea())), "theme.extent");
    }
  }

  private static boolean hindersAny(Study study, Flood flood) {
    return flood.events().inTimeOrder().stream()
        .anyMatch(
            event ->
                event.state().passage() != Passage.FLOODED
                    && event.state().hinders(study.network().link(event.link()).state()));
  }

  private void sketchEntries(Palette palette) {
    if (!map.sketch().get().outlines().isEmpty()) {
      entry(symbol("M0 0 H12 V9 H0 Z", palette.queue(), 0.6), "legend.outline");
    }
    for (Sketch.Style style : styles(map.sketch().get())) {
      int colour = palette.of(style);
      entry(
          switch (style) {
            case DEAD_END -> symbol(RING, colour, 1.2);
            case CLOSED ->
                new StackPane(
                    new Circle(5.5, Controls.colour(colour)), new Rectangle(7, 2, Color.WHITE));
            case ZONE, DRAFT -> symbol("M0 0 H3 M6 0 H9 M12 0 H14", colour, 2);
            default -> symbol("M0 0 H14", colour, 3);
          },
          "legend.sketch." + style.name().toLowerCase(Locale.ROOT));
    }
  }

  private void fill() {
    Palette palette = map.palette().getValue();
    Study study = map.shownStudy();
    Run run = map.run().get();
    Flood flood = study.flood();
    Water water = study.water();
    entries.getChildren().clear();
    Theme theme = map.theme().get();
    fold.setText(theme == null ? text("legend.title") : theme.title());
    if (theme != null) {
      themeEntries(theme, palette);
      sketchEntries(palette);
      return;
    }
    if (run != null) {
      peopleEntries(run, palette);
    } else if (study.population().households().isEmpty()) {
      entry(symbol("M0 0 H14", palette.street(), 2), "legend.street");
    } else {
      entry(new Circle(2.5, Controls.colour(palette.queue())), "legend.people");
    }
    sketchEntries(palette);
    if (study.destinations().stream().anyMatch(Destination::isShelter)) {
      entry(symbol("M7 0 L14 12 L0 12 Z", palette.safe(), 0), "legend.shelter");
    }
    if (!study.destinations().stream().allMatch(Destination::isShelter)) {
      Rectangle area =
          new Rectangle(13, 10, Controls.colour(palette.safeArea()).deriveColor(0, 1, 1, 0.5));
      area.setStroke(Controls.colour(palette.safe()));
      entry(area, "legend.safeArea");
    }
    if (flood != null && MapScene.showsFlood(run)) {
      entry(symbol("M0 0 H14", palette.floodedStreet(), 2.5), "legend.flooded");
      if (hindersAny(study, flood)) {
        entry(symbol("M0 0 H14", palette.slowedStreet(), 2.5), "legend.slowed");
      }
      if (water != null && water.detail() == Water.Detail.NONE) {
        entry(new Rectangle(13, 10, Controls.colour(palette.depth().at(0.5))), "legend.water");
      } else if (water != null) {
        entry(symbol("M0 6 L6 0 M1 11 L12 0 M7 11 L13 5", palette.street(), 1), "legend.unknown");
        // The ramp runs with the root of the depth, so its middle is a quarter of the deepest.
        ramp(
            water.detail() == Water.Detail.DEEPEST ? "legend.deepest" : "legend.depth",
            palette.depth(),
            "0",
            text("map.metres", Palette.DEEP_METRES / 4),
            text("legend.deep", Palette.DEEP_METRES));
      }
    }
  }

  private void peopleEntries(Run run, Palette palette) {
    TimeScale scale = Objects.requireNonNullElseGet(map.timeScale().get(), () -> TimeScale.of(run));
    ramp(
        "legend.time",
        Palette.TIME,
        text("duration.minutes", scale.fromSeconds() / 60),
        "",
        text("legend.long", scale.toSeconds() / 60));
    if (run.scenario().behaviour().driving().share() > 0) {
      entry(new Rectangle(7, 7, Controls.colour(Palette.TIME.at(0))), "legend.car");
    }
    Circle queue = new Circle(6, Controls.colour(palette.queue()).deriveColor(0, 1, 1, 0.16));
    queue.setStroke(Controls.colour(palette.queue()));
    entry(queue, "legend.queue");
    entry(symbol(CROSS, palette.caught(), 2), "figure.caught");
    if (run.curve().stranded() > 0) {
      entry(symbol(RING, palette.ink(), 1.5), "figure.stranded");
    }
  }

  /** Filled if the stroke has no width. */
  private static Node symbol(String outline, int colour, double strokeWidth) {
    SVGPath symbol = new SVGPath();
    symbol.setContent(outline);
    symbol.setFill(strokeWidth == 0 ? Controls.colour(colour) : null);
    symbol.setStroke(Controls.colour(colour));
    symbol.setStrokeWidth(strokeWidth);
    return symbol;
  }

  private void entry(Node symbol, String key) {
    row(symbol, text(key));
  }

  private void row(Node symbol, String words) {
    StackPane cell = new StackPane(symbol);
    cell.setMinWidth(17);
    entries.getChildren().add(Controls.row(cell, Controls.label(words, "legend-entry")));
  }

  private void ramp(String key, Ramp ramp, String low, String middle, String high) {
    List<Stop> stops =
        IntStream.rangeClosed(0, 8)
            .mapToObj(i -> new Stop(i / 8.0, Controls.colour(ramp.at(i / 8.0))))
            .toList();
    StackPane ticks =
        new StackPane(Controls.label(low), Controls.label(middle), Controls.label(high));
    StackPane.setAlignment(ticks.getChildren().get(0), Pos.CENTER_LEFT);
    StackPane.setAlignment(ticks.getChildren().get(2), Pos.CENTER_RIGHT);
    ticks.setMaxWidth(WIDTH);
    entries
        .getChildren()
        .addAll(
            Controls.label(text(key)),
            new Rectangle(
                WIDTH, 8, new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops)),
            ticks);
  }
}
