package highground.mapview;

import static highground.text.Texts.text;

import highground.controls.Controls;
import highground.flood.Flood;
import highground.flood.Water;
import highground.map.MapScene;
import highground.map.Palette;
import highground.map.Ramp;
import highground.map.Sketch;
import highground.map.TimeScale;
import highground.network.Passage;
import highground.run.Run;
import highground.shelter.Destination;
import highground.study.Study;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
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

  private final MapModel map;
  private final VBox entries = new VBox(2);

  Legend(MapModel map) {
    this.map = map;
    setId("legend");
    getStyleClass().addAll("map-card", "legend");
    ToggleButton fold = new ToggleButton(text("legend.title"));
    fold.getStyleClass().add("fold");
    fold.graphicProperty()
        .bind(
            fold.selectedProperty()
                .map(open -> new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT)));
    fold.setSelected(true);
    getChildren().addAll(fold, Controls.shownWhile(entries, fold.selectedProperty()));
    Stream.of(map.palette(), map.run(), map.study(), map.sketch())
        .forEach(cause -> cause.subscribe(value -> fill()));
  }

  private static boolean hindersAny(Study study, Flood flood) {
    return flood.events().inTimeOrder().stream()
        .anyMatch(
            event ->
                event.state().passage() != Passage.FLOODED
                    && event.state().hinders(study.network().link(event.link()).state()));
  }

  private void sketchEntries(Palette palette) {
    map.sketch().get().figures().stream()
        .map(Sketch.Figure::style)
        .distinct()
        .sorted()
        .forEach(
            style -> {
              switch (style) {
                case OUTLINE ->
                    entry(symbol("M0 0 H12 V9 H0 Z", palette.queue(), 0.6), "legend.outline");
                case DEAD_END ->
                    entry(
                        symbol("M0 3 A3 3 0 1 0 0 2.9", palette.slowedStreet(), 1.2),
                        "legend.deadEnd");
                case BRIDGE -> entry(symbol("M0 0 H14", palette.ink(), 3), "legend.bridge");
              }
            });
  }

  private void fill() {
    Palette palette = map.palette().getValue();
    Study study = map.shownStudy();
    Run run = map.run().get();
    Flood flood = study.flood();
    Water water = study.water();
    entries.getChildren().clear();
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
    TimeScale scale = TimeScale.of(run);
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
    entry(symbol("M0 0 L7 7 M7 0 L0 7", palette.caught(), 2), "figure.caught");
    if (run.curve().stranded() > 0) {
      entry(symbol("M0 3 A3 3 0 1 0 0 2.9", palette.ink(), 1.5), "figure.stranded");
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
    StackPane cell = new StackPane(symbol);
    cell.setMinWidth(17);
    entries.getChildren().add(Controls.row(cell, Controls.label(text(key))));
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
