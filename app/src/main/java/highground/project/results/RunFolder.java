package highground.project.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import highground.formats.source.SourceFiles;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.project.columns.GuidanceFile;
import highground.project.columns.JourneysFile;
import highground.project.columns.StudyFile;
import highground.project.folder.Project;
import highground.project.json.Json;
import highground.project.json.ScenarioJson;
import highground.project.storage.Staging;
import highground.results.run.Guidance;
import highground.results.run.Iteration;
import highground.results.run.Run;
import highground.results.run.ShelterUse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A run on disk. It holds its own study, so it opens anywhere and never changes. */
public final class RunFolder {
  private static final String HEADER = "run.json";
  private static final List<String> FILES =
      Stream.concat(
              Stream.of(HEADER, StudyFile.NAME, JourneysFile.NAME, GuidanceFile.NAME),
              ResultFiles.NAMES.stream())
          .toList();

  /**
   * What a list of runs shows, without reading them.
   *
   * @param imported the fingerprint of its project's study when it was run
   */
  public record Entry(Path folder, Scenario scenario, int safe, int notSafe, String imported) {}

  private RunFolder() {}

  public static boolean isOne(Path folder) {
    return Files.isRegularFile(folder.resolve(HEADER));
  }

  /** An earlier run may be replaced, but no other file. */
  public static void requireFree(Path folder) {
    Staging.requireOwn(folder, FILES, "run");
  }

  /** Writes a run of this project. */
  @SuppressWarnings("ReferenceEquality") // Comparing two studies by value would walk a whole city.
  public static Entry write(Path folder, Run run, Project project) {
    requireFree(folder);
    Staging.write(
        folder,
        FILES,
        stage -> {
          Path study = stage.resolve(StudyFile.NAME);
          Path imported = project.folder().resolve(StudyFile.NAME);
          if (run.study() == project.study() && Files.exists(imported)) {
            Files.write(study, Files.readAllBytes(imported));
          }
          // Another program may have imported into the project since it was opened.
          if (!Files.exists(study) || !StudyFile.fingerprint(study).equals(project.fingerprint())) {
            StudyFile.write(study, run.study(), MissingNode.getInstance());
          }
          new JourneysFile(run.journeys(), run.otherSeeds())
              .write(stage.resolve(JourneysFile.NAME));
          GuidanceFile.write(stage.resolve(GuidanceFile.NAME), run.guidance());
          ResultFiles.write(stage, run);
          ObjectNode header =
              Json.versioned()
                  .put("safe", run.curve().safe())
                  .put("notSafe", run.curve().notSafe())
                  .put("imported", project.fingerprint())
                  .put("squeezes", run.squeezes())
                  .put("driversOnFoot", run.driversOnFoot());
          header.set("scenario", ScenarioJson.of(run.scenario()));
          ArrayNode iterations = header.putArray("iterations");
          run.iterations()
              .forEach(
                  each ->
                      iterations
                          .addObject()
                          .put("number", each.number())
                          .put("safe", each.safe())
                          .put("caught", each.caught())
                          .put("stranded", each.stranded())
                          .put("meanSeconds", each.meanSeconds())
                          .put("gapSeconds", each.gapSeconds())
                          .put("sheltered", each.sheltered())
                          .put("wallSeconds", each.wallSeconds()));
          ArrayNode shelters = header.putArray("shelterUse");
          run.shelterUse()
              .forEach(
                  use ->
                      shelters
                          .addObject()
                          .put("inNeed", use.inNeed())
                          .put("turnedAway", use.turnedAway())
                          .put("fullSeconds", use.fullSeconds())
                          .put("short", use.shortOf()));
          Json.write(stage.resolve(HEADER), header);
        });
    return entry(folder);
  }

  public static Entry entry(Path folder) {
    return Json.read(
        folder.resolve(HEADER),
        json ->
            new Entry(
                folder,
                ScenarioJson.scenario(json.path("scenario")),
                Json.whole(json, "safe"),
                Json.whole(json, "notSafe"),
                json.has("imported")
                    ? Json.string(json, "imported")
                    : StudyFile.fingerprint(folder.resolve(StudyFile.NAME))));
  }

  public static Run read(Path folder) {
    SourceFiles.requireExisting(folder);
    if (!isOne(folder)) {
      throw SourceFiles.bad(
          folder,
          "is not a run: it has no " + HEADER + ". Name a folder that \"highground run\" wrote.");
    }
    // First, so that a newer format is named as that and not as damage.
    entry(folder);
    return read(folder, StudyFile.read(folder.resolve(StudyFile.NAME)));
  }

  /** Reads a run, and shares the project's study if it is the run's. */
  public static Run read(Path folder, Project project) {
    entry(folder);
    return StudyFile.fingerprint(folder.resolve(StudyFile.NAME)).equals(project.fingerprint())
        ? read(folder, project.study())
        : read(folder);
  }

  private static Run read(Path folder, Study study) {
    JourneysFile saved = JourneysFile.read(folder.resolve(JourneysFile.NAME));
    Guidance guidance =
        GuidanceFile.read(folder.resolve(GuidanceFile.NAME), saved.journeys().personCount());
    return Json.read(
        folder.resolve(HEADER),
        json ->
            new Run(
                study,
                ScenarioJson.scenario(json.path("scenario")),
                saved.journeys(),
                Json.list(json, "iterations").stream()
                    .map(
                        each ->
                            new Iteration(
                                Json.whole(each, "number"),
                                Json.whole(each, "safe"),
                                Json.whole(each, "caught"),
                                Json.whole(each, "stranded"),
                                Json.numberOrNull(each, "meanSeconds"),
                                Json.numberOrNull(each, "gapSeconds"),
                                Json.wholeOrNull(each, "sheltered"),
                                Json.number(each, "wallSeconds")))
                    .toList(),
                saved.otherSeeds(),
                Json.whole(json, "squeezes"),
                Json.whole(json, "driversOnFoot"),
                json.path("shelterUse")
                    .valueStream()
                    .map(
                        use ->
                            new ShelterUse(
                                Json.whole(use, "inNeed"),
                                Json.whole(use, "turnedAway"),
                                Json.wholeOrNull(use, "fullSeconds"),
                                Json.whole(use, "short")))
                    .toList(),
                guidance));
  }

  /** Removes a run's own files, and its folder if that leaves it empty. */
  public static void delete(Path folder) {
    Staging.write(folder, FILES, stage -> {});
    folder.toFile().delete();
  }
}
