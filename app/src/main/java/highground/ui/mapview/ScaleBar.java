package highground.ui.mapview;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.rendering.map.scene.Viewport;
import highground.ui.controls.Controls;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The scale bar of a map: a round distance, drawn to scale. */
final class ScaleBar extends VBox {
  private static final double MAX_LENGTH_PIXELS = 130;

  private final Label distance = Controls.label("", Styles.TEXT_SMALL);
  private final Region bar = new Region();

  ScaleBar() {
    getStyleClass().add("map-card");
    distance.setId("scale");
    bar.getStyleClass().add("scale-bar");
    bar.setMaxWidth(USE_PREF_SIZE);
    setMouseTransparent(true);
    getChildren().addAll(distance, bar);
  }

  void show(Viewport view) {
    double metres = view.roundMetresWithin(MAX_LENGTH_PIXELS * view.pixelRatio());
    distance.setText(
        metres >= 1000 ? text("map.kilometres", metres / 1000) : text("map.metres", metres));
    bar.setPrefSize(metres / view.metresPerPixel() / view.pixelRatio(), 5);
  }
}
