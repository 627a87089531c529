package highground.ui.traffic;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.methods.closeup.CloseUp;
import highground.model.scenario.Scenario;
import highground.model.traffic.CrossingSetup;
import highground.model.validation.BadInputException;
import highground.project.folder.TrafficWork;
import highground.rendering.chart.TrafficCharts;
import highground.rendering.export.TrafficExhibits;
import highground.rendering.map.layers.CloseUpOverlay;
import highground.rendering.map.scene.Sketch;
import highground.rendering.map.scene.TrafficSketches;
import highground.rendering.text.TrafficWords;
import highground.rendering.theme.CrossingThemes;
import highground.simulation.automaton.Lattices;
import highground.simulation.automaton.Site;
import highground.ui.controls.Controls;
import highground.ui.forms.NumberField;
import highground.ui.jobs.Worker;
import highground.ui.pictures.ChartView;
import highground.ui.session.Session;
import highground.ui.themepane.DataTable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tab;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Picks a junction, and shows single walkers and vehicles at it. */
final class CrossingPane {
  private static final int REPLAY_SPEED = 5;

  /** What the map shows of a result. */
  enum Layer {
    REPLAY,
    DENSITY,
    CONFLICTS
  }

  private final TrafficContext context;
  private final Session session;
  private final ObjectProperty<@Nullable Lattices> lattices = new SimpleObjectProperty<>();

  /** It is dropped when anything changes that it depends on. */
  private final ObjectProperty<@Nullable CloseUp> result = new SimpleObjectProperty<>();

  private final ComboBox<Layer> layer =
      TrafficContext.choice("crossing.layer", Layer.REPLAY, this::show);
  private final DataTable movements = new DataTable("crossing-movements", (row, zoom) -> {});
  private final Worker<Lattices> builder;
  private final CloseUpEditor editor;
  private final CalibrationTab calibration;
  private Sketch sketch = Sketch.NONE;

  CrossingPane(TrafficContext context) {
    this.context = context;
    session = context.session();
    editor = new CloseUpEditor(context);
    calibration = new CalibrationTab(context);
    builder = new Worker<>(context.view(), this::nextLattices, lattices::set);
    Stream.of(
            session.traffic().map(TrafficWork::crossing),
            session.scenario().map(Scenario::situation))
        .forEach(
            cause ->
                cause.subscribe(
                    changed -> {
                      result.set(null);
                      builder.renew();
                    }));
    session
        .traffic()
        .map(work -> Optional.ofNullable(work.crossing().outline()))
        .subscribe(outline -> context.lookAt(outline.orElse(null)));
    Stream.of(lattices, result).forEach(cause -> Controls.watch(cause, this::show));
    context.watch(() -> context.sketch(sketch));
  }

  /**
   * Puts another close-up in the place of this one, and shows it. It asks first if work would be
   * lost.
   */
  static void replace(TrafficContext context, Supplier<CrossingSetup> other) {
    Runnable go =
        () ->
            context.find(
                other,
                setup -> {
                  context.keep(context.work().with(setup));
                  context.turnTo(TrafficTask.CROSSING);
                });
    CrossingSetup now = context.work().crossing();
    if (now.demands().isEmpty() && now.signals().isEmpty() && now.obstacles().isEmpty()) {
      go.run();
    } else {
      Controls.ask(
          context.window(),
          text("crossing.replaceQuestion"),
          List.of(Map.entry(text("crossing.replace"), go)));
    }
  }

