package highground.ui.session;

import highground.rendering.chart.RenderedChart;
import highground.ui.pictures.ChartView;
import javafx.event.EventHandler;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Line;

/**
 * A chart over time in minutes, with a cursor at the replay clock's time. Dragging on the chart
 * sets the clock.
 */
public final class ClockChart extends StackPane {
  public ClockChart(ChartView chart, ReplayClock clock) {
    Line cursor = new Line();
    cursor.getStyleClass().add("cursor");
    cursor.setManaged(false);
    cursor.setMouseTransparent(true);
    Runnable moveCursor =
        () -> {
          RenderedChart rendered = chart.rendered().get();
          cursor.setVisible(rendered != null);
          if (rendered != null) {
            cursor.setLayoutX(rendered.xOf(clock.seconds().get() / 60));
            cursor.setStartY(rendered.plotArea().getMinY());
            cursor.setEndY(rendered.plotArea().getMaxY());
          }
        };
    chart.rendered().subscribe(rendered -> moveCursor.run());
    clock.seconds().subscribe(seconds -> moveCursor.run());
    EventHandler<MouseEvent> scrub =
        event -> {
          RenderedChart rendered = chart.rendered().get();
          if (rendered != null) {
            clock.goTo(60 * rendered.valueAt(event.getX()));
          }
        };
    chart.setOnMousePressed(scrub);
    chart.setOnMouseDragged(scrub);
    getChildren().addAll(chart, cursor);
  }
}
