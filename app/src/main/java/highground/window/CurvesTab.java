package highground.window;

import static highground.text.Texts.text;

import highground.chart.Charts;
import highground.chart.DrawnChart;
import highground.controls.ChartView;
import highground.run.Run;
import java.util.List;
import javafx.event.EventHandler;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Line;

/** The evacuation curve, with the clock's cursor. Dragging on it scrubs. */
final class CurvesTab extends StackPane {
  CurvesTab(Session session) {
    ReplayClock clock = session.clock();
    ChartView chart =
        new ChartView(
            text("empty.curves"),
            () -> {
              Run run = session.run().get();
              Charts charts = new Charts(session.palette().get());
              int endSeconds = clock.endSeconds().get();
              return run == null ? null : () -> charts.evacuation(run, endSeconds);
            },
            List.of(session.run(), session.palette(), clock.endSeconds()));
    chart.setId("curves");
    Line cursor = new Line();
    cursor.getStyleClass().add("cursor");
    cursor.setManaged(false);
    cursor.setMouseTransparent(true);
    Runnable follow =
        () -> {
          DrawnChart drawn = chart.drawn().get();
          cursor.setVisible(drawn != null);
          if (drawn != null) {
            cursor.setLayoutX(drawn.xOf(clock.seconds().get() / 60));
            cursor.setStartY(drawn.data().getMinY());
            cursor.setEndY(drawn.data().getMaxY());
          }
        };
    chart.drawn().subscribe(drawn -> follow.run());
    clock.seconds().subscribe(seconds -> follow.run());
    EventHandler<MouseEvent> scrub =
        event -> {
          DrawnChart drawn = chart.drawn().get();
          if (drawn != null) {
            clock.goTo(60 * drawn.valueAt(event.getX()));
          }
        };
    chart.setOnMousePressed(scrub);
    chart.setOnMouseDragged(scrub);
    getChildren().addAll(chart, cursor);
  }
}
