package highground.usecases;

import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.traffic.AutomatonParameters;
import highground.model.traffic.CloseUpSetup;
import highground.model.validation.Ranges;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing to work out: a kind of result for a scenario. */
public record SolveRequest(ResultKind kind, Scenario scenario, SolveRequest.Options options) {
  /**
   * How hard to work on a traffic result. These are not part of the scenario, so changing them
   * makes no result outdated.
   *
   * @param inSumo true to judge a lane plan in SUMO too
   * @param withComparisons true to solve a signal plan's three variants too
   * @param calibration observations to which a close-up's parameters are fitted first; may be null
   */
  public record Options(
      double timeLimitSeconds,
      boolean inSumo,
      boolean withComparisons,
      @Nullable CalibrationTask calibration) {
    public static final Options DEFAULT = new Options(60, false, false, null);

    public Options {
      Ranges.require("The time limit", timeLimitSeconds, 1, 604_800, " s");
    }
  }

  /** A table of observed delays, and the name of the parameter set that is fitted to it. */
  public record CalibrationTask(Path observations, String name, int generations) {
    /** Gives the set a name that no scenario uses yet. */
    public static CalibrationTask of(
        Path observations, String wantedName, int generations, List<Scenario> scenarios) {
      List<AutomatonParameters> known =
          scenarios.stream()
              .flatMap(each -> each.traffic().closeUp().parameterSets().stream())
              .toList();
      return new CalibrationTask(
          observations,
          CloseUpSetup.EMPTY.withParameterSets(known).unusedSetName(wantedName),
          generations);
    }
  }

  public static SolveRequest evacuation(Scenario scenario) {
    return new SolveRequest(ResultKind.EVACUATION, scenario, Options.DEFAULT);
  }
}
