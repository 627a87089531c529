package highground.ui.session;

import highground.rendering.chart.RenderedChart;
import highground.ui.pictures.ChartView;
import javafx.event.EventHandler;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Line;

/** A chart over the minutes, with the clock's cursor. Dragging on it scrubs. */
public final class ClockChart extends StackPane {
  public ClockChart(ChartView chart, ReplayClock clock) {
    Line cursor = new Line();
    cursor.getStyleClass().add("cursor");
    cursor.setManaged(false);
    cursor.setMouseTransparent(true);
    Runnable follow =
        () -> {
          RenderedChart drawn = chart.rendered().get();
          cursor.setVisible(drawn != null);
          if (drawn != null) {
            cursor.setLayoutX(drawn.xOf(clock.seconds().get() / 60));
            cursor.setStartY(drawn.plotArea().getMinY());
            cursor.setEndY(drawn.plotArea().getMaxY());
          }
        };
    chart.rendered().subscribe(drawn -> follow.run());
    clock.seconds().subscribe(seconds -> follow.run());
    EventHandler<MouseEvent> scrub =
        event -> {
          RenderedChart drawn = chart.rendered().get();
          if (drawn != null) {
            clock.goTo(60 * drawn.valueAt(event.getX()));
          }
        };
    chart.setOnMousePressed(scrub);
    chart.setOnMouseDragged(scrub);
    getChildren().addAll(chart, cursor);
  }
}
