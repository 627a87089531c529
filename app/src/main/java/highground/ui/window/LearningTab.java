package highground.ui.window;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.model.scenario.FloodUse;
import highground.rendering.chart.Charts;
import highground.rendering.chart.LearningIndicator;
import highground.results.run.Iteration;
import highground.ui.controls.Controls;
import highground.ui.pictures.ChartView;
import highground.ui.session.Session;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** How a run's figures change over the iterations. */
final class LearningTab extends StackPane {
  private final Session session;

  LearningTab(Session session) {
    this.session = session;
    HBox charts =
        new HBox(Stream.of(LearningIndicator.values()).map(this::chart).toArray(Node[]::new));
    ObservableValue<Boolean> unaware =
        session
            .run()
            .map(
                run ->
                    run.scenario().routing().flood() == FloodUse.UNAWARE
                        && run.study().flood() != null)
            .orElse(false);
    VBox all =
        new VBox(
            Controls.shownWhile(
                Controls.label(text("learning.unaware"), Styles.TEXT_MUTED, "padded"), unaware),
            charts);
    VBox.setVgrow(charts, Priority.ALWAYS);
    all.visibleProperty()
        .bind(session.results().iterations().map(LearningIndicator.NOT_SAFE::isAvailableIn));
    Label hint = Controls.paragraph(text("empty.learning"), Styles.TEXT_MUTED);
    hint.visibleProperty().bind(all.visibleProperty().not());
    getChildren().addAll(all, hint);
  }

  private ChartView chart(LearningIndicator indicator) {
    ChartView view =
        new ChartView(
            indicator.key(),
            "",
            () -> {
              List<Iteration> iterations = session.results().iterations().get();
              Charts charts = new Charts(session.palette().get());
              return indicator.isAvailableIn(iterations)
                  ? () -> charts.learningCurve(indicator, iterations)
                  : null;
            },
            List.of(session.results().iterations(), session.palette()));
    view.setPrefWidth(100);
    HBox.setHgrow(view, Priority.ALWAYS);
    return Controls.shownWhile(view, session.results().iterations().map(indicator::isAvailableIn));
  }
}
