package highground.project.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import highground.formats.writing.Table;
import highground.methods.closeup.CloseUp;
import highground.methods.result.CloseUpResult;
import highground.methods.result.LanePlanResult;
import highground.methods.result.SignalPlanResult;
import highground.model.traffic.CloseUpSetup;
import highground.optimisation.lanes.CarSimulationSummary;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.signals.SignalPlan;
import highground.optimisation.solver.ObjectiveBound;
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
        solverFigures(plan.objectiveBound(), result.solveSeconds())
            .put("firstObjective", Table.rounded(plan.firstObjective()))
            .put("sections", plan.streets().size())
            .put(
                "mergingJunctions",
                plan.junctions().stream().filter(LanePlan.Junction::merging).count())
            .put("chosenRound", plan.chosenRound());
    json.set("model", SavedJson.tree(plan.model()));
    json.set("exits", SavedJson.tree(plan.exits()));
    ArrayNode rounds = json.putArray("rounds");
    for (LanePlan.Round round : plan.rounds()) {
      rounds.add(
          of(round.simulation())
              .put("step", SavedJson.tree(round.reason()).asText())
              .put("objective", Table.rounded(round.objective())));
    }
    ObjectNode simulated = json.putObject("simulated");
    for (LanePlan.Evaluation each : plan.evaluations()) {
      simulated
          .putObject(each.plan().simulator())
          .put("gain", rounded(each.plan().gainOver(each.nearestExit())))
          .setAll(
              new TreeMap<>(
                  Map.of(
                      "plan",
                      of(each.plan()),
                      "staged",
                      of(each.staged()),
                      "nearest",
                      of(each.nearestExit()))));
    }
    return json;
  }

  private static ObjectNode of(CarSimulationSummary simulation) {
    return SavedJson.object()
        .put("clearanceSeconds", simulation.clearanceSeconds())
        .put("spreadSeconds", simulation.spreadSeconds())
        .put("meanSeconds", Table.rounded(simulation.meanSeconds()))
        .put("notOut", simulation.carsNotOut())
        .put("forced", simulation.forcedMoves())
        .set("exits", SavedJson.tree(simulation.exits()));
  }

  static ObjectNode of(SignalPlanResult result) {
    SignalPlan plan = result.plan();
    ObjectNode json =
        solverFigures(plan.objectiveBound(), result.solveSeconds())
            .put("people", plan.people())
            .put("peopleOut", Table.rounded(plan.peopleOut()))
            .put("vehiclesOut", Table.rounded(plan.vehiclesOut()))
            .put("gainOverEqualGreens", rounded(plan.gainOverEqualGreens()));
    json.setAll((ObjectNode) SavedJson.tree(plan.task()));
    return json.set("variants", SavedJson.tree(plan.variants()));
  }

  static ObjectNode of(CloseUpResult result) {
    CloseUpSetup setup = result.scenario().traffic().closeUp();
    CloseUp closeUp = result.closeUp();
    ObjectNode json =
        SavedJson.object()
            .put("seconds", setup.settings().arrivalPeriodSeconds())
            .put("seeds", closeUp.seeds())
            .put("obeyingShare", setup.settings().obeyingShare());
    json.set("parameters", SavedJson.tree(setup.parameters()));
    json.set("movements", SavedJson.tree(closeUp.movements()));
    json.set("compliance", SavedJson.tree(closeUp.compliance()));
    return result.calibration() == null
        ? json
        : json.set("calibration", SavedJson.tree(result.calibration()));
  }

  private static ObjectNode solverFigures(ObjectiveBound objectiveBound, double seconds) {
    return SavedJson.object()
        .put("objective", Table.rounded(objectiveBound.objective()))
        .put("bound", Table.rounded(objectiveBound.bound()))
        .put("gap", Math.round(objectiveBound.relativeGap() * 1e6) / 1e6)
        .put("solveSeconds", Math.round(10 * seconds) / 10.0);
  }

  private static @Nullable BigDecimal rounded(OptionalDouble value) {
    return value.isPresent() ? Table.rounded(value.getAsDouble()) : null;
  }
}
