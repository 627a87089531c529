package highground.project.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import highground.formats.source.SourceFiles;
import highground.methods.result.ResultFigure;
import highground.methods.result.ResultSummary;
import highground.model.settings.ResultKind;
import highground.model.study.Study;
import highground.project.columns.GuidanceFile;
import highground.project.columns.JourneysFile;
import highground.project.columns.StudyFile;
import highground.project.json.SavedJson;
import highground.project.json.ScenarioJson;
import highground.project.storage.Staging;
import highground.results.run.Iteration;
import highground.results.run.Run;
import highground.results.run.ShelterUse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder of an evacuation. It holds its own study, so it opens anywhere and never changes. */
public final class RunFolder {
  private static final String HEADER = "run.json";
  static final List<String> FILES =
      Stream.concat(
              Stream.of(HEADER, StudyFile.NAME, JourneysFile.NAME, GuidanceFile.NAME),
              ResultFiles.NAMES.stream())
          .toList();

  /** The members of run.json. A run of format 1 does not say which import it came from. */
  private record Header(
      @JsonProperty("format") int format,
      @JsonProperty("safe") int safe,
      @JsonProperty("notSafe") int notSafe,
      @JsonProperty(value = "imported", defaultValue = "null") @Nullable String imported,
      @JsonProperty("squeezes") int squeezes,
      @JsonProperty("driversOnFoot") int driversOnFoot,
      @JsonProperty("scenario") JsonNode scenario,
      @JsonProperty("iterations") List<Iteration> iterations,
      @JsonProperty(value = "shelterUse", defaultValue = "[]") List<ShelterUse> shelterUse) {}

  private RunFolder() {}

  public static boolean isRun(Path folder) {
    return Files.isRegularFile(folder.resolve(HEADER));
  }

  /** An earlier run may be replaced, but no other file. */
  static void requireFree(Path folder) {
    Staging.requireOwn(folder, FILES, "run");
  }

  public static void write(Path folder, Run run, ImportedStudy imported) {
    requireFree(folder);
    Staging.write(
        folder,
        FILES,
        stage -> {
          imported.writeInto(stage, run.study());
          new JourneysFile(run.journeys(), run.otherSeeds())
              .write(stage.resolve(JourneysFile.NAME));
          GuidanceFile.write(stage.resolve(GuidanceFile.NAME), run.guidance());
          ResultFiles.write(stage, run);
          SavedJson.write(
              stage.resolve(HEADER),
              SavedJson.tree(
                  new Header(
                      SavedJson.FORMAT,
                      run.curve().safe(),
                      run.curve().notSafe(),
                      imported.fingerprint(),
                      run.squeezes(),
                      run.driversOnFoot(),
                      ScenarioJson.of(run.scenario()).put("method", run.routesKey()),
                      run.iterations(),
                      run.shelterUse())));
        });
  }

  static ResultSummary summary(Path folder) {
    return SavedJson.read(
        folder.resolve(HEADER),
        json -> {
          Header header = SavedJson.value(json, Header.class);
          return new ResultSummary(
              ResultKind.EVACUATION,
              ScenarioJson.scenario(header.scenario(), header.format()),
              Objects.requireNonNullElseGet(
                  header.imported(), () -> StudyFile.fingerprint(folder.resolve(StudyFile.NAME))),
              Map.of(
                  ResultFigure.SAFE,
                  (double) header.safe(),
                  ResultFigure.NOT_SAFE,
                  (double) header.notSafe()),
              header.scenario().path("method").asText().equals(Run.LANE_PLAN));
        });
  }

  public static Run read(Path folder) {
    return read(folder, null);
  }

  static Run read(Path folder, @Nullable ImportedStudy imported) {
    SourceFiles.requireExisting(folder);
    if (!isRun(folder)) {
      throw SourceFiles.badInput(
          folder,
          "is not a run: it has no " + HEADER + ". Name a folder that \"highground run\" wrote.");
    }
    // The header comes first, so that a newer format is named as that and not as damage.
    ResultSummary summary = summary(folder);
    Header header = SavedJson.read(folder.resolve(HEADER), Header.class);
    Study study = ImportedStudy.readFrom(folder, imported);
    JourneysFile saved = JourneysFile.read(folder.resolve(JourneysFile.NAME));
    return new Run(
        study,
        summary.scenario(),
        saved.journeys(),
        header.iterations(),
        saved.otherSeeds(),
        header.squeezes(),
        header.driversOnFoot(),
        header.shelterUse(),
        GuidanceFile.read(folder.resolve(GuidanceFile.NAME), saved.journeys().personCount()),
        summary.followsLanePlan());
  }

  /** Removes a run's own files, and its folder if that leaves it empty. */
  public static void delete(Path folder) {
    Staging.write(folder, FILES, stage -> {});
    folder.toFile().delete();
  }
}
