package highground.ui.traffic;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.methods.closeup.Demands;
import highground.model.scenario.Scenario;
import highground.model.traffic.CrossingSetup;
import highground.model.traffic.SignalSetup;
import highground.optimisation.signals.SignalPlan;
import highground.optimisation.signals.SignalPlanner;
import highground.project.results.SavedSignalPlan;
import highground.rendering.chart.TrafficCharts;
import highground.rendering.export.TrafficExhibits;
import highground.rendering.map.layers.FlowOverlay;
import highground.rendering.map.scene.Overlay;
import highground.rendering.map.scene.TrafficSketches;
import highground.rendering.text.TrafficWords;
import highground.rendering.theme.SignalThemes;
import highground.ui.controls.Controls;
import highground.ui.forms.NumberField;
import highground.ui.pictures.ChartView;
import highground.ui.session.ClockChart;
import highground.ui.session.ReplayClock;
import highground.ui.session.Session;
import highground.ui.themepane.DataTable;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Draws a zone, solves its plan for walkers, vehicles and signals, and shows it. */
final class SignalsPane {
  private final TrafficContext context;
  private final Session session;
  private final ZoneEditor editor;

  /** The best plan of a search that is under way. */
  private final ObjectProperty<@Nullable SignalPlan> soFar = new SimpleObjectProperty<>();

  private final ObjectProperty<@Nullable SignalPlan> shown = new SimpleObjectProperty<>();
  private final CheckBox overTime = Controls.check("signals.overTime", () -> {});
  private final CheckBox compares = Controls.check("signals.compare", () -> {});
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
          flows = plan == null ? null : new FlowOverlay(plan);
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
    context.watch(this::refresh, soFar, overTime.selectedProperty());
    context.lookAt(context.work().signals().outline());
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
    ObservableValue<Boolean> finished = shown.map(plan -> !plan.variants().isEmpty()).orElse(false);
    VBox beside =
        new VBox(
            8,
            signal,
            Controls.shownWhile(
                Controls.button(
                    "close-up", text("signals.closeUp"), Feather.ZOOM_IN, this::closeUp),
                finished));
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
            shown.map(plan -> plan.task().windowSeconds()).orElse(3600), ReplayClock.USUAL_SPEED),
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
            context.starter("signals.solve", this::solve),
            Controls.shownWhile(overTime, shown.isNotNull()),
            Controls.row(
                Controls.shownWhile(
                    Controls.button(
                        "drive-on", text("signals.onward"), Feather.CORNER_UP_RIGHT, this::driveOn),
                    finished),
                context.exporter(
                    finished,
                    study ->
                        TrafficExhibits.of(study, requireNonNull(context.work().signalPlan()))))),
        List.of(context.limit(), form(), editor.list()));
  }

  private Node form() {
    SignalSetup setup = context.work().signals();
    Runnable[] read = {() -> {}};
    Runnable changed = () -> context.readForm(read[0]);
    NumberField window =
        new NumberField(
            "signals.window", text("unit.minutes"), 60, setup.task().windowSeconds(), changed);
    NumberField step =
        new NumberField(
            "signals.step", text("unit.seconds"), 1, setup.task().stepSeconds(), changed);
    ComboBox<SignalSetup.Control> control =
        TrafficContext.choice("signals.control", setup.task().control(), changed);
    ComboBox<SignalSetup.Goal> goal =
        TrafficContext.choice("signals.goal", setup.task().goal(), changed);
    ComboBox<SignalSetup.Solver> solver =
        TrafficContext.choice("signals.solver", setup.task().solver(), changed);
    CheckBox leftHand = Controls.check("traffic.leftHand", changed);
    leftHand.setSelected(setup.leftHand());
    read[0] =
        () ->
            context.keep(
                context
                    .work()
                    .with(
                        context
                            .work()
                            .signals()
                            .with(
                                leftHand.isSelected(),
                                new SignalSetup.Task(
                                    window.wholeInt(),
                                    step.wholeInt(),
                                    control.getValue(),
                                    goal.getValue(),
                                    solver.getValue()))));
    return new VBox(
        6,
        window.row(),
        control,
        goal,
        leftHand,
        compares,
        Controls.folded("traffic.model", solver, step.row()));
  }

  private void showTheme() {
    SignalPlan plan = shown.get();
    context.map().selection().set(null);
    context
        .map()
        .theme()
        .set(plan == null || overTime.isSelected() ? null : SignalThemes.flows(plan));
  }

  private void refresh() {
    SavedSignalPlan saved = context.work().signalPlan();
    SignalPlan plan = soFar.get() != null ? soFar.get() : saved == null ? null : saved.plan();
    boolean outdated =
        soFar.get() == null
            && saved != null
            && !(saved.setup().equals(context.work().signals())
                && saved.basis().equals(context.basis()));
    shown.set(plan);
    context.sketch(
        TrafficSketches.of(context.work().signals()).over(overTime.isSelected() ? flows : null));
    if (plan == null) {
      context.say(
          List.of(),
          text(
              context.work().signals().connections().isEmpty() ? "signals.begin" : "signals.ready"),
          List.of());
    } else {
      context.say(
          outdated ? List.of(text("traffic.outdated")) : TrafficWords.answer(plan),
          TrafficWords.standing(plan),
          TrafficWords.remarks(plan));
    }
  }

  private void solve() {
    SignalSetup setup = context.work().signals();
    Scenario scenario = session.scenario().get();
    String basis = context.basis();
    boolean withComparisons = compares.isSelected();
    context.search(
        "signals.solving",
        budget ->
            new SignalPlanner(session.study(), scenario, setup)
                .solve(budget, withComparisons, plan -> context.meanwhile(() -> soFar.set(plan))),
        plan -> {
          context.keep(context.work().with(new SavedSignalPlan(basis, setup, plan)));
          soFar.set(null);
        },
        cause -> {
          soFar.set(null);
          context.failed(cause);
        });
  }

  private void driveOn() {
    Scenario base = session.scenario().get();
    session
        .scenarios()
        .add(
            requireNonNull(shown.get())
                .onward(base)
                .titled(text("signals.onwardName", base.name()), text("signals.onwardNote")));
    session.mode().set(Session.Mode.PLAN);
    session.startRun();
  }

  private void closeUp() {
    SavedSignalPlan saved = requireNonNull(context.work().signalPlan());
    Scenario scenario = session.scenario().get();
    CrossingSetup before = context.work().crossing();
    int number = signalNumber();
    CrossingPane.replace(
        context,
        () ->
            Demands.of(
                session.study(), scenario, before, saved.plan(), number, saved.setup().leftHand()));
  }
}
