package highground.project.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import highground.formats.source.SourceFiles;
import highground.methods.result.CloseUpResult;
import highground.methods.result.EvacuationResult;
import highground.methods.result.LanePlanResult;
import highground.methods.result.Result;
import highground.methods.result.ResultFigure;
import highground.methods.result.ResultSummary;
import highground.methods.result.SignalPlanResult;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.optimisation.lanes.LanePlan;
import highground.project.columns.CloseUpFile;
import highground.project.columns.StudyFile;
import highground.project.json.SavedJson;
import highground.project.json.ScenarioJson;
import highground.project.storage.Staging;
import highground.results.run.Run;
import highground.simulation.automaton.AutomatonLayout;
import highground.simulation.automaton.CloseUpSite;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Saves and opens a result of any kind. The folder is the same under a project's {@code runs} and
 * behind {@code --out}. It holds its own study and scenario, so it opens anywhere.
 */
public final class ResultFolder {
  /** The folder of a lane plan's own run. */
  private static final String REPLAY = "run";

  private static final String HEADER = "made-from.json";
  private static final String SUMMARY = "summary.json";
  private static final String CLOSE_UP = "close-up.json";

  /** The exhibits and runs that the traffic commands write into a result's folder. */
  private static final List<String> EXHIBITS_AND_RUNS =
      List.of(REPLAY, "onward", "layers", "tables", "charts", "maps", "sheets.pdf");

  /** The members of made-from.json, which every result but an evacuation has. */
  private record Header(
      @JsonProperty("format") int format,
      @JsonProperty("kind") ResultKind kind,
      @JsonProperty("imported") String imported,
      @JsonProperty("figures") Map<ResultFigure, Double> figures,
      @JsonProperty("solveSeconds") double solveSeconds,
      @JsonProperty("scenario") JsonNode scenario) {}

  private ResultFolder() {}

  /** The first file marks a folder as a whole result of its kind. */
  private static List<String> filesOf(ResultKind kind) {
    return switch (kind) {
      case EVACUATION -> RunFolder.FILES;
      case LANE_PLAN ->
          List.of(PlanFile.LANES, HEADER, StudyFile.NAME, SUMMARY, CellFlowsFile.NAME);
      case SIGNAL_PLAN -> List.of(PlanFile.SIGNALS, HEADER, StudyFile.NAME, SUMMARY);
      case CLOSE_UP -> List.of(CLOSE_UP, HEADER, StudyFile.NAME, SUMMARY, CloseUpFile.NAME);
    };
  }

  public static boolean isResult(Path folder) {
    return RunFolder.isRun(folder)
        || (Files.isRegularFile(folder.resolve(HEADER)) && holdsTraffic(folder));
  }

  private static boolean holdsTraffic(Path folder) {
    return ResultKind.TRAFFIC.stream()
        .anyMatch(kind -> Files.isRegularFile(folder.resolve(filesOf(kind).get(0))));
  }

  /** An earlier result of the same kind may be replaced, but no other file. */
  public static void requireFree(Path folder, ResultKind kind) {
    if (kind == ResultKind.EVACUATION) {
      RunFolder.requireFree(folder);
      return;
    }
    String noun =
        switch (kind) {
          case EVACUATION -> "run";
          case LANE_PLAN -> "lane plan";
          case SIGNAL_PLAN -> "signal plan";
          case CLOSE_UP -> "close-up";
        };
    if (Files.exists(folder.resolve(ScenarioJson.PROJECT_FILE))) {
      throw SourceFiles.badInput(
          folder, "is a project. Name a folder of its own for the " + noun + ".");
    }
    Staging.requireOwn(
        folder, Stream.concat(filesOf(kind).stream(), EXHIBITS_AND_RUNS.stream()).toList(), noun);
  }

  public static void write(Path folder, Result result, ImportedStudy imported) {
    requireFree(folder, result.kind());
    result.accept(new Writer(folder, imported));
  }

  /** Writes each kind's files, and returns the folder. */
  private record Writer(Path folder, ImportedStudy imported) implements Result.Visitor<Path> {
    @Override
    public Path evacuation(EvacuationResult result) {
      RunFolder.write(folder, result.run(), imported);
      return folder;
    }

    @Override
    public Path lanePlan(LanePlanResult result) {
      traffic(
          result,
          result.solveSeconds(),
          PlanSummaries.of(result),
          stage -> {
            PlanFile.write(
                stage.resolve(PlanFile.LANES), result, result.plan(), imported.fingerprint());
            CellFlowsFile.write(stage.resolve(CellFlowsFile.NAME), result.flows());
          });
      Run run = result.run();
      if (run != null) {
        RunFolder.write(folder.resolve(REPLAY), run, imported);
      }
      return folder;
    }

    @Override
    public Path signalPlan(SignalPlanResult result) {
      return traffic(
          result,
          result.solveSeconds(),
          PlanSummaries.of(result),
          stage ->
              PlanFile.write(
                  stage.resolve(PlanFile.SIGNALS), result, result.plan(), imported.fingerprint()));
    }

