package highground.ui.shelters;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import highground.model.scenario.FloodUse;
import highground.model.scenario.Method;
import highground.model.scenario.Routing;
import highground.model.scenario.Scenario;
import highground.optimisation.shelters.ShelterSizing;
import highground.project.storage.UserSettings;
import highground.rendering.text.ShelterRemarks;
import highground.rendering.theme.Theme;
import highground.rendering.theme.evacuation.Analysis;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.rendering.theme.shelters.ShelterThemes;
import highground.ui.controls.Controls;
import highground.ui.controls.Layouts;
import highground.ui.jobs.ViewTask;
import highground.ui.session.Session;
import highground.ui.themepane.ThemePane;
import highground.usecases.ListedResult;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** How a run's shelters are used, how large they need to be, and where to build more. */
public final class SheltersView extends BorderPane {
  private final Session session;
  private final ThemePane pane;
  private final ToggleGroup group = new ToggleGroup();
  private final RadioButton occupancy = Controls.radioButton("shelters.use", group);
  private final RadioButton catchments = Controls.radioButton("shelters.catchments", group);
  private final RadioButton sitingChoice = Controls.radioButton("siting.title", group);
  private final ViewTask<Map.Entry<RunAnalyser, Theme>> themeTask =
      new ViewTask<>(this, this::nextTheme, this::show);
  private final Label about = Controls.paragraph("", Styles.TEXT_MUTED);
  private final Label verdict = Controls.paragraph("", Styles.TEXT_BOLD);

  public SheltersView(Session session, UserSettings settings) {
    this.session = session;
    pane = new ThemePane(session, "shelter-use");
    SitingPane siting = new SitingPane(session, settings);
    occupancy.setSelected(true);
    verdict.setId("about");
    Label heading = Controls.paragraph("", "heading");
    heading.textProperty().bind(session.results().shown().map(ListedResult::title).orElse(""));
    Button size =
        Controls.button(
            "size-shelters", text("sizing.start"), Feather.MAXIMIZE_2, this::sizeShelters);
    size.disableProperty()
        .bind(session.queue().following().or(session.settingsError().isNotEmpty()));
    Button adopt =
        Controls.button("adopt-sizes", text("sizing.adopt"), Feather.CHECK, this::adoptSizes);
    adopt.getStyleClass().add(Styles.ACCENT);
    ObservableValue<Boolean> sized =
        session
            .results()
            .analyser()
            .map(analyser -> analyser.run().scenario().routing().shelters().sizesShelters())
            .orElse(false);
    VBox ofRun =
        new VBox(
            8,
            heading,
            verdict,
            about,
            themeTask.statusLabel(),
            new Separator(),
            Controls.shownWhile(
                new VBox(8, Controls.paragraph(text("sizing.about")), size), sized.map(is -> !is)),
            Controls.shownWhile(
                new VBox(8, Controls.paragraph(text("sizing.adopt.about")), adopt), sized));
    Node map =
        Layouts.contentOrHint(
            Layouts.verticalSplit(pane.view(), pane.table(), 0.65, settings, "shelters"),
            session.results().analyser().isNotNull(),
            "empty.shelters");
    centerProperty().bind(sitingChoice.selectedProperty().map(builds -> builds ? siting : map));
    setRight(
        Layouts.sidePanel(
            occupancy,
            catchments,
            sitingChoice,
            new Separator(),
            Controls.shownWhile(ofRun, sitingChoice.selectedProperty().not()),
            Controls.shownWhile(siting.form(), sitingChoice.selectedProperty())));
    Stream.of(catchments.selectedProperty(), session.results().analyser())
        .forEach(cause -> cause.subscribe(value -> themeTask.recompute()));
  }

  private @Nullable Supplier<Map.Entry<RunAnalyser, Theme>> nextTheme() {
    RunAnalyser analyser = session.results().analyser().get();
    boolean byHome = catchments.isSelected();
    return analyser == null
        ? null
        : () ->
            Map.entry(
                analyser,
                byHome
                    ? analyser.theme(Analysis.CATCHMENTS, RunAnalyser.GridSettings.DEFAULT)
                    : ShelterThemes.occupancy(analyser.run().study(), analyser.run()));
  }

  private void show(Map.@Nullable Entry<RunAnalyser, Theme> result) {
    pane.show(
        result == null ? null : result.getKey().run(), result == null ? null : result.getValue());
    about.setText(result == null ? "" : result.getValue().description());
    verdict.setText(
        result == null ? "" : String.join("\n", ShelterRemarks.verdict(result.getKey().run())));
  }

  private void sizeShelters() {
    Scenario open = session.scenario().get();
    Routing routing = open.routing();
    if (!routing.shelters().sizesShelters()) {
      session
          .scenarios()
          .add(
              open.withNameAndNote(text("sizing.name", open.name()), "")
                  .with(
                      routing
                          .withMethod(routing.method().learns() ? routing.method() : Method.NASH)
                          .withFlood(
                              routing.flood() == FloodUse.UNAWARE
                                  ? FloodUse.KNOWN
                                  : routing.flood())
                          .with(routing.shelters().withSizesShelters(true))));
    }
    session.startRun();
  }

  private void adoptSizes() {
    Scenario adopted =
        ShelterSizing.adoptedScenario(requireNonNull(session.results().analyser().get()).run());
    session
        .scenarios()
        .add(adopted.withNameAndNote(text("sizing.adoptedName", adopted.name()), ""));
    session.startRun();
  }
}
