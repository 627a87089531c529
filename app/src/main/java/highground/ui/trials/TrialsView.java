package highground.ui.trials;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import highground.model.network.Link;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.project.storage.UserSettings;
import highground.rendering.map.scene.Selection;
import highground.rendering.theme.comparison.BatchTables;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.results.analysis.RunFigure;
import highground.results.analysis.RunFigures;
import highground.results.analysis.SuggestedEdits;
import highground.results.run.Run;
import highground.ui.controls.Controls;
import highground.ui.controls.Layouts;
import highground.ui.jobs.JobQueue;
import highground.ui.session.ResultList;
import highground.ui.session.Session;
import highground.ui.themepane.ThemePane;
import highground.usecases.BatchRunner;
import highground.usecases.ListedResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * The view "What helps most?". It repeats a run with each of the worst bottlenecks widened and with
 * each bridge closed, and ranks these trials.
 */
public final class TrialsView extends BorderPane {
  private final Session session;
  private final ThemePane pane;
  private final Label about = Controls.paragraph("", Styles.TEXT_MUTED);
  private final Label heading = Controls.paragraph("", "heading");
  private final Map<Integer, RunFigures> results = new HashMap<>();
  private final ObjectProperty<@Nullable Run> base = new SimpleObjectProperty<>();
  private List<Edit.OfStreet> trials = List.of();

  public TrialsView(Session session, UserSettings settings) {
    this.session = session;
    pane = new ThemePane(session, "trials");
    ResultList resultList = session.results();
    Button start = Controls.button("start-trials", "", Feather.PLAY, this::start);
    start
        .textProperty()
        .bind(
            resultList
                .shown()
                .map(shown -> text("trial.start", shown.id()))
                .orElse(text("trial.needsRun")));
    start.getStyleClass().add(Styles.ACCENT);
    start
        .disableProperty()
        .bind(
            Bindings.createBooleanBinding(
                () -> {
                  ListedResult shown = resultList.shown().get();
                  return shown == null
                      || shown.summary().followsLanePlan()
                      || !resultList.isFromCurrentImport(shown)
                      || session.jobs().batches().busy().get();
                },
                resultList.shown(),
                session.jobs().batches().busy()));
    Button adopt = Controls.button("adopt-trial", text("trial.adopt"), Feather.ZAP, this::adopt);
    adopt
        .disableProperty()
        .bind(
            pane.map()
                .selection()
                .map(selection -> selection.row() == Selection.NONE)
                .orElse(true));
    about.setId("about");
    setCenter(
        Layouts.contentOrHint(
            Layouts.verticalSplit(pane.view(), pane.table(), 0.55, settings, "trials"),
            base.isNotNull(),
            "empty.trials"));
    setRight(
        Layouts.sidePanel(
            Controls.label(text("trial.title"), Styles.TITLE_4),
            Controls.paragraph(text("trial.about", SuggestedEdits.MAX_BOTTLENECKS)),
            start,
            heading,
            about,
            adopt));
  }

  private void start() {
    RunAnalyser analyser = requireNonNull(session.results().analyser().get());
    Run run = analyser.run();
    Scenario singleSeed = run.scenario().with(run.scenario().sampling().withSeedCount(1));
    BatchRunner batch = session.batch();
    JobQueue jobs = session.jobs().batches();
    String title = requireNonNull(session.results().shown().get()).title();
    jobs.start(
        text("trial.title"),
        listener -> {
          List<Edit.OfStreet> edits = SuggestedEdits.of(analyser.traffic(), run.study());
          jobs.runLaterUnlessCancelled(
              () -> {
                heading.setText(title);
                trials = edits;
                results.clear();
                base.set(run);
                show(run);
              });
          // The last run changes only the seed, and shows how much of a difference is chance.
          List<Scenario> scenarios =
              Stream.concat(
                      edits.stream().map(singleSeed::plus),
                      Stream.of(
                          singleSeed.with(
                              singleSeed.sampling().withSeed(singleSeed.sampling().seed() + 1))))
                  .toList();
          return batch.run(
              scenarios,
              (index, figures, fromBefore) ->
                  jobs.runLaterUnlessCancelled(
                      () -> {
                        results.put(index, figures);
                        jobs.showCount(text("trial.title"), results.size(), scenarios.size());
                        show(run);
                      }));
        },
        all -> jobs.showMessage(text("status.batchDone", all.size())));
  }

  private void show(Run run) {
    RunFigures before = RunFigures.of(run.curve());
    Map<Integer, RunFigures> tried = new HashMap<>(results);
    RunFigures reseeded = tried.remove(trials.size());
    List<String> lines = new ArrayList<>();
    if (trials.stream().noneMatch(Edit.Close.class::isInstance)) {
      lines.add(text("trial.noBridges"));
    } else if (run.study().network().links().stream().noneMatch(Link::bridge)) {
      lines.add(text("trial.guessedBridges"));
    }
    if (reseeded != null) {
      lines.add(
          text(
              "trial.chance",
              Math.abs(reseeded.notSafe() - before.notSafe()),
              Math.abs(
                  Objects.requireNonNullElse(
                      BatchTables.timeGainSeconds(before, reseeded, RunFigure.MEAN), 0.0))));
    }
    lines.add(text("trial.caveat"));
    about.setText(String.join("\n\n", lines));
    pane.show(run, BatchTables.ofTrials(trials, before, tried, String.join(" ", lines)));
  }

  private void adopt() {
    int row = requireNonNull(pane.map().selection().get()).row();
    int trial =
        (Integer)
            requireNonNull(requireNonNull(pane.table().table()).rows().get(row).values().get(0));
    session.whatIf(requireNonNull(base.get()).scenario(), trials.get(trial - 1));
  }
}
