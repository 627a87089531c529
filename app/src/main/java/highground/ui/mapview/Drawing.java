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

/** The points that the user has clicked with a tool. */
final class Drawing implements MapTool {
  private final int leastPoints;
  private final BiFunction<Point, Double, Point> snap;
  private final Consumer<List<Sketch.Figure>> show;
  private final Consumer<List<Point>> finished;
  private final ObservableList<Point> points = FXCollections.observableArrayList();

  /** {@code finished} gets no points if the user gives up. */
  Drawing(
      int leastPoints,
      BiFunction<Point, Double, Point> snap,
      Consumer<List<Sketch.Figure>> show,
      Consumer<List<Point>> finished) {
    this.leastPoints = leastPoints;
    this.snap = snap;
    this.show = show;
    this.finished = finished;
  }

  BooleanBinding isTooShort() {
    return Bindings.size(points).lessThan(leastPoints);
  }

  @Override
  public void click(Point place, double reachMetres, int clickCount) {
    if (clickCount == 1) {
      points.add(snap.apply(place, reachMetres));
      hover(place);
    }
    if (clickCount > 1 || leastPoints == 1) {
      finish();
    }
  }

  @Override
  public void hover(Point place) {
    List<Point> line = new ArrayList<>(points);
    line.add(place);
    if (leastPoints > 2) {
      line.add(line.get(0));
    }
    show.accept(
        points.isEmpty() ? List.of() : List.of(new Sketch.Figure(Sketch.Style.DRAFT, line)));
  }

  @Override
  public boolean press(KeyCode key) {
    if (key == KeyCode.ESCAPE) {
      finished.accept(List.of());
    } else if (key == KeyCode.F) {
      finish();
    } else if (key == KeyCode.BACK_SPACE && !points.isEmpty()) {
      hover(points.remove(points.size() - 1));
    }
    return key == KeyCode.ESCAPE || key == KeyCode.F || key == KeyCode.BACK_SPACE;
  }

  void finish() {
    if (points.size() >= leastPoints) {
      finished.accept(List.copyOf(points));
    }
  }
}
