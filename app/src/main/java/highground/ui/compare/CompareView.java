package highground.ui.compare;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.methods.result.ResultStatus;
import highground.model.settings.ResultKind;
import highground.project.storage.UserSettings;
import highground.rendering.chart.Charts;
import highground.rendering.map.scene.EvacuationTimeScale;
import highground.rendering.map.scene.Sketch;
import highground.rendering.plans.PlanComparison;
import highground.rendering.text.Formatting;
import highground.rendering.text.ResultDescriptions;
import highground.rendering.theme.Theme;
import highground.rendering.theme.comparison.RunComparison;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.results.analysis.RunFigure;
import highground.results.run.Run;
import highground.ui.controls.Controls;
import highground.ui.controls.Layouts;
import highground.ui.jobs.ViewTask;
import highground.ui.mapview.MapModel;
import highground.ui.mapview.MapView;
import highground.ui.pictures.ChartView;
import highground.ui.session.ClockChart;
import highground.ui.session.ResultList;
import highground.ui.session.Session;
import highground.ui.session.Timeline;
import highground.ui.themepane.ClearanceGridForm;
import highground.ui.themepane.ThemePane;
import highground.usecases.CompareResults;
import highground.usecases.ListedResult;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Separator;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * Compares two results. It shows their figures, and one of three maps: the two plans side by side,
 * the grid of differences, or the two replays side by side.
 */
public final class CompareView extends BorderPane {

  private final Session session;
  private final ResultList results;
  private final ThemePane grid;
  private final MapModel left;
  private final MapModel right;
  private final ObjectProperty<@Nullable RunComparison> shown = new SimpleObjectProperty<>();
  private final ViewTask<CompareResults> comparisonTask =
      new ViewTask<>(this, this::nextComparison, this::show);
  private final ClearanceGridForm gridForm = new ClearanceGridForm(comparisonTask::recompute);
  private final ObservableList<ListedResult> externalResults = FXCollections.observableArrayList();
  private final ComboBox<ListedResult> a = resultBox("run-a");
  private final ComboBox<ListedResult> b = resultBox("run-b");
  private final Label verdict = Controls.paragraph("", Styles.TEXT_BOLD);
  private final Label caveats = Controls.paragraph("", Styles.WARNING, Styles.TEXT_SMALL);
  private final Label about = Controls.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
  private final PlansSideBySide plans;
  private final ToggleGroup group = new ToggleGroup();
  private final RadioButton asPlans = Controls.radioButton("compare.plans", group);
  private final RadioButton asGrid = Controls.radioButton("compare.grid", group);
  private final GridPane figures = new GridPane();
  private final BooleanBinding hasRuns = shown.isNotNull();
  private final Label planAnswers = Controls.paragraph("", Styles.TEXT_SMALL);
  private boolean filling;

  public CompareView(Session session, UserSettings settings) {
    this.session = session;
    results = session.results();
    grid = new ThemePane(session, "differences");
    left = session.newMap();
    right = session.newMap();
    plans = new PlansSideBySide(session);
    RadioButton sideBySide = Controls.radioButton("compare.maps", group);
    asGrid.setSelected(true);
    BorderPane maps =
        new BorderPane(new HBox(2, replayPanel(left, "A", a), replayPanel(right, "B", b)));
    maps.setBottom(new Timeline(session.clock()));
    BorderPane top = new BorderPane();
    top.centerProperty()
        .bind(
            Bindings.when(sideBySide.selectedProperty())
                .<Node>then(maps)
                .otherwise(
                    Bindings.when(asPlans.selectedProperty())
                        .<Node>then(plans)
                        .otherwise(grid.view())));
    TabPane tabs =
        Controls.tabs(
            new Tab(text("tab.curves"), new ClockChart(curves(), session.clock())),
            new Tab(text("tab.cells"), grid.table()));
    SplitPane split = Layouts.verticalSplit(top, tabs, 0.7, settings, "compare");
    // Signal plans and close-ups have no run, and so no curves or cells.
    hasRuns.subscribe(
        now -> {
          if (!now) {
            split.getItems().remove(tabs);
          } else if (!split.getItems().contains(tabs)) {
            split.getItems().add(tabs);
            split.setDividerPositions(settings.number("split-compare", 0.7));
          }
        });
    setCenter(Layouts.contentOrHint(split, verdict.textProperty().isNotEmpty(), "empty.compare"));
    verdict.setId("verdict");
    figures.getStyleClass().add("figures");
    setRight(
        Layouts.sidePanel(
            Controls.row(Controls.label("A", Styles.TEXT_BOLD), a, browse("open-a", a)),
            Controls.row(Controls.label("B", Styles.TEXT_BOLD), b, browse("open-b", b)),
            comparisonTask.statusLabel(),
            verdict,
            figures,
            Controls.shownWhile(caveats, caveats.textProperty().isNotEmpty()),
            Controls.shownWhile(planAnswers, planAnswers.textProperty().isNotEmpty()),
            new Separator(),
            Controls.shownWhile(asPlans, plans.hasPlans()),
            Controls.shownWhile(asGrid, hasRuns),
            Controls.shownWhile(sideBySide, hasRuns),
            Controls.shownWhile(new VBox(6, gridForm, about), asGrid.selectedProperty())));
    results.all().addListener((InvalidationListener) changed -> fillResultBoxes());
    results
        .compared()
        .subscribe(
            pair -> {
              fillResultBoxes();
              comparisonTask.recompute();
            });
    sceneProperty().subscribe(scene -> fitClockToRuns());
    // A change to a scenario can make either side outdated.
    session
        .scenarios()
        .all()
        .subscribe(
            () -> {
              if (plans.hasPlans().get()) {
                comparisonTask.recompute();
              }
            });
  }

