package highground.ui.traffic;

import static highground.rendering.text.Texts.text;

import highground.methods.closeup.CloseUp;
import highground.methods.result.CloseUpResult;
import highground.methods.result.ResultStatus;
import highground.model.geometry.Ring;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.traffic.CloseUpSetup;
import highground.model.validation.BadInputException;
import highground.rendering.chart.TrafficCharts;
import highground.rendering.map.layers.CloseUpOverlay;
import highground.rendering.map.scene.Sketch;
import highground.rendering.map.scene.TrafficSketches;
import highground.rendering.text.TrafficDescriptions;
import highground.rendering.theme.traffic.CloseUpThemes;
import highground.simulation.automaton.AutomatonLayout;
import highground.simulation.automaton.CloseUpSite;
import highground.ui.controls.Controls;
import highground.ui.controls.Dialogs;
import highground.ui.jobs.ViewTask;
import highground.ui.pictures.ChartView;
import highground.ui.session.Session;
import highground.ui.themepane.DataTable;
import highground.usecases.SolveRequest;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tab;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The view in which a scenario's close-up is picked, and its walkers and vehicles are shown. */
final class CloseUpPane {
  private static final int REPLAY_SPEED = 5;

  /** What the map shows of a result. */
  enum Layer {
    REPLAY,
    DENSITY,
    CONFLICTS
  }

  private final TrafficContext context;
  private final Session session;
  private final ObjectProperty<@Nullable AutomatonLayout> layout = new SimpleObjectProperty<>();

  private final ObjectProperty<@Nullable CloseUp> result = new SimpleObjectProperty<>();

  private final ObjectProperty<ResultStatus> status =
      new SimpleObjectProperty<>(ResultStatus.CURRENT);
  private final ObjectProperty<@Nullable Ring> outline = new SimpleObjectProperty<>();
  private final ComboBox<Layer> layer =
      TrafficContext.choice("crossing.layer", Layer.REPLAY, this::show);
  private final DataTable movements = new DataTable("crossing-movements", (row, zoom) -> {});
  private final ViewTask<AutomatonLayout> layoutTask;
  private final CloseUpEditor editor;
  private final CalibrationTab calibration;
  private Sketch sketch = Sketch.NONE;

  CloseUpPane(TrafficContext context) {
    this.context = context;
    session = context.session();
    editor = new CloseUpEditor(context);
    calibration = new CalibrationTab(context);
    layoutTask = new ViewTask<>(context.view(), this::nextLayout, layout::set);
    Stream.of(
            session.scenario().map(scenario -> scenario.traffic().closeUp()),
            session.scenario().map(Scenario::situation))
        .forEach(cause -> cause.subscribe(changed -> layoutTask.recompute()));
    Stream.of(layout, result, status)
        .forEach(cause -> Controls.runNowAndOnChange(cause, this::show));
    context.watch(this::refresh);
    outline.subscribe(context::zoomTo);
  }

  /**
   * Replaces the open scenario's close-up, and shows the new close-up. It asks first if work would
   * be lost.
   */
  static void replace(TrafficContext context, Supplier<CloseUpSetup> other) {
    Runnable doReplace =
        () ->
            context.computeInBackground(
                other,
                setup -> {
                  context.change(scenario -> scenario.with(setup));
                  context.session().showTraffic(ResultKind.CLOSE_UP);
                });
    CloseUpSetup now = context.setup().closeUp();
    if (now.demands().isEmpty() && now.signals().isEmpty() && now.obstacles().isEmpty()) {
      doReplace.run();
    } else {
      Dialogs.ask(
          context.window(),
          text("crossing.replaceQuestion"),
          List.of(Map.entry(text("crossing.replace"), doReplace)));
    }
  }

  private @Nullable Supplier<AutomatonLayout> nextLayout() {
    CloseUpSetup setup = context.setup().closeUp();
    Scenario scenario = session.scenario().get();
    return setup.outline() == null
        ? null
        : () -> {
          try {
            return new AutomatonLayout(new CloseUpSite(session.study(), scenario, setup));
          } catch (BadInputException e) {
            // Show the layout without the demand, so that the user can remove whatever blocks the
            // way.
            Platform.runLater(() -> context.showProblem(e));
            return new AutomatonLayout(
                new CloseUpSite(session.study(), scenario, setup.withDemands(List.of())));
          }
        };
  }

  Node view() {
    ChartView compliance =
        new ChartView(
            "crossing-compliance",
            text("crossing.noCompliance"),
            () -> {
              CloseUp closeUp = result.get();
              TrafficCharts charts = new TrafficCharts(session.palette().get());
              return closeUp == null || closeUp.compliance().isEmpty()
                  ? null
                  : () -> charts.compliance(closeUp);
            },
            List.of(result, session.palette()));
    return context.frame(
        editor.tools(),
        context.timeline(
            result.map(closeUp -> closeUp.recording().seconds()).orElse(60), REPLAY_SPEED),
        Controls.tabs(
            new Tab(text("crossing.tab.movements"), movements),
            new Tab(text("crossing.tab.compliance"), compliance),
            new Tab(text("crossing.tab.calibration"), calibration)),
        List.of(layoutTask.statusLabel(), Controls.shownWhile(layer, result.isNotNull())),
        List.of(
            editor.list(),
            context.form(seconds -> new SolveRequest.Options(seconds, false, false, null)),
            Controls.shownWhile(
                Controls.button(
                    "calibrate",
                    text("calibration.start"),
                    Feather.TARGET,
                    calibration::showDialog),
                layout.isNotNull())));
  }

  private void refresh() {
    CloseUpResult shown = context.result(CloseUpResult.class);
    result.set(shown == null ? null : shown.closeUp());
    status.set(context.status());
    outline.set((shown == null ? context.setup() : shown.scenario().traffic()).closeUp().outline());
    context.sketch(sketch);
  }

  private void show() {
    CloseUp closeUp = result.get();
    AutomatonLayout shownLayout = closeUp == null ? layout.get() : closeUp.layout();
    Layer chosen = closeUp == null ? Layer.REPLAY : layer.getValue();
    sketch =
        shownLayout == null
            ? Sketch.NONE
            : TrafficSketches.of(shownLayout.site())
                .withOverlay(
                    new CloseUpOverlay(
                        shownLayout,
                        closeUp == null || chosen != Layer.REPLAY ? null : closeUp.recording()));
    context.sketch(sketch);
    context.showLayer(
        closeUp == null || chosen == Layer.REPLAY
            ? null
            : chosen == Layer.DENSITY
                ? CloseUpThemes.density(closeUp)
                : CloseUpThemes.conflicts(closeUp));
    movements.show(closeUp == null ? null : CloseUpThemes.movements(closeUp));
    if (closeUp == null) {
      context.showAnswer(
          List.of(),
          text(
              shownLayout == null
                  ? "crossing.begin"
                  : context.setup().closeUp().demands().isEmpty()
                      ? "crossing.needsDemand"
                      : "crossing.ready"),
          List.of());
    } else {
      context.showAnswer(
          TrafficDescriptions.answer(closeUp), "", TrafficDescriptions.remarks(closeUp));
    }
  }
}
