package highground.editor;

import highground.editing.StreetFinder;
import highground.geometry.Point;
import highground.geometry.Polyline;
import highground.map.Sketch;
import highground.mapview.MapTool;
import highground.network.Link;
import highground.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.input.KeyCode;

/** The points that the user has clicked with a tool. */
final class Drawing implements MapTool {
  private final Tool tool;
  private final Network network;
  private final Consumer<List<Sketch.Figure>> show;
  private final Consumer<List<Point>> finished;
  private final ObservableList<Point> points = FXCollections.observableArrayList();

  /** {@code finished} gets no points if the user gives up. */
  Drawing(
      Tool tool,
      Network network,
      Consumer<List<Sketch.Figure>> show,
      Consumer<List<Point>> finished) {
    this.tool = tool;
    this.network = network;
    this.show = show;
    this.finished = finished;
  }

  BooleanBinding isTooShort() {
    return Bindings.size(points).lessThan(tool.leastPoints());
  }

  @Override
  public void click(Point place, double reachMetres, int clickCount) {
    if (clickCount == 1) {
      int link =
          tool == Tool.FOOTPATH ? StreetFinder.nearest(network, place, reachMetres) : Link.NONE;
      Polyline street = link == Link.NONE ? null : network.link(link).shape();
      points.add(street == null ? place : street.pointAt(street.nearestAlongMetres(place)));
      hover(place);
    }
    if (clickCount > 1 || tool.leastPoints() == 1) {
      finish();
    }
  }

  @Override
  public void hover(Point place) {
    List<Point> line = new ArrayList<>(points);
    line.add(place);
    if (tool.leastPoints() > 2) {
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
    if (points.size() >= tool.leastPoints()) {
      finished.accept(List.copyOf(points));
    }
  }
}
