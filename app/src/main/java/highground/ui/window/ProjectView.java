package highground.ui.window;

import static highground.rendering.text.Texts.text;

import highground.model.study.Remedy;
import highground.project.storage.UserSettings;
import highground.ui.analysis.AnalysisView;
import highground.ui.compare.CompareView;
import highground.ui.controls.Controls;
import highground.ui.session.AutoSaver;
import highground.ui.session.Session;
import highground.ui.shelters.SheltersView;
import highground.ui.sweep.SweepView;
import highground.ui.traffic.TrafficView;
import highground.ui.trials.TrialsView;
import highground.ui.wizard.ImportStep;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Lays out an open project: the sidebar, and the view of the chosen mode. */
final class ProjectView extends BorderPane {
  ProjectView(
      Session session,
      UserSettings settings,
      Consumer<ImportStep> importAgain,
      Consumer<Remedy> onRemedy,
      Runnable saveElsewhere) {
    Map<Session.Mode, Node> views = new EnumMap<>(Session.Mode.class);
    setLeft(new Sidebar(session, importAgain));
    session
        .mode()
        .subscribe(
            mode -> {
              session.clock().pause();
              session.fitClockToRun();
              setCenter(
                  views.computeIfAbsent(
                      mode,
                      unused ->
                          switch (mode) {
                            case PLAN -> new PlanView(session, settings, onRemedy);
                            case ANALYSE -> new AnalysisView(session, settings);
                            case COMPARE -> new CompareView(session, settings);
                            case TRIALS -> new TrialsView(session, settings);
                            case SWEEP -> new SweepView(session, settings);
                            case SHELTERS -> new SheltersView(session, settings);
                            case TRAFFIC -> new TrafficView(session, settings);
                          }));
            });
    AutoSaver autoSaver = session.autoSaver();
    Label message = Controls.paragraph("");
    message.setId("trouble");
    message.textProperty().bind(autoSaver.saveProblem());
    HBox banner = Controls.row(message, Controls.spacer());
    banner
        .getChildren()
        .add(
            Controls.shownWhile(
                Controls.button(
                    "save-again", text("save.again"), Feather.SAVE, autoSaver::saveAgain),
                autoSaver.canWrite()));
    banner
        .getChildren()
        .add(Controls.button("save-elsewhere", text("menu.saveAs"), Feather.COPY, saveElsewhere));
    banner.getStyleClass().add("trouble");
    setTop(Controls.shownWhile(banner, autoSaver.saveProblem().isNotEmpty()));
  }
}
