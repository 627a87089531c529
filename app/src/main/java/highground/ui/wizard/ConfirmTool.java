package highground.ui.wizard;

import highground.model.geometry.Point;
import highground.ui.mapview.MapTool;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.input.KeyCode;

/** Passes a click on the marker of a doubtful or confirmed place to {@code onClick}. */
record ConfirmTool(List<Point> markers, Consumer<Point> onClick) implements MapTool {
  @Override
  public void click(Point place, double toleranceMetres, int clickCount) {
    markers.stream()
        .min(Comparator.comparingDouble(place::distanceMetres))
        .filter(marker -> clickCount == 1 && marker.distanceMetres(place) <= toleranceMetres)
        .ifPresent(onClick);
  }

  @Override
  public void hover(Point place) {}

  @Override
  public boolean keyPressed(KeyCode key) {
    return false;
  }
}
