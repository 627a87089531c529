package highground.ui.mapview;

import highground.model.geometry.Point;
import highground.rendering.map.scene.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.input.KeyCode;

/**
 * A tool that collects clicks into a point, a line or a polygon. A double click or F finishes the
 * shape, Backspace removes the last point, and Escape cancels.
 */
final class DrawingTool implements MapTool {
  private final int minPoints;
  private final BiFunction<Point, Double, Point> snap;
  private final Consumer<List<Sketch.Element>> showDraft;
  private final Consumer<List<Point>> onFinished;
  private final ObservableList<Point> points = FXCollections.observableArrayList();

  /** {@code onFinished} receives an empty list if the user cancels. */
  DrawingTool(
      int minPoints,
      BiFunction<Point, Double, Point> snap,
      Consumer<List<Sketch.Element>> showDraft,
      Consumer<List<Point>> onFinished) {
    this.minPoints = minPoints;
    this.snap = snap;
    this.showDraft = showDraft;
    this.onFinished = onFinished;
  }

  BooleanBinding isTooShort() {
    return Bindings.size(points).lessThan(minPoints);
  }

  @Override
  public void click(Point place, double toleranceMetres, int clickCount) {
    if (clickCount == 1) {
      points.add(snap.apply(place, toleranceMetres));
      hover(place);
    }
    if (clickCount > 1 || minPoints == 1) {
      finish();
    }
  }

  @Override
  public void hover(Point place) {
    List<Point> line = new ArrayList<>(points);
    line.add(place);
    if (minPoints > 2) {
      line.add(line.get(0));
    }
    showDraft.accept(
        points.isEmpty() ? List.of() : List.of(new Sketch.Element(Sketch.Style.DRAFT, line)));
  }

  @Override
  public boolean keyPressed(KeyCode key) {
    if (key == KeyCode.ESCAPE) {
      onFinished.accept(List.of());
    } else if (key == KeyCode.F) {
      finish();
    } else if (key == KeyCode.BACK_SPACE && !points.isEmpty()) {
      hover(points.remove(points.size() - 1));
    }
    return key == KeyCode.ESCAPE || key == KeyCode.F || key == KeyCode.BACK_SPACE;
  }

  void finish() {
    if (points.size() >= minPoints) {
      onFinished.accept(List.copyOf(points));
    }
  }
}
