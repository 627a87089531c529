package highground.ui.traffic;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.methods.closeup.CloseUpDemands;
import highground.methods.closeup.CloseUpOutline;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.junction.Approaches;
import highground.model.junction.Phasing;
import highground.model.scenario.Scenario;
import highground.model.traffic.CloseUpSetup;
import highground.model.traffic.Phase;
import highground.model.traffic.Signal;
import highground.model.validation.BadInputException;
import highground.rendering.text.TrafficDescriptions;
import highground.results.run.Run;
import highground.simulation.automaton.CloseUpSite;
import highground.ui.controls.Controls;
import highground.ui.forms.FormDialog;
import highground.ui.mapview.MapToolController;
import highground.ui.session.Session;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * The tools and lists with which the user sets a close-up's outline, obstacles, signals and demand.
 */
final class CloseUpEditor {
  private final TrafficContext context;
  private final Session session;

  CloseUpEditor(TrafficContext context) {
    this.context = context;
    session = context.session();
  }

  private CloseUpSetup setup() {
    return context.setup().closeUp();
  }

  private void apply(CloseUpSetup setup) {
    context.change(scenario -> scenario.with(setup));
  }

  /**
   * Applies one point of a brush stroke. The points follow each other quickly, so a whole stroke is
   * one undo step.
   */
  private void applyBrushStroke(CloseUpSetup setup) {
    session.scenarios().changeFromForm(session.scenario().get().with(setup));
  }

  /**
   * Builds the close-up's site and runs {@code work} on it in the background. Then {@code then}
   * gets the result on the JavaFX thread.
   */
  private <T> void withSite(CloseUpSetup setup, Function<CloseUpSite, T> work, Consumer<T> then) {
    Scenario scenario = session.scenario().get();
    context.computeInBackground(
        () -> work.apply(new CloseUpSite(session.study(), scenario, setup)), then);
  }

  List<Node> tools() {
    MapToolController mapTools = context.mapTools();
    return List.of(
        mapTools.button(
            "junction",
            Feather.CROSSHAIR,
            1,
            at -> {
              CloseUpSetup before = setup();
              Scenario scenario = session.scenario().get();
              CloseUpPane.replace(
                  context,
                  () ->
                      before.withNewOutline(
                          CloseUpOutline.around(session.study(), scenario, at.get(0))));
            }),
        mapTools.button(
            "blocks",
            Feather.HEXAGON,
            3,
            corners -> {
              CloseUpSetup other = setup().withNewOutline(Ring.through(corners));
              CloseUpPane.replace(context, () -> other);
            }),
        mapTools.button("signal", Feather.MORE_VERTICAL, 1, at -> addSignal(at.get(0))),
        mapTools.button(
            "obstacle",
            Feather.EDIT_3,
            () ->
                mapTools.startPicking(
                    "obstacle",
                    true,
                    (place, reachMetres) -> {
                      if (setup().obstacles().stream()
                          .noneMatch(
                              obstacle ->
                                  obstacle.distanceMetres(place)
                                      < CloseUpSetup.OBSTACLE_RADIUS_METRES / 2)) {
                        applyBrushStroke(
                            setup()
                                .withObstacles(
                                    MarkLists.replaced(setup().obstacles(), null, place)));
                      }
                    })),
        mapTools.button(
            "eraser",
            Feather.DELETE,
            () ->
                mapTools.startPicking(
                    "eraser",
                    true,
                    (place, reachMetres) ->
                        applyBrushStroke(
                            setup()
                                .withObstacles(
                                    setup().obstacles().stream()
                                        .filter(
                                            obstacle ->
                                                obstacle.distanceMetres(place)
                                                    > 3 * CloseUpSetup.OBSTACLE_RADIUS_METRES)
                                        .toList())))));
  }

  Node list() {
    VBox list = new VBox(4);
    session
        .scenario()
        .map(scenario -> scenario.traffic().closeUp())
        .subscribe(
            setup -> {
              list.getChildren().clear();
              if (setup.outline() != null) {
                list.getChildren()
                    .addAll(
                        Controls.heading("crossing.demand"),
                        Controls.paragraph(
                            text(
                                "crossing.demandLine",
                                totalPerHour(setup, true),
                                totalPerHour(setup, false))),
                        Controls.row(
                            Controls.button(
                                "type-demand",
                                text("crossing.type"),
                                Feather.GRID,
                                () -> withSite(setup(), site -> site, this::typeDemand)),
                            Controls.button(
                                "demand-from-run",
                                text("crossing.takeRun"),
                                Feather.ACTIVITY,
                                this::takeDemandFromRun)));
                setup.signals().forEach(signal -> list.getChildren().add(row(signal)));
              }
            });
    return list;
  }

  private Node row(CloseUpSetup.TimedSignal signal) {
    return MarkLists.editableRow(
        MarkLists.describe(signal.signal()),
        () ->
            withSite(
                setup(),
                site -> site.approaches(site.setup().signals().indexOf(signal)),
                junction -> editSignal(signal, signal, junction)),
        () -> apply(setup().withSignals(MarkLists.replaced(setup().signals(), signal, null))));
  }

  private static double totalPerHour(CloseUpSetup setup, boolean onFoot) {
    return setup.demands().stream()
        .filter(demand -> demand.onFoot() == onFoot)
        .mapToDouble(CloseUpSetup.Demand::perHour)
        .sum();
  }

  private void addSignal(Point place) {
    Signal signal = Signal.at(text("tool.signal") + " " + (setup().signals().size() + 1), place);
    int number = setup().signals().size();
    boolean leftHand = setup().settings().leftHandTraffic();
    // A signal needs a phase before its junction can be found, so it gets a placeholder.
    withSite(
        setup()
            .withSignals(
                MarkLists.replaced(
                    setup().signals(),
                    null,
                    CloseUpSetup.TimedSignal.of(
                        signal.with(List.of(new Phase(1, 1, List.of(), 1, 1, 0)))))),
        site -> site.approaches(number),
        junction ->
            editSignal(
                null,
                CloseUpSetup.TimedSignal.of(
                    signal.with(
                        Phasing.conventional(
                            Phasing.propose(junction, junction.movements(), leftHand), leftHand))),
                junction));
  }

  private void editSignal(
      CloseUpSetup.@Nullable TimedSignal before,
      CloseUpSetup.TimedSignal signal,
      Approaches junction) {
    PhaseForm form = PhaseForm.withGreens(signal, junction, setup().settings().leftHandTraffic());
    if (signal.timing().greens().size() > 1) {
      form.getChildren().add(Controls.paragraph(text("phase.becomesFixed"), Styles.WARNING));
    }
    FormDialog.show(
        context.window(),
        signal.signal().name(),
        form,
        () ->
            apply(
                setup()
                    .withSignals(
                        MarkLists.replaced(setup().signals(), before, form.timedSignal()))));
  }

  private void typeDemand(CloseUpSite site) {
    DemandForm form = new DemandForm(site);
    FormDialog.show(
        context.window(),
        text("crossing.type"),
        form,
        () -> apply(setup().withDemands(form.demands())));
  }

  private void takeDemandFromRun() {
    Run run = session.run().get();
    if (run == null) {
      context.showProblem(new BadInputException(text("crossing.needsRun")));
    } else {
      withSite(
          setup(),
          site -> CloseUpDemands.fromRun(site, run),
          found -> {
            apply(setup().withDemands(found.demands()));
            session.jobs().quick().showMessage(TrafficDescriptions.about(found));
          });
    }
  }
}
