package highground.project.folder;

import highground.methods.result.LanePlanResult;
import highground.methods.result.Result;
import highground.methods.result.SignalPlanResult;
import highground.model.editing.EditedStudy;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.signals.SignalPlan;
import highground.project.json.Migrations;
import highground.project.results.PlanFile;
import highground.project.results.RunFolder;
import highground.results.run.Run;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns the lane plan and the signal plan that format 3 kept beside project.json into results.
 * Those files name their scenario only by a hash, which is tried against each scenario of the
 * project.
 */
public final class Format3Plans {
  /**
   * A plan as a result.
   *
   * @param studyFingerprint the study's fingerprint. If no scenario has the plan's hash, it is a
   *     text that matches no study, so that the result stays outdated
   */
  public record Found(String file, Result result, String studyFingerprint) {}

  private Format3Plans() {}

  /**
   * The plans that are not results yet. The files stay where they are, for scripts that read them.
   */
  public static List<Found> in(
      Project project, List<ResultStore.Entry> entries, Consumer<BadInputException> damaged) {
    List<Found> found = new ArrayList<>();
    for (String file : List.of(PlanFile.LANES, PlanFile.SIGNALS)) {
      try {
        if (Files.exists(project.folder().resolve(file))
            && !project.results().index().migrated().contains(file)) {
          found.add(file.equals(PlanFile.LANES) ? lanePlan(project, entries) : signalPlan(project));
        }
      } catch (BadInputException e) {
        damaged.accept(e);
      }
    }
    return found;
  }

  private static Found signalPlan(Project project) {
    PlanFile.Plan<SignalPlan> saved = PlanFile.signalPlanIn(project.folder());
    return found(
        project,
        PlanFile.SIGNALS,
        saved.basis(),
        "",
        (scenario, study) ->
            new SignalPlanResult(scenario.with(saved.traffic().signals()), study, saved.plan(), 0));
  }

  /**
   * The hash leaves out the seed, the stall depth and the horizon. The plan's run has them. Without
   * that run they are taken as the defaults, so the plan is outdated for a scenario with others.
   */
  private static Found lanePlan(Project project, List<ResultStore.Entry> entries) {
    PlanFile.Plan<LanePlan> saved = PlanFile.lanePlanIn(project.folder());
    Run run = replayOf(saved.plan(), entries);
    Scenario simulated = run == null ? Scenario.TODAY : run.scenario();
    return found(
        project,
        PlanFile.LANES,
        saved.basis(),
        simulated.name(),
        (scenario, study) ->
            new LanePlanResult(
                scenario
                    .with(saved.traffic().lanes())
                    .with(
                        scenario
                            .sampling()
                            .withSeed(simulated.sampling().seed())
                            .withHorizonSeconds(simulated.sampling().horizonSeconds()))
                    .with(
                        scenario
                            .behaviour()
                            .withDriving(
                                scenario
                                    .behaviour()
                                    .driving()
                                    .withStallDepthMetres(
                                        simulated.behaviour().driving().stallDepthMetres()))),
                study,
                saved.plan(),
                run,
                List.of(),
                0));
  }

  /** Format 3 kept the latest plan, so only the latest run of a lane plan can be its own. */
  private static @Nullable Run replayOf(LanePlan plan, List<ResultStore.Entry> entries) {
    try {
      return entries.stream()
          .filter(
              entry ->
                  entry.summary().kind() == ResultKind.EVACUATION
                      && entry.summary().followsLanePlan())
          .reduce((earlier, later) -> later)
          .map(entry -> RunFolder.read(entry.folder()))
          .filter(run -> LanePlanResult.isReplayOf(plan, run))
          .orElse(null);
    } catch (BadInputException e) {
      // The run is in the list by itself, and says what is wrong when it is opened.
      return null;
    }
  }

  /** Of several scenarios with the plan's hash, the one with the likely name is taken. */
  private static Found found(
      Project project,
      String file,
      String basis,
      String likelyName,
      BiFunction<Scenario, Study, Result> result) {
    return project.scenarios().stream()
        .filter(scenario -> Migrations.planBasis(project.fingerprint(), scenario).equals(basis))
        .min(Comparator.comparing(scenario -> !scenario.name().equals(likelyName)))
        .map(
            scenario ->
                new Found(
                    file,
                    result.apply(scenario, EditedStudy.applyAllOrRefuse(project.study(), scenario)),
                    project.fingerprint()))
        .orElseGet(
            () ->
                new Found(
                    file,
                    result.apply(
                        Scenario.TODAY.withNameAndNote("Earlier plan", ""),
                        project.study().select("", "")),
                    basis));
  }
}
