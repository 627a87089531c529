package highground.ui.mapview;

import static highground.rendering.text.Texts.text;

import highground.rendering.map.scene.Overlay;
import highground.rendering.map.scene.Picture;
import highground.rendering.map.sheet.Key;
import highground.ui.controls.Controls;
import highground.ui.pictures.PictureView;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The key of a map, which can be folded away. */
final class Legend extends VBox {
  private static final int DENSITY = 2;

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
    map.sketch()
        .map(
            sketch ->
                List.of(
                    Key.styles(sketch),
                    Stream.ofNullable(sketch.overlay()).map(Overlay::key).toList()))
        .subscribe(kinds -> fill());
  }

  void fold() {
    fold.setSelected(false);
  }

  private void fill() {
    Key key =
        new Key(
            map.shownStudy(),
            map.run().get(),
            map.theme().get(),
            map.sketch().get(),
            map.timeScale().get(),
            map.palette().getValue());
    fold.setText(key.title());
    entries.getChildren().setAll(key.entries().stream().map(Legend::row).toList());
  }

  private static Node row(Key.Entry entry) {
    Picture sample = new Picture(DENSITY * entry.width(), DENSITY * Key.SYMBOL_HEIGHT);
    java.awt.Graphics2D graphics = sample.graphics();
    graphics.scale(DENSITY, DENSITY);
    entry.symbol().accept(graphics);
    graphics.dispose();
    PictureView symbol = new PictureView();
    symbol.setManaged(true);
    symbol.show(sample, DENSITY);
    Label label = Controls.label(entry.label(), "legend-entry");
    if (entry.ticks().isEmpty()) {
      return Controls.row(symbol, label);
    }
    StackPane ticks =
        new StackPane(entry.ticks().stream().map(Controls::label).toArray(Node[]::new));
    StackPane.setAlignment(ticks.getChildren().get(0), Pos.CENTER_LEFT);
    StackPane.setAlignment(ticks.getChildren().get(2), Pos.CENTER_RIGHT);
    ticks.setMaxWidth(entry.width());
    return new VBox(label, symbol, ticks);
  }
}