    @Override
    public Path closeUp(CloseUpResult result) {
      return traffic(
          result,
          0,
          PlanSummaries.of(result),
          stage -> {
            SavedJson.write(
                stage.resolve(CLOSE_UP),
                SavedJson.versioned(
                    ScenarioJson.setup(result.kind(), result.scenario().traffic())));
            new CloseUpFile(result.closeUp(), result.calibration())
                .write(stage.resolve(CloseUpFile.NAME));
          });
    }

    private Path traffic(
        Result result, double solveSeconds, JsonNode summary, Staging.Content own) {
      Staging.write(
          folder,
          filesOf(result.kind()),
          stage -> {
            own.writeTo(stage);
            imported.writeInto(stage, result.study());
            SavedJson.write(stage.resolve(SUMMARY), summary);
            SavedJson.write(
                stage.resolve(HEADER),
                SavedJson.tree(
                    new Header(
                        SavedJson.FORMAT,
                        result.kind(),
                        imported.fingerprint(),
                        new TreeMap<>(result.keyFigures()),
                        solveSeconds,
                        ScenarioJson.of(result.scenario()))));
          });
      return folder;
    }
  }

  /** Reads the header alone, which is quick. */
  public static ResultSummary summary(Path folder) {
    SourceFiles.requireExisting(folder);
    if (!isResult(folder)) {
      throw SourceFiles.badInput(
          folder,
          holdsTraffic(folder) && !Files.exists(folder.resolve(ScenarioJson.PROJECT_FILE))
              ? "has no "
                  + HEADER
                  + ", so its streets and scenario are not known. Its exported files still hold. To"
                  + " open, compare or export it, solve it again."
              : "is not a run: it has no run.json. Name a folder that \"highground run\","
                  + " \"lanes\", \"signals\" or \"crossing\" wrote.");
    }
    return RunFolder.isRun(folder)
        ? RunFolder.summary(folder)
        : SavedJson.read(
            folder.resolve(HEADER),
            json -> {
              Header header = SavedJson.value(json, Header.class);
              return new ResultSummary(
                  header.kind(),
                  ScenarioJson.scenario(header.scenario(), header.format()),
                  header.imported(),
                  header.figures(),
                  header.kind() == ResultKind.LANE_PLAN && RunFolder.isRun(folder.resolve(REPLAY)));
            });
  }

  public static Result read(Path folder) {
    return read(folder, null);
  }

  /** Shares the imported study in memory if the result was made on that very study. */
  public static Result read(Path folder, @Nullable ImportedStudy imported) {
    ResultSummary summary = summary(folder);
    Scenario scenario = summary.scenario();
    return switch (summary.kind()) {
      case EVACUATION -> new EvacuationResult(RunFolder.read(folder, imported));
      case LANE_PLAN -> lanePlan(folder, scenario, imported);
      case SIGNAL_PLAN ->
          new SignalPlanResult(
              scenario,
              ImportedStudy.readFrom(folder, imported),
              PlanFile.signalPlanIn(folder).plan(),
              solveSeconds(folder));
      case CLOSE_UP -> closeUp(folder, scenario, ImportedStudy.readFrom(folder, imported));
    };
  }

  private static double solveSeconds(Path folder) {
    return SavedJson.read(folder.resolve(HEADER), Header.class).solveSeconds();
  }

  private static Result lanePlan(Path folder, Scenario scenario, @Nullable ImportedStudy imported) {
    Study study = ImportedStudy.readFrom(folder, imported);
    LanePlan plan = PlanFile.lanePlanIn(folder).plan();
    Run run = replayOf(plan, folder.resolve(REPLAY), imported);
    return new LanePlanResult(
        scenario,
        study,
        plan,
        run,
        CellFlowsFile.read(folder.resolve(CellFlowsFile.NAME)),
        solveSeconds(folder));
  }

  /**
   * The run is written after the plan, so after a crash it may be missing or an earlier plan's.
   * Such a run, or a damaged one, gives null and does not keep the plan from opening.
   */
  private static @Nullable Run replayOf(
      LanePlan plan, Path folder, @Nullable ImportedStudy imported) {
    try {
      Run run = RunFolder.read(folder, imported);
      return LanePlanResult.isReplayOf(plan, run) ? run : null;
    } catch (BadInputException e) {
      return null;
    }
  }

  private static Result closeUp(Path folder, Scenario scenario, Study study) {
    // The saved study already holds what the edits built.
    CloseUpSite site =
        new CloseUpSite(study, scenario.withoutBuildingEdits(), scenario.traffic().closeUp());
    CloseUpFile saved =
        CloseUpFile.read(folder.resolve(CloseUpFile.NAME), new AutomatonLayout(site));
    return new CloseUpResult(scenario, study, saved.closeUp(), saved.calibration());
  }

  /** Removes a result's own files, and its folder if that leaves it empty. */
  public static void delete(Path folder, ResultKind kind) {
    Staging.write(folder, filesOf(kind), stage -> {});
    if (kind == ResultKind.LANE_PLAN && RunFolder.isRun(folder.resolve(REPLAY))) {
      RunFolder.delete(folder.resolve(REPLAY));
    }
    folder.toFile().delete();
  }
}
