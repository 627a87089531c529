package highground.window;

import static highground.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.chart.Charts;
import highground.controls.ChartView;
import highground.controls.Controls;
import highground.map.Palette;
import highground.run.Iteration;
import highground.scenario.FloodUse;
import highground.session.Session;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** How the mean time, the number not safe and the equilibrium gap change over the iterations. */
final class LearningTab extends StackPane {
  private final Session session;

  LearningTab(Session session) {
    this.session = session;
    HBox charts =
        new HBox(
            chart(
                "learning.mean",
                iteration -> iteration.meanSeconds() == null ? null : iteration.meanSeconds() / 60,
                false,
                Palette::safe),
            chart(
                "learning.notSafe",
                iteration -> (double) iteration.notSafe(),
                true,
                Palette::caught),
            Controls.shownWhile(
                chart(
                    "learning.sheltered",
                    iteration ->
                        iteration.sheltered() == null
                            ? null
                            : Double.valueOf(iteration.sheltered()),
                    true,
                    Palette::slowedStreet),
                session
                    .shelf()
                    .iterations()
                    .map(all -> !all.isEmpty() && all.get(0).sheltered() != null)),
            Controls.shownWhile(
                chart("learning.gap", Iteration::gapSeconds, true, Palette::queue),
                session
                    .shelf()
                    .iterations()
                    .map(all -> !all.isEmpty() && all.get(0).gapSeconds() != null)));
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
    all.visibleProperty().bind(session.shelf().iterations().map(LearningTab::learned));
    Label hint = Controls.paragraph(text("empty.learning"), Styles.TEXT_MUTED);
    hint.visibleProperty().bind(all.visibleProperty().not());
    getChildren().addAll(all, hint);
  }

  private static boolean learned(List<Iteration> iterations) {
    return iterations.size() > 1
        || (!iterations.isEmpty() && iterations.get(0).gapSeconds() != null);
  }

  private ChartView chart(
      String key,
      Function<Iteration, @Nullable Double> figure,
      boolean fromZero,
      ToIntFunction<Palette> colour) {
    ChartView view =
        new ChartView(
            "",
            () -> {
              List<Iteration> iterations = session.shelf().iterations().get();
              Palette palette = session.palette().get();
              return learned(iterations)
                  ? () ->
                      new Charts(palette)
                          .learning(
                              text(key), iterations, figure, fromZero, colour.applyAsInt(palette))
                  : null;
            },
            List.of(session.shelf().iterations(), session.palette()));
    view.setPrefWidth(100);
    HBox.setHgrow(view, Priority.ALWAYS);
    return view;
  }
}