  private @Nullable Supplier<Lattices> nextLattices() {
    CrossingSetup setup = context.work().crossing();
    Scenario scenario = session.scenario().get();
    return setup.outline() == null
        ? null
        : () -> {
          try {
            return new Lattices(new Site(session.study(), scenario, setup));
          } catch (BadInputException e) {
            // The ground must stay in view, so that what is in the way can be removed.
            Platform.runLater(() -> context.failed(e));
            return new Lattices(new Site(session.study(), scenario, setup.withDemands(List.of())));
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
        List.of(
            context.starter("crossing.simulate", this::simulate),
            builder.state(),
            Controls.shownWhile(layer, result.isNotNull()),
            context.exporter(
                result.isNotNull(),
                study ->
                    TrafficExhibits.of(study, requireNonNull(result.get()), calibration.result()))),
        List.of(
            editor.list(),
            form(),
            Controls.shownWhile(
                Controls.button(
                    "calibrate", text("calibration.start"), Feather.TARGET, calibration::ask),
                lattices.isNotNull())));
  }

  /** It is made anew when a plan or a calibration changes the settings. */
  private Node form() {
    VBox box = new VBox(6);
    CrossingSetup.Settings[] typed = new CrossingSetup.Settings[1];
    session
        .traffic()
        .map(TrafficWork::crossing)
        .subscribe(
            setup -> {
              if (!setup.settings().equals(typed[0])) {
                typed[0] = setup.settings();
                Runnable[] read = {() -> {}};
                Runnable changed = () -> context.readForm(read[0]);
                NumberField obeying =
                    new NumberField(
                        "crossing.obeying", "%", 0.01, setup.settings().obeyingShare(), changed);
                NumberField seconds =
                    new NumberField(
                        "crossing.seconds",
                        text("unit.minutes"),
                        60,
                        setup.settings().seconds(),
                        changed);
                NumberField seeds =
                    new NumberField("crossing.seeds", "", 1, setup.settings().seeds(), changed);
                CheckBox leftHand = Controls.check("traffic.leftHand", changed);
                leftHand.setSelected(setup.settings().leftHand());
                ComboBox<String> set =
                    Controls.choice(
                        "parameter-set",
                        setup.allSets().stream()
                            .map(highground.model.traffic.Parameters::name)
                            .toList(),
                        name -> name);
                set.setValue(setup.settings().parameters());
                set.setMaxWidth(Double.MAX_VALUE);
                set.setPrefWidth(100);
                set.valueProperty().addListener((property, before, now) -> changed.run());
                read[0] =
                    () -> {
                      typed[0] =
                          new CrossingSetup.Settings(
                              leftHand.isSelected(),
                              obeying.value(),
                              seconds.wholeInt(),
                              seeds.wholeInt(),
                              set.getValue());
                      context.keep(context.work().with(context.work().crossing().with(typed[0])));
                    };
                box.getChildren()
                    .setAll(
                        obeying.row(),
                        seconds.row(),
                        seeds.row(),
                        context.limit(),
                        leftHand,
                        Controls.heading("crossing.parameters"),
                        set);
              }
            });
    return box;
  }

  private void show() {
    CloseUp closeUp = result.get();
    Lattices ground = closeUp == null ? lattices.get() : closeUp.lattices();
    Layer chosen = closeUp == null ? Layer.REPLAY : layer.getValue();
    sketch =
        ground == null
            ? Sketch.NONE
            : TrafficSketches.of(ground.site())
                .over(
                    new CloseUpOverlay(
                        ground,
                        closeUp == null || chosen != Layer.REPLAY ? null : closeUp.recording()));
    context.sketch(sketch);
    context.map().selection().set(null);
    context
        .map()
        .theme()
        .set(
            closeUp == null || chosen == Layer.REPLAY
                ? null
                : chosen == Layer.DENSITY
                    ? CrossingThemes.density(closeUp)
                    : CrossingThemes.conflicts(closeUp));
    movements.show(closeUp == null ? null : CrossingThemes.movements(closeUp));
    if (closeUp == null) {
      context.say(
          List.of(),
          text(
              ground == null
                  ? "crossing.begin"
                  : context.work().crossing().demands().isEmpty()
                      ? "crossing.needsDemand"
                      : "crossing.ready"),
          List.of());
    } else {
      context.say(TrafficWords.answer(closeUp), "", TrafficWords.remarks(closeUp));
    }
  }

  private void simulate() {
    CrossingSetup setup = context.work().crossing();
    Scenario scenario = session.scenario().get();
    context.search(
        "crossing.simulating",
        budget ->
            CloseUp.of(
                new Lattices(new Site(session.study(), scenario, setup)),
                scenario.sampling().seed(),
                budget),
        closeUp -> {
          if (setup.equals(context.work().crossing())
              && scenario.situation().equals(session.scenario().get().situation())) {
            result.set(closeUp);
          }
        },
        context::failed);
  }
}
