package highground.project.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import highground.building.request.ImportRequest;
import highground.formats.source.SourceFiles;
import highground.methods.result.ResultStatus;
import highground.methods.result.ResultSummary;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.study.Study;
import highground.model.traffic.TrafficSetup;
import highground.model.validation.BadInputException;
import highground.model.validation.Cancellation;
import highground.project.columns.StudyFile;
import highground.project.json.ScenarioJson;
import highground.project.results.ImportedStudy;
import highground.project.storage.Staging;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder with a study, its scenarios and their results. It needs no file outside itself.
 *
 * @param fingerprint changes whenever an import changes the study
 */
public record Project(
    Path folder, Study study, String fingerprint, List<Scenario> scenarios, SetupFiles setupFiles) {
  private static final String HEADER = ScenarioJson.PROJECT_FILE;

  /** Writes a study with its list of imported files. */
  private interface StudyWriter {
    void write(Path file, JsonNode request) throws IOException;
  }

  public Project {
    scenarios = List.copyOf(scenarios);
  }

  public static boolean isProject(Path folder) {
    return Files.isRegularFile(folder.resolve(HEADER));
  }

  /**
   * Refuses a folder that holds anything but the remains of an interrupted creation. A new project
   * never replaces the user's files.
   */
  public static void requireFree(Path folder) {
    String[] inside = folder.toFile().list((parent, name) -> !name.startsWith("."));
    boolean wasCutShort =
        inside != null
            && Staging.wasCutShort(folder)
            && Stream.of(inside)
                .allMatch(name -> name.equals(SourceCopies.FOLDER) || firstFiles().contains(name));
    if (Files.exists(folder)
        && (inside == null || inside.length > 0)
        && (isProject(folder) || !wasCutShort)) {
      throw SourceFiles.badInput(
          folder, "exists already and is not an empty folder. Name a new one.");
    }
  }

  /** The files with which a project starts. */
  private static List<String> firstFiles() {
    return Stream.concat(
            Stream.of(HEADER, StudyFile.NAME), ResultKind.TRAFFIC.stream().map(SetupFiles::nameOf))
        .toList();
  }

  public static Project create(Path folder, Study study, Scenario scenario) {
    return create(folder, study, List.of(scenario), null);
  }

  /** With a request, the project keeps copies of the imported files. */
  public static Project create(
      Path folder, Study study, List<Scenario> scenarios, @Nullable ImportRequest request) {
    return create(
        folder,
        study,
        scenarios,
        request,
        (file, sources) -> StudyFile.write(file, study, sources));
  }

  /** A new project with this one's study and imported files, but without its results. */
  public Project copyTo(Path target, List<Scenario> others) {
    Path own = folder.resolve(StudyFile.NAME);
    // The folder may be gone, as when a drive was removed. The study is still in memory.
    return Files.exists(own) && StudyFile.fingerprint(own).equals(fingerprint)
        ? create(
            target,
            study,
            others,
            request().orElse(null),
            (file, sources) -> StudyFile.copy(own, file, sources))
        : create(target, study, others, null);
  }

  private static Project create(
      Path folder,
      Study study,
      List<Scenario> scenarios,
      @Nullable ImportRequest request,
      StudyWriter writer) {
    requireFree(folder);
    TrafficSetup shared = scenarios.get(0).traffic();
    Staging.write(
        folder,
        firstFiles(),
        stage -> {
          ScenarioJson.write(stage.resolve(HEADER), scenarios, shared);
          for (ResultKind kind : SetupFiles.NONE.changedBy(shared)) {
            SetupFiles.write(stage, kind, shared);
          }
          writeStudy(folder, stage, writer, request, MissingNode.getInstance());
        });
    return saved(folder, study, scenarios, new SetupFiles(shared, Map.of()));
  }

  /**
   * Saves another study in place of this one. The scenarios stay, and results hold their own study.
   */
  public Project withStudy(Study other, ImportRequest request) {
    JsonNode before = StudyFile.request(folder.resolve(StudyFile.NAME));
    Staging.write(
        folder,
        List.of(StudyFile.NAME),
        stage ->
            writeStudy(
                folder,
                stage,
                (file, sources) -> StudyFile.write(file, other, sources),
                request,
                before));
    return saved(folder, other, scenarios, setupFiles);
  }

  private static void writeStudy(
      Path folder,
      Path stage,
      StudyWriter writer,
      @Nullable ImportRequest request,
      JsonNode requestBefore)
      throws IOException {
    SourceCopies copies = new SourceCopies(folder);
    try {
      writer.write(
          stage.resolve(StudyFile.NAME),
          request == null ? MissingNode.getInstance() : copies.copyIn(request));
      Cancellation.check();
    } catch (IOException | RuntimeException e) {
      copies.deleteUnused(requestBefore);
      throw e;
    }
  }

  private static Project saved(
      Path folder, Study study, List<Scenario> scenarios, SetupFiles setupFiles) {
    Path file = folder.resolve(StudyFile.NAME);
    new SourceCopies(folder).deleteUnused(StudyFile.request(file));
    return new Project(folder, study, StudyFile.fingerprint(file), scenarios, setupFiles);
  }

  /** The folder that keeps the figures of sweeps and of suggested edits that were tried. */
  public Path batchFolder() {
    return folder.resolve("tried");
  }

  /**
   * How the study was imported, with the project's own copies of the files; empty if it keeps none.
   */
  public Optional<ImportRequest> request() {
    return SavedOptions.request(folder);
  }

  public static void requireProject(Path folder) {
    SourceFiles.requireExisting(folder);
    if (!isProject(folder)) {
      throw SourceFiles.badInput(
          folder,
          "is not a Highground project: it has no "
              + HEADER
              + ". Name a project's folder, or make one with \"highground new\".");
    }
  }

  public static Project open(Path folder) {
    requireProject(folder);
    SetupFiles setupFiles = SetupFiles.read(folder);
    List<Scenario> scenarios = ScenarioJson.read(folder.resolve(HEADER), setupFiles.shared());
    Path file = folder.resolve(StudyFile.NAME);
    return new Project(
        folder, StudyFile.read(file), StudyFile.fingerprint(file), scenarios, setupFiles);
  }

  /** Whether a result is current in the project at this folder. It does not read the study. */
  public static ResultStatus statusOf(ResultSummary summary, Path folder) {
    return summary.statusIn(
        ScenarioJson.read(folder.resolve(HEADER), SetupFiles.read(folder).shared()),
        StudyFile.fingerprint(folder.resolve(StudyFile.NAME)));
  }

  /** The scenario of this name, in any letter case; the first if none is named. */
  public Scenario scenario(@Nullable String name) {
    return SavedOptions.named(folder, scenarios, name);
  }

  /** True if the scenario's set-up of this kind is in project.json, and not in the shared file. */
  public boolean hasOwnSetup(Scenario scenario, ResultKind kind) {
    return !ScenarioJson.sameSetup(kind, scenario.traffic(), setupFiles.shared());
  }

  /** Saves these scenarios in place of the project's, and returns the project as it then is. */
  public Project save(List<Scenario> others) {
    TrafficSetup shared = others.get(0).traffic();
    SetupFiles files = setupFiles;
    if (headerGives(others, shared)) {
      return new Project(folder, study, fingerprint, others, files.save(folder, shared));
    }
    if (!files.changedBy(shared).isEmpty()) {
      // While the shared files change, no scenario may rely on them, or a crash could swap its
      // set-up.
      writeHeader(others, null);
      files = files.save(folder, shared);
    }
    writeHeader(others, shared);
    return new Project(folder, study, fingerprint, others, files);
  }

  /**
   * True if project.json needs no change, as when only a set-up that all scenarios share changes.
   */
  private boolean headerGives(List<Scenario> others, TrafficSetup shared) {
    try {
      return ScenarioJson.read(folder.resolve(HEADER), shared).equals(others);
    } catch (BadInputException e) {
      return false;
    }
  }

  private void writeHeader(List<Scenario> others, @Nullable TrafficSetup shared) {
    Staging.write(
        folder,
        List.of(HEADER),
        stage -> ScenarioJson.write(stage.resolve(HEADER), others, shared));
  }

  public ImportedStudy imported() {
    return new ImportedStudy(study, folder.resolve(StudyFile.NAME), fingerprint);
  }

  public ResultStore results() {
    return new ResultStore(folder, imported());
  }
}