  private ComboBox<ListedResult> resultBox(String id) {
    ComboBox<ListedResult> box = new ComboBox<>();
    box.setId(id);
    box.setConverter(
        Controls.converter(
            result ->
                result.kind() == ResultKind.EVACUATION
                    ? result.title()
                    : result.title() + " · " + ResultDescriptions.kind(result.kind())));
    box.setPromptText(text("import.choose"));
    box.setPrefWidth(100);
    box.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(box, Priority.ALWAYS);
    box.valueProperty().addListener((property, before, now) -> compareChosenPair());
    return box;
  }

  private void compareChosenPair() {
    if (!filling && a.getValue() != null && b.getValue() != null) {
      ResultList.Pair pair = new ResultList.Pair(a.getValue(), b.getValue());
      // A box must not be refilled while it reports its own change.
      Platform.runLater(() -> results.compared().set(pair));
    }
  }

  private void fillResultBoxes() {
    filling = true;
    ResultList.Pair pair = results.compared().get();
    List<ListedResult> all =
        Stream.concat(results.all().stream(), externalResults.stream()).toList();
    Stream.of(a, b)
        .filter(box -> !box.getItems().equals(all))
        .forEach(box -> box.getItems().setAll(all));
    a.setValue(pair == null ? session.selected().getValue() : pair.a());
    b.setValue(pair == null ? null : pair.b());
    filling = false;
  }

  private Node browse(String id, ComboBox<ListedResult> box) {
    return Controls.smallButton(
        id,
        text("compare.other"),
        Feather.FOLDER,
        () -> {
          File folder = new DirectoryChooser().showDialog(getScene().getWindow());
          if (folder != null) {
            session
                .jobs()
                .quick()
                .start(
                    text("job.open", folder),
                    listener -> ListedResult.read(folder.toPath()),
                    listed -> {
                      externalResults.add(listed);
                      fillResultBoxes();
                      box.setValue(listed);
                    });
          }
        });
  }

