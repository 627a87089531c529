package highground.ui.traffic;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.methods.closeup.SignalCloseUp;
import highground.methods.result.ResultStatus;
import highground.methods.result.SignalPlanResult;
import highground.model.scenario.Scenario;
import highground.model.traffic.SignalSetup;
import highground.optimisation.signals.SignalPlan;
import highground.rendering.chart.TrafficCharts;
import highground.rendering.map.layers.SignalFlowOverlay;
import highground.rendering.map.scene.Overlay;
import highground.rendering.map.scene.TrafficSketches;
import highground.rendering.text.TrafficDescriptions;
import highground.rendering.theme.traffic.SignalThemes;
import highground.ui.controls.Controls;
import highground.ui.pictures.ChartView;
import highground.ui.session.ClockChart;
import highground.ui.session.ReplayClock;
import highground.ui.session.Session;
import highground.ui.themepane.DataTable;
import highground.usecases.SolveRequest;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The view in which a scenario's zone is drawn, and its signal plan is shown. */
final class SignalsPane {
  private final TrafficContext context;
  private final Session session;
  private final ZoneEditor editor;

  private final ObjectProperty<ResultStatus> status =
      new SimpleObjectProperty<>(ResultStatus.CURRENT);

  /** True while a finished plan is on show and is up to date for the open scenario. */
  private final BooleanProperty hasCurrentPlan = new SimpleBooleanProperty();

  private final ObjectProperty<@Nullable SignalPlan> shown = new SimpleObjectProperty<>();
  private final CheckBox overTime = Controls.checkBox("signals.overTime", () -> {});
  private final CheckBox compareVariants = Controls.checkBox("signals.compare", () -> {});
  private final ComboBox<String> signal = new ComboBox<>();
  private final DataTable results = new DataTable("signal-results", (row, zoom) -> {});
  private final DataTable places = new DataTable("signal-places", (row, zoom) -> {});
  private @Nullable Overlay flows;

  SignalsPane(TrafficContext context) {
    this.context = context;
    session = context.session();
    editor = new ZoneEditor(context);
    signal.setId("which-signal");
    signal.setAccessibleText(text("column.signal"));
    overTime.setSelected(true);
    shown.subscribe(
        plan -> {
          flows = plan == null ? null : new SignalFlowOverlay(plan);
          results.show(plan == null ? null : SignalThemes.variants(plan));
          places.show(plan == null ? null : SignalThemes.places(plan));
          List<String> names =
              plan == null
                  ? List.of()
                  : plan.signals().stream().map(sheet -> sheet.signal().name()).toList();
          if (!names.equals(signal.getItems())) {
            signal.getItems().setAll(names);
            signal.getSelectionModel().selectFirst();
          }
          showTheme();
        });
    overTime.selectedProperty().subscribe(this::showTheme);
    status.subscribe(this::showTheme);
    context.watch(
        this::refresh, session.queue().preview().signalPlan(), overTime.selectedProperty());
    context.zoomTo(context.setup().signals().outline());
  }

  private Node chart(
      String name,
      BiFunction<TrafficCharts, SignalPlan, JFreeChart> build,
      Predicate<SignalPlan> fits) {
    return new ClockChart(
        new ChartView(
            name,
            text("signals.noPlan"),
            () -> {
              SignalPlan plan = shown.get();
              TrafficCharts charts = new TrafficCharts(session.palette().get());
              return plan == null || !fits.test(plan) ? null : () -> build.apply(charts, plan);
            },
            List.of(shown, session.palette(), signal.valueProperty())),
        session.clock());
  }

  private int signalNumber() {
    return Math.max(0, signal.getSelectionModel().getSelectedIndex());
  }

  Node view() {

    VBox beside =
        new VBox(
            8,
            signal,
            Controls.shownWhile(
                Controls.button(
                    "close-up", text("signals.closeUp"), Feather.ZOOM_IN, this::openAsCloseUp),
                hasCurrentPlan));
    beside.getStyleClass().add("panel");
    Node timing =
        chart(
            "signal-timing",
            (charts, plan) ->
                charts.timing(
                    plan, plan.signals().get(Math.min(plan.signals().size() - 1, signalNumber()))),
            plan -> !plan.signals().isEmpty());
    return context.frame(
        editor.tools(),
        context.timeline(
            shown.map(plan -> plan.task().windowSeconds()).orElse(3600), ReplayClock.DEFAULT_SPEED),
        Controls.tabs(
            new Tab(
                text("signals.tab.throughput"),
                chart("signal-throughput", TrafficCharts::throughput, plan -> true)),
            new Tab(
                text("signals.tab.timing"),
                new BorderPane(
                    timing,
                    null,
                    Controls.shownWhile(beside, signal.valueProperty().isNotNull()),
                    null,
                    null)),
            new Tab(text("traffic.tab.results"), results),
            new Tab(text("signals.tab.places"), places)),
        List.of(
            Controls.shownWhile(overTime, shown.isNotNull()),
            Controls.shownWhile(
                Controls.button(
                    "drive-on",
                    text("signals.onward"),
                    Feather.CORNER_UP_RIGHT,
                    this::runOnwardScenario),
                hasCurrentPlan)),
        List.of(
            context.form(
                seconds ->
                    new SolveRequest.Options(seconds, false, compareVariants.isSelected(), null),
                compareVariants),
            editor.list()));
  }

  private void showTheme() {
    SignalPlan plan = shown.get();
    context.showLayer(plan == null || overTime.isSelected() ? null : SignalThemes.flows(plan));
  }

  private void refresh() {
    SignalPlanResult result = context.result(SignalPlanResult.class);
    SignalPlan plan =
        context.solving().getValue()
            ? session.queue().preview().signalPlan().get()
            : result == null ? null : result.plan();
    SignalSetup setup = context.setup().signals();
    shown.set(plan);
    status.set(context.status());
    hasCurrentPlan.set(result != null && status.get() == ResultStatus.CURRENT);
    context.sketch(TrafficSketches.of(setup).withOverlay(overTime.isSelected() ? flows : null));
    if (plan == null) {
      context.showAnswer(
          List.of(),
          text(
              context.solving().getValue()
                  ? "signals.solving"
                  : setup.connections().isEmpty() ? "signals.begin" : "signals.ready"),
          List.of());
    } else {
      context.showAnswer(
          TrafficDescriptions.answer(plan),
          TrafficDescriptions.objectiveAndBound(plan),
          TrafficDescriptions.remarks(plan));
    }
  }

  /** Adds a scenario in which the plan's vehicles drive on from the zone's exits, and runs it. */
  private void runOnwardScenario() {
    Scenario base = session.scenario().get();
    session
        .scenarios()
        .add(
            requireNonNull(shown.get())
                .onwardScenario(base)
                .withNameAndNote(
                    text("signals.onwardName", base.name()), text("signals.onwardNote")));
    session.mode().set(Session.Mode.PLAN);
    session.startRun();
  }

  /** Makes the chosen signal, with its flows and timings, the scenario's close-up. */
  private void openAsCloseUp() {
    SignalPlan plan = requireNonNull(shown.get());
    Scenario scenario = session.scenario().get();
    int number = signalNumber();
    CloseUpPane.replace(
        context,
        () ->
            SignalCloseUp.setupOf(
                session.study(),
                scenario,
                scenario.traffic().closeUp(),
                plan,
                number,
                scenario.traffic().signals().leftHandTraffic()));
  }
}
