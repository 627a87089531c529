package highground.ui.mapview;

import static highground.rendering.text.Texts.text;

import highground.rendering.map.scene.Overlay;
import highground.rendering.map.scene.Picture;
import highground.rendering.map.sheet.MapLegend;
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

/** Shows the legend over a map. The user can collapse it. */
final class LegendView extends VBox {
  private static final int SYMBOL_PIXEL_RATIO = 2;

  private final MapModel map;
  private final ToggleButton collapseButton = new ToggleButton(text("legend.title"));
  private final VBox entries = new VBox(2);

  LegendView(MapModel map) {
    this.map = map;
    setId("legend");
    getStyleClass().addAll("map-card", "legend");
    collapseButton.getStyleClass().add("fold");
    collapseButton
        .graphicProperty()
        .bind(
            collapseButton
                .selectedProperty()
                .map(open -> new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT)));
    collapseButton.setSelected(true);
    getChildren()
        .addAll(collapseButton, Controls.shownWhile(entries, collapseButton.selectedProperty()));
    Stream.of(map.palette(), map.run(), map.study(), map.theme())
        .forEach(dependency -> Controls.runNowAndOnChange(dependency, this::rebuild));
    map.sketch()
        .map(
            sketch ->
                List.of(
                    MapLegend.styles(sketch),
                    Stream.ofNullable(sketch.overlay()).map(Overlay::legend).toList()))
        .subscribe(kinds -> rebuild());
  }

  void collapse() {
    collapseButton.setSelected(false);
  }

  private void rebuild() {
    MapLegend legend =
        new MapLegend(
            map.shownStudy(),
            map.run().get(),
            map.theme().get(),
            map.sketch().get(),
            map.timeScale().get(),
            map.palette().getValue());
    collapseButton.setText(legend.title());
    entries.getChildren().setAll(legend.entries().stream().map(LegendView::row).toList());
  }

  private static Node row(MapLegend.Entry entry) {
    Picture sample =
        new Picture(
            SYMBOL_PIXEL_RATIO * entry.width(), SYMBOL_PIXEL_RATIO * MapLegend.SYMBOL_HEIGHT);
    java.awt.Graphics2D graphics = sample.graphics();
    graphics.scale(SYMBOL_PIXEL_RATIO, SYMBOL_PIXEL_RATIO);
    entry.symbol().accept(graphics);
    graphics.dispose();
    PictureView symbol = new PictureView();
    symbol.setManaged(true);
    symbol.show(sample, SYMBOL_PIXEL_RATIO);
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
