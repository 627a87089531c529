package highground.ui.analysis;

import atlantafx.base.theme.Styles;
import highground.model.network.Link;
import highground.model.network.StreetIndex;
import highground.project.storage.UserSettings;
import highground.rendering.chart.Charts;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Selection;
import highground.rendering.map.scene.Sketch;
import highground.rendering.text.Formatting;
import highground.rendering.theme.Theme;
import highground.rendering.theme.evacuation.Analysis;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.ui.controls.Controls;
import highground.ui.controls.Layouts;
import highground.ui.editor.JourneyCard;
import highground.ui.jobs.ViewTask;
import highground.ui.mapview.MapModel;
import highground.ui.pictures.ChartView;
import highground.ui.session.Session;
import highground.ui.themepane.ClearanceGridForm;
import highground.ui.themepane.ThemePane;
import highground.usecases.ListedResult;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * The analyses of one run: a map layer, its table, and details of the selected street or person.
 */
public final class AnalysisView extends BorderPane {
  private final Session session;
  private final ThemePane pane;
  private final ObjectProperty<Analysis> analysis = new SimpleObjectProperty<>(Analysis.CLEARANCE);
  private final ObjectProperty<List<Sketch.Element>> route = new SimpleObjectProperty<>(List.of());
  private final ViewTask<Map.Entry<RunAnalyser, Theme>> themeTask =
      new ViewTask<>(this, this::nextTheme, this::show);
  private final ClearanceGridForm gridForm = new ClearanceGridForm(themeTask::recompute);
  private final JourneyCard journeyCard = new JourneyCard(route::set);
  private final Label about = Controls.paragraph("");
  private final Label street = Controls.paragraph("", Styles.TEXT_BOLD);
  private @Nullable RunAnalyser shown;

  public AnalysisView(Session session, UserSettings settings) {
    this.session = session;
    pane = new ThemePane(session, "findings");
    MapModel map = pane.map();
    map.bindSketchToRunEdits(route);
    ToggleGroup group = new ToggleGroup();
    VBox choices = new VBox(5);
    for (Analysis each : Analysis.values()) {
      RadioButton button = Controls.radioButton("analysis." + each.key(), group);
      button.setSelected(each == analysis.get());
      button
          .selectedProperty()
          .subscribe(selected -> analysis.set(selected ? each : analysis.get()));
      analysis.subscribe(now -> button.setSelected(now == each));
      choices
          .getChildren()
          .add(
              Controls.shownWhile(
                  button,
                  session
                      .results()
                      .analyser()
                      .map(analyser -> each.isAvailableFor(analyser.run()))
                      .orElse(each.compareTo(Analysis.SIGNPOSTS) < 0)));
    }
    about.setId("about");
    Label heading = Controls.paragraph("", "heading");
    heading.textProperty().bind(session.results().shown().map(ListedResult::title).orElse(""));
    VBox picked = new VBox(4, street, streetChart());
    setCenter(
        Layouts.contentOrHint(
            Layouts.verticalSplit(pane.view(), pane.table(), 0.7, settings, "analysis"),
            session.results().analyser().isNotNull(),
            "empty.analysis"));
    setRight(
        Layouts.sidePanel(
            heading,
            choices,
            new Separator(),
            about,
            themeTask.statusLabel(),
            Controls.shownWhile(gridForm, analysis.isEqualTo(Analysis.CLEARANCE)),
            Controls.shownWhile(picked, street.textProperty().isNotEmpty()),
            journeyCard));
    map.selection().subscribe(this::pick);
    session
        .results()
        .analyser()
        .subscribe(
            analyser -> {
              if (analyser != null) {
                analysis.set(
                    Stream.of(Analysis.SIGNPOSTS, analysis.get(), Analysis.CLEARANCE)
                        .filter(each -> each.isAvailableFor(analyser.run()))
                        .findFirst()
                        .orElseThrow());
              }
            });
    Stream.of(analysis, session.results().analyser())
        .forEach(cause -> cause.subscribe(value -> themeTask.recompute()));
  }

  private ChartView streetChart() {
    ChartView chart =
        new ChartView(
            "history",
            "",
            () -> {
              Selection selection = pane.map().selection().get();
              RunAnalyser analyser = shown;
              Palette palette = session.palette().get();
              return selection == null || analyser == null || selection.link() == Link.NONE
                  ? null
                  : () ->
                      new Charts(palette)
                          .streetFlowAndQueue(
                              analyser
                                  .traffic()
                                  .history(
                                      analyser.traffic().streets().numberOf(selection.link())));
            },
            List.of(pane.map().selection(), session.palette()));

    chart.setMinHeight(200);
    return chart;
  }

  private @Nullable Supplier<Map.Entry<RunAnalyser, Theme>> nextTheme() {
    RunAnalyser analyser = session.results().analyser().get();
    Analysis wanted = analysis.get();
    RunAnalyser.GridSettings gridSettings =
        wanted == Analysis.CLEARANCE ? gridForm.settings() : RunAnalyser.GridSettings.DEFAULT;
    return analyser == null
        ? null
        : () -> Map.entry(analyser, analyser.theme(wanted, gridSettings));
  }

  private void show(Map.@Nullable Entry<RunAnalyser, Theme> result) {
    pane.map().selection().set(null);
    shown = result == null ? null : result.getKey();
    pane.show(
        result == null ? session.run().get() : result.getKey().run(),
        result == null ? null : result.getValue());
    about.setText(result == null ? "" : result.getValue().description());
  }

  private void pick(@Nullable Selection selection) {
    journeyCard.showJourney(shown, selection == null ? Selection.NONE : selection.journey());
    street.setText(
        selection == null || shown == null || selection.link() == Link.NONE
            ? ""
            : Formatting.street(
                new StreetIndex(shown.run().study().network())
                    .firstLinkOfStreet(selection.link())));
  }
}
