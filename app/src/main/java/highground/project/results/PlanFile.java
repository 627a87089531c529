package highground.project.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import highground.formats.source.SourceFiles;
import highground.methods.result.Result;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.traffic.TrafficSetup;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.signals.SignalPlan;
import highground.project.json.Migrations;
import highground.project.json.SavedJson;
import highground.project.json.ScenarioJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The content of lane-plan.json or signal-plan.json.
 *
 * @param basis see {@link Migrations#planBasis}. It starts with the study's fingerprint
 * @param setup the district or zone, as the plan was made for it
 */
public record PlanFile(
    @JsonProperty("basis") String basis,
    @JsonProperty("setup") JsonNode setup,
    @JsonProperty("plan") JsonNode plan) {
  public static final String LANES = "lane-plan.json";
  public static final String SIGNALS = "signal-plan.json";

  /** A plan with the traffic set-up that it was made for. */
  public record Plan<T>(String basis, TrafficSetup traffic, T plan) {
    /** The fingerprint of the study that the plan was made on. */
    public String studyFingerprint() {
      return basis.replaceFirst("-.*", "");
    }
  }

  static void write(Path file, Result result, Object plan, String fingerprint) throws IOException {
    SavedJson.write(
        file,
        SavedJson.versioned(
            new PlanFile(
                Migrations.planBasis(fingerprint, result.scenario()),
                ScenarioJson.setup(result.kind(), result.scenario().traffic()),
                SavedJson.tree(plan))));
  }

  public static Plan<LanePlan> lanePlanIn(Path folder) {
    Plan<LanePlan> saved = read(folder.resolve(LANES), ResultKind.LANE_PLAN, LanePlan.class);
    if (saved.plan().evaluations().isEmpty()) {
      throw SourceFiles.badInput(
          folder.resolve(LANES),
          "holds no simulated figures. Restore it from a copy, or solve the plan again.");
    }
    return saved;
  }

  public static Plan<SignalPlan> signalPlanIn(Path folder) {
    if (!Files.exists(folder.resolve(SIGNALS))) {
      throw SourceFiles.badInput(
          folder, "holds no signal plan. Name a folder that \"highground signals\" wrote.");
    }
    return read(folder.resolve(SIGNALS), ResultKind.SIGNAL_PLAN, SignalPlan.class);
  }

  private static <T> Plan<T> read(Path file, ResultKind kind, Class<T> type) {
    return SavedJson.read(
        file,
        json -> {
          PlanFile saved = SavedJson.value(json, PlanFile.class);
          return new Plan<>(
              saved.basis(),
              ScenarioJson.withSetup(kind, saved.setup(), Scenario.TODAY).traffic(),
              SavedJson.value(saved.plan(), type));
        });
  }
}
