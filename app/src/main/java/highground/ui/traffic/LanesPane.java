package highground.ui.traffic;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.formats.sumo.SumoSession;
import highground.model.district.Survey;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.scenario.Method;
import highground.model.scenario.Scenario;
import highground.model.scenario.Situation;
import highground.model.study.Study;
import highground.model.traffic.LaneSetup;
import highground.model.validation.BadInputException;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.lanes.LanePlanner;
import highground.optimisation.lanes.TooBigException;
import highground.project.results.SavedLanePlan;
import highground.project.storage.Homes;
import highground.rendering.chart.TrafficCharts;
import highground.rendering.export.TrafficExhibits;
import highground.rendering.map.scene.Selection;
import highground.rendering.map.scene.TrafficSketches;
import highground.rendering.text.TrafficWords;
import highground.rendering.theme.LaneThemes;
import highground.rendering.theme.Theme;
import highground.ui.controls.Controls;
import highground.ui.controls.Problems;
import highground.ui.mapview.Pen;
import highground.ui.pictures.ChartView;
import highground.ui.session.Session;
import highground.ui.themepane.DataTable;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Draws a district, solves its lane plan, and shows it. */
final class LanesPane {
  private final TrafficContext context;
  private final Session session;

  /** The best plan of a search that is under way. */
  private final ObjectProperty<@Nullable LanePlan> soFar = new SimpleObjectProperty<>();

  private final ObjectProperty<@Nullable LanePlan> shown = new SimpleObjectProperty<>();
  private final ComboBox<LaneThemes.Layer> layer =
      TrafficContext.choice("lanes.layer", LaneThemes.Layer.DIRECTIONS, this::showLayer);
  private final DataTable rows = new DataTable("lane-rows", this::pick);
  private final DataTable results = new DataTable("lane-results", (row, zoom) -> {});
  private final DataTable rounds = new DataTable("lane-rounds", (row, zoom) -> {});
  private final LaneForm form;

  LanesPane(TrafficContext context) {
    this.context = context;
    session = context.session();
    form = new LaneForm(context);
    shown.subscribe(
        plan -> {
          showLayer();
          results.show(plan == null ? null : LaneThemes.judgements(plan));
          rounds.show(plan == null ? null : LaneThemes.rounds(plan));
        });
    context
        .map()
        .selection()
        .subscribe(selection -> rows.mark(selection == null ? Selection.NONE : selection.row()));
    context.watch(this::refresh, soFar);
    context.lookAt(setup().outline());
  }

  private LaneSetup setup() {
    return context.work().lanes();
  }

  private void set(@Nullable Ring outline, List<Point> exits) {
    context.keep(context.work().with(setup().in(outline, exits)));
  }

  Node view() {
    Pen pen = context.pen();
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
    ObservableValue<Boolean> finished =
        shown.map(plan -> !plan.judgements().isEmpty()).orElse(false);
    return context.frame(
        List.of(
            pen.button(
                "district",
                Feather.HEXAGON,
                3,
                corners -> {
                  Ring outline = Ring.through(corners);
                  set(
                      outline,
                      setup().exits().stream()
                          .filter(
                              exit ->
                                  outline.contains(exit)
                                      || outline.line().distanceMetres(exit) < 50)
                          .toList());
                }),
            context.exitTool(() -> setup().exits(), marked -> set(setup().outline(), marked)),
            Controls.button(
                "all-exits", text("lanes.allExits"), Feather.MAXIMIZE_2, this::markAllExits),
            Controls.button(
                "clear-district", text("lanes.clear"), Feather.X, () -> set(null, List.of()))),
        null,
        tabs,
        List.of(
            context.starter("lanes.solve", this::solve),
            Controls.shownWhile(layer, shown.isNotNull()),
            Controls.row(
                Controls.shownWhile(
                    Controls.button(
                        "replay-plan", text("lanes.replay"), Feather.FILM, this::replay),
                    finished),
                context.exporter(
                    finished,
                    study ->
                        TrafficExhibits.of(study, requireNonNull(context.work().lanePlan()))))),
        List.of(context.limit(), form));
  }

  private void refresh() {
    SavedLanePlan saved = context.work().lanePlan();
    LanePlan plan = soFar.get() != null ? soFar.get() : saved == null ? null : saved.plan();
    boolean outdated =
        soFar.get() == null
            && saved != null
            && !(saved.setup().equals(setup()) && saved.basis().equals(context.basis()));
    shown.set(plan);
    context.sketch(TrafficSketches.of(setup(), outdated ? null : plan));
    if (plan == null) {
      context.say(List.of(), text("lanes.begin"), List.of());
    } else {
      context.say(
          outdated ? List.of(text("traffic.outdated")) : TrafficWords.answer(plan),
          TrafficWords.standing(plan),
          TrafficWords.remarks(plan));
    }
  }

  private void showLayer() {
    LanePlan plan = shown.get();
    Theme theme = plan == null ? null : LaneThemes.of(plan, layer.getValue());
    context.map().selection().set(null);
    context.map().theme().set(theme);
    rows.show(theme == null ? null : theme.table());
  }

  private void pick(int row, boolean zoom) {
    Selection selection = Selection.of(requireNonNull(context.map().theme().get()), row);
    context.map().selection().set(selection);
    context.map().camera().show(selection.place(), zoom);
  }

  private void markAllExits() {
    Ring outline = setup().outline();
    Study study = context.map().shownStudy();
    Situation situation = session.scenario().get().situation();
    context.find(() -> Survey.roadsOut(study, situation, outline), places -> set(outline, places));
  }

  private void solve() {
    LaneSetup setup = setup();
    Scenario scenario = session.scenario().get();
    String basis = context.basis();
    boolean inSumo = form.wantsSumo();
    context.search(
        "lanes.solving",
        budget ->
            SumoSession.with(
                inSumo,
                Homes.cacheFolder(),
                scenario.sampling().seed(),
                other ->
                    new LanePlanner(
                            session.study(),
                            scenario,
                            setup,
                            plan -> context.meanwhile(() -> soFar.set(plan)))
                        .solve(budget, other)),
        result -> {
          session.results().add(result.run());
          context.keep(context.work().with(new SavedLanePlan(basis, setup, result.plan())));
          soFar.set(null);
        },
        cause -> {
          soFar.set(null);
          context.failed(cause);
          if (cause instanceof TooBigException && !setup.mainStreetsOnly()) {
            Controls.ask(
                context.window(),
                Problems.describe(cause),
                List.of(
                    Map.entry(
                        text("lanes.mainStreets"),
                        () -> {
                          form.keepMainStreets();
                          solve();
                        })));
          }
        });
  }

  private void replay() {
    session
        .results()
        .latest(kept -> kept.scenario().routing().method() == Method.LANES)
        .ifPresentOrElse(
            kept -> {
              session.mode().set(Session.Mode.PLAN);
              session.openRun(kept);
            },
            () -> context.failed(new BadInputException(text("lanes.noRun"))));
  }
}
