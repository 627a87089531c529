package highground.ui.traffic;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.formats.sumo.SumoSimulator;
import highground.methods.result.LanePlanResult;
import highground.methods.result.ResultStatus;
import highground.model.district.DistrictExtractor;
import highground.model.editing.EditedStudy;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.scenario.Scenario;
import highground.model.traffic.LaneSetup;
import highground.optimisation.lanes.LanePlan;
import highground.rendering.chart.TrafficCharts;
import highground.rendering.map.scene.Selection;
import highground.rendering.map.scene.TrafficSketches;
import highground.rendering.text.TrafficDescriptions;
import highground.rendering.theme.Theme;
import highground.rendering.theme.traffic.LaneThemes;
import highground.ui.controls.Controls;
import highground.ui.mapview.MapToolController;
import highground.ui.pictures.ChartView;
import highground.ui.session.Session;
import highground.ui.themepane.DataTable;
import highground.usecases.SolveRequest;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The view in which a scenario's district is drawn, and its lane plan is shown. */
final class LanesPane {
  private final TrafficContext context;
  private final Session session;

  private final ObjectProperty<ResultStatus> status =
      new SimpleObjectProperty<>(ResultStatus.CURRENT);
  private final BooleanProperty hasReplay = new SimpleBooleanProperty();

  private final ObjectProperty<@Nullable LanePlan> shown = new SimpleObjectProperty<>();
  private final ComboBox<LaneThemes.Layer> layer =
      TrafficContext.choice("lanes.layer", LaneThemes.Layer.DIRECTIONS, this::showLayer);
  private final DataTable rows = new DataTable("lane-rows", this::pick);
  private final DataTable results = new DataTable("lane-results", (row, zoom) -> {});
  private final DataTable rounds = new DataTable("lane-rounds", (row, zoom) -> {});
  private final CheckBox sumo = Controls.checkBox("lanes.sumo", () -> {});

  LanesPane(TrafficContext context) {
    this.context = context;
    session = context.session();
    sumo.setDisable(!SumoSimulator.isInstalled());
    status.subscribe(this::showLayer);
    shown.subscribe(
        plan -> {
          showLayer();
          results.show(plan == null ? null : LaneThemes.simulationResults(plan));
          rounds.show(plan == null ? null : LaneThemes.rounds(plan));
        });
    context
        .map()
        .selection()
        .subscribe(
            selection -> rows.selectSilently(selection == null ? Selection.NONE : selection.row()));
    context.watch(this::refresh, session.queue().preview().lanePlan());
    context.zoomTo(setup().outline());
  }

  private LaneSetup setup() {
    return context.setup().lanes();
  }

  private void setDistrict(@Nullable Ring outline, List<Point> exits) {
    context.change(scenario -> scenario.with(setup().withDistrict(outline, exits)));
  }

  Node view() {
    MapToolController mapTools = context.mapTools();
    JunctionView junction = new JunctionView(shown, context.map());
    Tab junctionTab = new Tab(text("lanes.tab.junction"), junction);
    ChartView exits =
        new ChartView(
            "lane-exits",
            text("lanes.noRounds"),
            () -> {
              LanePlan plan = shown.get();
              TrafficCharts charts = new TrafficCharts(session.palette().get());
              return plan == null || plan.rounds().isEmpty() ? null : () -> charts.exitUse(plan);
            },
            List.of(shown, session.palette()));
    TabPane tabs =
        Controls.tabs(
            new Tab(text("traffic.tab.results"), results),
            junctionTab,
            new Tab(text("lanes.tab.rows"), rows),
            new Tab(text("lanes.tab.exits"), exits),
            new Tab(text("lanes.tab.rounds"), rounds));
    junction.onPicked(() -> tabs.getSelectionModel().select(junctionTab));

    return context.frame(
        List.of(
            mapTools.button(
                "district",
                Feather.HEXAGON,
                3,
                corners -> {
                  Ring outline = Ring.through(corners);
                  setDistrict(
                      outline,
                      setup().exits().stream()
                          .filter(
                              exit ->
                                  outline.contains(exit)
                                      || outline.line().distanceMetres(exit) < 50)
                          .toList());
                }),
            context.exitTool(
                () -> setup().exits(), marked -> setDistrict(setup().outline(), marked)),
            Controls.button(
                "all-exits", text("lanes.allExits"), Feather.MAXIMIZE_2, this::markAllExits),
            Controls.button(
                "clear-district",
                text("lanes.clear"),
                Feather.X,
                () -> setDistrict(null, List.of()))),
        null,
        tabs,
        List.of(
            Controls.shownWhile(layer, shown.isNotNull()),
            Controls.shownWhile(
                Controls.button(
                    "replay-plan",
                    text("lanes.replay"),
                    Feather.FILM,
                    () -> session.replay(requireNonNull(context.shown()).listed())),
                hasReplay)),
        List.of(
            context.form(
                seconds -> new SolveRequest.Options(seconds, sumo.isSelected(), false, null),
                sumo)));
  }

  private void refresh() {
    LanePlanResult result = context.result(LanePlanResult.class);
    LanePlan plan =
        context.solving().getValue()
            ? session.queue().preview().lanePlan().get()
            : result == null ? null : result.plan();
    shown.set(plan);
    status.set(context.status());
    hasReplay.set(result != null && result.run() != null);
    context.sketch(TrafficSketches.of(setup(), status.get() == ResultStatus.CURRENT ? plan : null));
    if (plan == null) {
      context.showAnswer(
          List.of(),
          text(
              context.solving().getValue()
                  ? "lanes.solving"
                  : setup().exits().isEmpty() ? "lanes.begin" : "lanes.ready"),
          List.of());
    } else {
      context.showAnswer(
          TrafficDescriptions.answer(plan),
          TrafficDescriptions.objectiveAndBound(plan),
          TrafficDescriptions.remarks(plan));
    }
  }

  private void showLayer() {
    LanePlan plan = shown.get();
    Theme theme = plan == null ? null : LaneThemes.of(plan, layer.getValue());
    context.showLayer(theme);
    rows.show(theme == null ? null : theme.table());
  }

  private void pick(int row, boolean zoom) {
    Selection selection = Selection.of(requireNonNull(context.map().theme().get()), row);
    context.map().selection().set(selection);
    context.map().camera().bringIntoView(selection.place(), zoom);
  }

  private void markAllExits() {
    Ring outline = setup().outline();
    Scenario scenario = session.scenario().get();
    context.computeInBackground(
        () ->
            DistrictExtractor.exitPoints(
                EditedStudy.applyAllOrRefuse(session.study(), scenario),
                scenario.situation(),
                outline),
        places -> setDistrict(outline, places));
  }
}
