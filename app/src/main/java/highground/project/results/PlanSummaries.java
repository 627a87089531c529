package highground.project.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import highground.formats.writing.Table;
import highground.methods.closeup.CloseUp;
import highground.methods.result.CloseUpResult;
import highground.methods.result.LanePlanResult;
import highground.methods.result.SignalPlanResult;
import highground.model.traffic.CrossingSetup;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.lanes.Trial;
import highground.optimisation.signals.SignalPlan;
import highground.optimisation.solver.Standing;
import highground.project.json.SavedJson;
import java.math.BigDecimal;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The summary.json of a lane plan, a signal plan and a close-up. Scripts read these names. */
final class PlanSummaries {
  private PlanSummaries() {}

  static ObjectNode of(LanePlanResult result) {
    LanePlan plan = result.plan();
    ObjectNode json =
        solved(plan.standing(), result.solveSeconds())
            .put("firstObjective", Table.plain(plan.firstObjective()))
            .put("sections", plan.streets().size())
            .put(
                "mergingJunctions",
                plan.junctions().stream().filter(LanePlan.Crossroads::merging).count())
            .put("chosenRound", plan.chosenRound());
    json.set("model", SavedJson.tree(plan.model()));
    json.set("exits", SavedJson.tree(plan.exits()));
    ArrayNode rounds = json.putArray("rounds");
    for (LanePlan.Round round : plan.rounds()) {
      rounds.add(
          of(round.trial())
              .put("step", SavedJson.tree(round.step()).asText())
              .put("objective", Table.plain(round.objective())));
    }
    ObjectNode simulated = json.putObject("simulated");
    for (LanePlan.Judgement each : plan.judgements()) {
      simulated
          .putObject(each.plan().simulator())
          .put("gain", plain(each.plan().gainOver(each.nearest())))
          .setAll(
              new TreeMap<>(
                  Map.of(
                      "plan",
                      of(each.plan()),
                      "staged",
                      of(each.staged()),
                      "nearest",
                      of(each.nearest()))));
    }
    return json;
  }

  private static ObjectNode of(Trial trial) {
    return SavedJson.object()
        .put("clearanceSeconds", trial.clearanceSeconds())
        .put("spreadSeconds", trial.spreadSeconds())
        .put("meanSeconds", Table.plain(trial.meanSeconds()))
        .put("notOut", trial.notOut())
        .put("forced", trial.forced())
        .set("exits", SavedJson.tree(trial.exits()));
  }

  static ObjectNode of(SignalPlanResult result) {
    SignalPlan plan = result.plan();
    ObjectNode json =
        solved(plan.standing(), result.solveSeconds())
            .put("people", plan.people())
            .put("peopleOut", Table.plain(plan.peopleOut()))
            .put("vehiclesOut", Table.plain(plan.vehiclesOut()))
            .put("gainOverEqualGreens", plain(plan.gainOverEqualGreens()));
    json.setAll((ObjectNode) SavedJson.tree(plan.task()));
    return json.set("variants", SavedJson.tree(plan.variants()));
  }

  static ObjectNode of(CloseUpResult result) {
    CrossingSetup setup = result.scenario().traffic().crossing();
    CloseUp closeUp = result.closeUp();
    ObjectNode json =
        SavedJson.object()
            .put("seconds", setup.settings().seconds())
            .put("seeds", closeUp.seeds())
            .put("obeyingShare", setup.settings().obeyingShare());
    json.set("parameters", SavedJson.tree(setup.parameters()));
    json.set("movements", SavedJson.tree(closeUp.movements()));
    json.set("compliance", SavedJson.tree(closeUp.compliance()));
    return result.calibration() == null
        ? json
        : json.set("calibration", SavedJson.tree(result.calibration()));
  }

  private static ObjectNode solved(Standing standing, double seconds) {
    return SavedJson.object()
        .put("objective", Table.plain(standing.objective()))
        .put("bound", Table.plain(standing.bound()))
        .put("gap", Math.round(standing.gap() * 1e6) / 1e6)
        .put("solveSeconds", Math.round(10 * seconds) / 10.0);
  }

  private static @Nullable BigDecimal plain(OptionalDouble value) {
    return value.isPresent() ? Table.plain(value.getAsDouble()) : null;
  }
}