  private Node replayPanel(MapModel map, String letter, ComboBox<ListedResult> box) {
    Label name = Controls.label("", Styles.TEXT_BOLD);
    Label counts = Controls.label("");
    counts.setId("counts-" + letter.toLowerCase(Locale.ROOT));
    counts.setMinWidth(USE_PREF_SIZE);
    name.textProperty()
        .bind(
            box.valueProperty()
                .map(listed -> text("theme.value", letter, listed.scenario().name())));
    counts
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                () -> {
                  Run run = map.run().get();
                  int seconds = (int) map.seconds().get();
                  return run == null
                      ? ""
                      : text(
                          "compare.counts",
                          run.curve().safeBy(seconds),
                          run.curve().caughtBy(seconds));
                },
                map.run(),
                map.seconds()));
    HBox title = Controls.row(name, Controls.spacer(), counts);
    title.getStyleClass().add("map-title");
    MapView view = new MapView(map);
    view.collapseLegend();
    BorderPane side = new BorderPane(view, title, null, null, null);
    side.setPrefWidth(200);
    side.setMinWidth(200);
    HBox.setHgrow(side, Priority.ALWAYS);
    return side;
  }

  private ChartView curves() {
    return new ChartView(
        "comparison",
        "",
        () -> {
          RunComparison comparison = shown.get();
          Charts charts = new Charts(session.palette().get());
          int endSeconds = session.clock().endSeconds().get();
          return comparison == null
              ? null
              : () -> charts.comparison(comparison.a(), comparison.b(), endSeconds);
        },
        List.of(shown, session.palette(), session.clock().endSeconds()));
  }

  private @Nullable Supplier<CompareResults> nextComparison() {
    ResultList.Pair pair = results.compared().get();
    RunAnalyser.GridSettings gridSettings = gridForm.settings();
    return pair == null
        ? null
        : () -> CompareResults.of(pair.a().result(), pair.b().result(), gridSettings);
  }

  private void fitClockToRuns() {
    RunComparison comparison = shown.get();
    if (comparison != null && getScene() != null) {
      session.clock().fitTo(List.of(comparison.a(), comparison.b()));
    }
  }

  private void show(@Nullable CompareResults compared) {
    RunComparison comparison = compared == null ? null : compared.runs();
    PlanComparison planComparison = compared == null ? null : compared.plans();
    Theme difference = compared == null ? null : compared.difference();
    shown.set(comparison);
    figures.getChildren().clear();
    grid.show(comparison == null ? null : comparison.b(), difference);
    about.setText(difference == null ? "" : difference.description());
    List<String> lines = compared == null ? List.of("") : compared.verdict();
    verdict.setText(lines.get(0));
    caveats.setText(
        Stream.concat(outdatedPlans(), lines.stream().skip(1)).collect(Collectors.joining("\n")));
    planAnswers.setText(planComparison == null ? "" : String.join("\n", planComparison.answers()));
    if (planComparison != null && !plans.hasPlans().get()) {
      asPlans.setSelected(true);
    } else if (planComparison == null && asPlans.isSelected()) {
      asGrid.setSelected(true);
    }
    asPlans.setSelected(asPlans.isSelected() || (planComparison != null && comparison == null));
    ResultList.Pair pair = results.compared().get();
    if (planComparison == null || pair == null) {
      plans.clear();
    } else {
      plans.show(planComparison, pair);
      for (int i = 0; i < planComparison.rows().size(); i++) {
        row(
            i == 0 ? "" : "difference-" + planComparison.figures().get(i - 1).key(),
            i == 0 ? Styles.TEXT_MUTED : Styles.TEXT_BOLD,
            planComparison.rows().get(i).toArray(String[]::new));
      }
    }
    if (comparison != null) {
      // Both maps share one colour scale, so that a colour means the same time on each.
      EvacuationTimeScale scale =
          EvacuationTimeScale.of(comparison.a()).union(EvacuationTimeScale.of(comparison.b()));
      Map.of(left, comparison.a(), right, comparison.b())
          .forEach(
              (map, run) -> {
                map.timeScale().set(scale);
                map.run().set(run);
                map.sketch().set(Sketch.of(run.scenario().situation()));
              });
      grid.map().sketch().set(right.sketch().get());
      if (planComparison == null) {
        tabulate(comparison);
      }
      fitClockToRuns();
    }
  }

  private void tabulate(RunComparison comparison) {
    row("", Styles.TEXT_MUTED, "", "A", "B", text("column.difference_s"));
    for (RunFigure figure : RunFigure.values()) {
      row(
          "difference-" + figure.key(),
          Styles.TEXT_BOLD,
          text("figure.short." + figure.key()),
          Formatting.shortFigure(figure, figure.of(comparison.a().curve())),
          Formatting.shortFigure(figure, figure.of(comparison.b().curve())),
          Formatting.shortDifference(figure, comparison.difference(figure)));
    }
  }

  private void row(String id, String style, String... cellTexts) {
    int row = figures.getRowCount();
    for (int column = 0; column < cellTexts.length; column++) {
      Label cell =
          column == cellTexts.length - 1 || row == 0
              ? Controls.label(cellTexts[column], style)
              : Controls.label(cellTexts[column]);
      cell.setId(column == cellTexts.length - 1 ? id : null);
      cell.setMinWidth(column == 0 ? 0 : USE_PREF_SIZE);
      GridPane.setHalignment(cell, column == 0 ? HPos.LEFT : HPos.RIGHT);
      GridPane.setHgrow(cell, Priority.ALWAYS);
      figures.add(cell, column, row);
    }
  }

  /** A line for each side that is an outdated traffic result. */
  private Stream<String> outdatedPlans() {
    return Stream.ofNullable(results.compared().get())
        .flatMap(pair -> Stream.of(pair.a(), pair.b()))
        .filter(
            each ->
                each.kind() != ResultKind.EVACUATION
                    && results.status(each) != ResultStatus.CURRENT)
        .map(
            each ->
                text(
                    "theme.value",
                    each.title(),
                    ResultDescriptions.outdated(results.status(each))));
  }
}
