package highground.usecases;

import highground.building.movements.MovementTables;
import highground.formats.source.Notes;
import highground.formats.sumo.SumoSession;
import highground.methods.closeup.CloseUp;
import highground.methods.evacuation.Runner;
import highground.methods.result.CloseUpResult;
import highground.methods.result.EvacuationResult;
import highground.methods.result.LanePlanResult;
import highground.methods.result.Result;
import highground.methods.result.SignalPlanResult;
import highground.model.editing.EditedStudy;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.optimisation.calibration.Calibration;
import highground.optimisation.calibration.Observation;
import highground.optimisation.lanes.LanePlanner;
import highground.optimisation.signals.SignalPlan;
import highground.optimisation.signals.SignalPlanner;
import highground.optimisation.solver.TimeLimit;
import highground.project.storage.UserFolders;
import highground.simulation.automaton.AutomatonLayout;
import highground.simulation.automaton.CloseUpSite;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a scenario into a result of any kind. The Run button and the commands {@code run}, {@code
 * lanes}, {@code signals} and {@code crossing} all come here. Interrupt the thread to cancel.
 *
 * @param study as it was imported
 */
public record SolveScenario(Study study, int threads, SolveListener listener) {
  /** The share of the time limit for a calibration. The close-up gets the rest. */
  private static final double CALIBRATION_SHARE = 0.95;

  /** A traffic result keeps its best so far when the limit ends or is stopped. */
  public Result solve(SolveRequest request, TimeLimit limit) {
    return switch (request.kind()) {
      case EVACUATION ->
          new EvacuationResult(
              new Runner(study, threads, listener.iterations()).run(request.scenario()));
      case LANE_PLAN -> lanePlan(request.scenario(), request.options(), limit);
      case SIGNAL_PLAN -> signalPlan(request.scenario(), request.options(), limit);
      case CLOSE_UP -> closeUp(request.scenario(), request.options().calibration(), limit);
    };
  }

  private Result lanePlan(Scenario scenario, SolveRequest.Options options, TimeLimit limit) {
    long startNanos = System.nanoTime();
    LanePlanner planner =
        new LanePlanner(study, scenario, scenario.traffic().lanes(), listener::improved);
    LanePlanner.Result solved =
        SumoSession.run(
            options.inSumo(),
            UserFolders.cacheFolder(),
            scenario.sampling().seed(),
            sumo -> planner.solve(limit, sumo));
    return new LanePlanResult(
        scenario,
        EditedStudy.applyAllOrRefuse(study, scenario),
        solved.plan(),
        solved.run(),
        solved.flows(),
        secondsSince(startNanos));
  }

  private Result signalPlan(Scenario scenario, SolveRequest.Options options, TimeLimit limit) {
    long startNanos = System.nanoTime();
    SignalPlan plan =
        new SignalPlanner(study, scenario, scenario.traffic().signals())
            .solve(limit, options.withComparisons(), listener::improved);
    return new SignalPlanResult(
        scenario, EditedStudy.applyAllOrRefuse(study, scenario), plan, secondsSince(startNanos));
  }

  private Result closeUp(
      Scenario given, SolveRequest.@Nullable CalibrationTask task, TimeLimit limit) {
    Calibration calibration = task == null ? null : calibrate(given, task, limit);
    Scenario scenario =
        calibration == null
            ? given
            : given.with(given.traffic().closeUp().withParameterSet(calibration.parameters()));
    return new CloseUpResult(
        scenario,
        EditedStudy.applyAllOrRefuse(study, scenario),
        CloseUp.of(layoutOf(scenario), scenario.sampling().seed(), limit),
        calibration);
  }

  private Calibration calibrate(
      Scenario scenario, SolveRequest.CalibrationTask task, TimeLimit limit) {
    AutomatonLayout layout = layoutOf(scenario);
    Notes notes = new Notes();
    List<Observation> observations =
        MovementTables.observations(task.observations(), layout.site(), notes);
    listener.observationsRead(notes.all());
    Calibration calibration =
        Calibration.of(
            layout,
            observations,
            task.name(),
            task.generations(),
            scenario.sampling().seed(),
            limit.part(CALIBRATION_SHARE),
            listener::calibrating);
    listener.calibrated(calibration.parameters());
    return calibration;
  }

  private AutomatonLayout layoutOf(Scenario scenario) {
    return new AutomatonLayout(new CloseUpSite(study, scenario, scenario.traffic().closeUp()));
  }

  private static double secondsSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
