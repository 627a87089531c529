package highground.project.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import highground.formats.source.SourceFiles;
import highground.formats.writing.CsvWriter;
import highground.formats.writing.Table;
import highground.methods.closeup.CloseUp;
import highground.model.traffic.CrossingSetup;
import highground.optimisation.calibration.Calibration;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.lanes.LanePlanner;
import highground.optimisation.lanes.Trial;
import highground.optimisation.signals.SignalPlan;
import highground.optimisation.solver.Standing;
import highground.project.folder.Project;
import highground.project.json.Json;
import highground.project.json.ProjectFile;
import highground.project.json.Records;
import highground.project.storage.Staging;
import highground.rendering.text.Words;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/**
 * The folder that {@code lanes}, {@code signals} or {@code crossing} writes. Its summary's names
 * never change.
 */
public final class TrafficFolder {
  private static final String SUMMARY = "summary.json";
  private static final String FLOWS = "flows.csv";
  private static final String CLOSE_UP = "close-up.json";
  private static final List<String> OF_LANES =
      List.of(ProjectFile.LANE_PLAN.name(), SUMMARY, FLOWS);
  private static final List<String> OF_SIGNALS = List.of(ProjectFile.SIGNAL_PLAN.name(), SUMMARY);
  private static final List<String> OF_CROSSING = List.of(CLOSE_UP, SUMMARY);

  private static final List<String> EXHIBIT_FOLDERS = List.of("tables", "charts");

  private final Path folder;
  private final List<String> files;

  /** An earlier result of the same kind may be replaced, but nothing else. */
  private TrafficFolder(Path folder, List<String> files, String kind) {
    this.folder = folder;
    this.files = files;
    if (Project.isOne(folder)) {
      throw SourceFiles.bad(folder, "is a project. Name a folder of its own for the " + kind + ".");
    }
    Staging.requireOwn(
        folder,
        Stream.concat(
                files.stream(),
                Stream.of("run", "onward", "layers", "tables", "charts", "maps", "sheets.pdf"))
            .toList(),
        kind);
  }

  /** The earlier result's exhibits go with it, since this one may have fewer. */
  private void replace(Staging.Content content) {
    Staging.write(folder, files, content);
    EXHIBIT_FOLDERS.stream()
        .map(folder::resolve)
        .filter(Files::isDirectory)
        .flatMap(each -> SourceFiles.filesIn(each).stream())
        .filter(
            file ->
                String.valueOf(file.getFileName())
                    .matches(
                        "(crossing-compliance|calibration-(errors|bands|fit|parameters)|lane-exits)\\.(csv|png|pdf)"))
        .forEach(file -> file.toFile().delete());
  }

  public static TrafficFolder forLanes(Path folder) {
    return new TrafficFolder(folder, OF_LANES, "lane plan");
  }

  public static TrafficFolder forSignals(Path folder) {
    return new TrafficFolder(folder, OF_SIGNALS, "signal plan");
  }

  public static TrafficFolder forCrossing(Path folder) {
    return new TrafficFolder(folder, OF_CROSSING, "close-up");
  }

  private static ObjectNode summary(Standing standing, double seconds) {
    return Json.MAPPER
        .createObjectNode()
        .put("objective", Table.plain(standing.objective()))
        .put("bound", Table.plain(standing.bound()))
        .put("gap", Math.round(standing.gap() * 1e6) / 1e6)
        .put("solveSeconds", Math.round(10 * seconds) / 10.0);
  }

  private static @Nullable BigDecimal plain(OptionalDouble value) {
    return value.isPresent() ? Table.plain(value.getAsDouble()) : null;
  }

  private static ObjectNode of(Trial trial) {
    return Json.MAPPER
        .createObjectNode()
        .put("clearanceSeconds", trial.clearanceSeconds())
        .put("spreadSeconds", trial.spreadSeconds())
        .put("meanSeconds", Table.plain(trial.meanSeconds()))
        .put("notOut", trial.notOut())
        .put("forced", trial.forced())
        .set("exits", Records.tree(trial.exits()));
  }

  public void write(SavedLanePlan saved, List<LanePlanner.Flow> flows, double seconds) {
    LanePlan plan = saved.plan();
    ObjectNode json =
        summary(plan.standing(), seconds)
            .put("firstObjective", Table.plain(plan.firstObjective()))
            .put("sections", plan.streets().size())
            .put(
                "mergingJunctions",
                plan.junctions().stream().filter(LanePlan.Crossroads::merging).count())
            .put("chosenRound", plan.chosenRound());
    json.set("model", Records.tree(plan.model()));
    json.set("exits", Records.tree(plan.exits()));
    ArrayNode rounds = json.putArray("rounds");
    plan.rounds()
        .forEach(
            round ->
                rounds.add(
                    of(round.trial())
                        .put("step", Words.key(round.step()))
                        .put("objective", Table.plain(round.objective()))));
    ObjectNode simulated = json.putObject("simulated");
    plan.judgements()
        .forEach(
            each ->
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
                                of(each.nearest())))));
    replace(
        stage -> {
          ProjectFile.LANE_PLAN.write(stage, saved);
          Json.write(stage.resolve(SUMMARY), json);
          try (CSVPrinter out =
              CsvWriter.open(
                  stage.resolve(FLOWS), "street_id", "from_cell", "to_cell", "period", "cars")) {
            for (LanePlanner.Flow flow : flows) {
              out.printRecord(
                  flow.street() + 1,
                  flow.fromCell() + 1,
                  flow.toCell() < 0 ? null : flow.toCell() + 1,
                  flow.period() + 1,
                  Table.plain(flow.cars()).toPlainString());
            }
          }
        });
  }

  public void write(SavedSignalPlan saved, double seconds) {
    SignalPlan plan = saved.plan();
    ObjectNode json =
        summary(plan.standing(), seconds)
            .put("people", plan.people())
            .put("peopleOut", Table.plain(plan.peopleOut()))
            .put("vehiclesOut", Table.plain(plan.vehiclesOut()))
            .put("gainOverEqualGreens", plain(plan.gainOverEqualGreens()));
    json.setAll((ObjectNode) Records.tree(plan.task()));
    json.set("variants", Records.tree(plan.variants()));
    replace(
        stage -> {
          ProjectFile.SIGNAL_PLAN.write(stage, saved);
          Json.write(stage.resolve(SUMMARY), json);
        });
  }

  public void write(CloseUp closeUp, @Nullable Calibration calibration) {
    CrossingSetup setup = closeUp.lattices().site().setup();
    ObjectNode json =
        Json.MAPPER
            .createObjectNode()
            .put("seconds", setup.settings().seconds())
            .put("seeds", closeUp.seeds())
            .put("obeyingShare", setup.settings().obeyingShare());
    json.set("parameters", Records.tree(setup.parameters()));
    json.set("movements", Records.tree(closeUp.movements()));
    json.set("compliance", Records.tree(closeUp.compliance()));
    if (calibration != null) {
      json.set("calibration", Records.tree(calibration));
    }
    replace(
        stage -> {
          new ProjectFile<>(CLOSE_UP, CrossingSetup.class).write(stage, setup);
          Json.write(stage.resolve(SUMMARY), json);
        });
  }
}
