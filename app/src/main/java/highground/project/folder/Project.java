package highground.project.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import highground.building.study.ImportRequest;
import highground.formats.source.SourceFiles;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.model.validation.Cancellation;
import highground.project.columns.StudyFile;
import highground.project.json.ScenarioJson;
import highground.project.results.RunFolder;
import highground.project.storage.Staging;
import highground.results.run.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder with a study, its scenarios and their runs. It needs no file outside itself.
 *
 * @param fingerprint changes whenever an import changes the study
 */
public record Project(Path folder, Study study, String fingerprint, List<Scenario> scenarios) {
  private static final String HEADER = "project.json";
  private static final String RUNS = "runs";

  public Project {
    scenarios = List.copyOf(scenarios);
  }

  public static boolean isOne(Path folder) {
    return Files.isRegularFile(folder.resolve(HEADER));
  }

  /** A new project never replaces anything. */
  public static void requireFree(Path folder) {
    String[] inside = folder.toFile().list((parent, name) -> !name.startsWith("."));
    boolean wasCutShort =
        inside != null
            && Staging.wasCutShort(folder)
            && Stream.of(inside).allMatch(Set.of(StudyFile.NAME, SourceCopies.FOLDER)::contains);
    if (Files.exists(folder) && (inside == null || inside.length > 0) && !wasCutShort) {
      throw SourceFiles.bad(folder, "exists already and is not an empty folder. Name a new one.");
    }
  }

  public static Project create(Path folder, Study study, Scenario scenario) {
    return create(folder, study, List.of(scenario), null);
  }

  /** With a request, the project keeps copies of its files. */
  public static Project create(
      Path folder, Study study, List<Scenario> scenarios, @Nullable ImportRequest request) {
    requireFree(folder);
    Staging.write(
        folder,
        List.of(HEADER, StudyFile.NAME),
        stage -> {
          ScenarioJson.write(stage.resolve(HEADER), scenarios);
          writeStudy(folder, stage, study, request, MissingNode.getInstance());
        });
    return saved(folder, study, scenarios);
  }

  /**
   * Saves another study in place of this one. The scenarios stay, and runs hold their own study.
   */
  public Project withStudy(Study other, ImportRequest request) {
    JsonNode before = StudyFile.request(folder.resolve(StudyFile.NAME));
    Staging.write(
        folder,
        List.of(StudyFile.NAME),
        stage -> writeStudy(folder, stage, other, request, before));
    return saved(folder, other, scenarios);
  }

  private static void writeStudy(
      Path folder, Path stage, Study study, @Nullable ImportRequest request, JsonNode requestBefore)
      throws IOException {
    SourceCopies copies = new SourceCopies(folder);
    try {
      StudyFile.write(
          stage.resolve(StudyFile.NAME),
          study,
          request == null ? MissingNode.getInstance() : copies.keep(request));
      Cancellation.check();
    } catch (IOException | RuntimeException e) {
      copies.keepOnly(requestBefore);
      throw e;
    }
  }

  private static Project saved(Path folder, Study study, List<Scenario> scenarios) {
    Path file = folder.resolve(StudyFile.NAME);
    new SourceCopies(folder).keepOnly(StudyFile.request(file));
    return new Project(folder, study, StudyFile.fingerprint(file), scenarios);
  }

  /** Where the figures of sweeps and trials are kept. */
  public Path batchFolder() {
    return folder.resolve("tried");
  }

  /**
   * How the study was imported, with the project's own copies of the files; empty if it keeps none.
   */
  public Optional<ImportRequest> request() {
    Path file = folder.resolve(StudyFile.NAME);
    JsonNode saved = StudyFile.request(file);
    try {
      return saved.isMissingNode()
          ? Optional.empty()
          : Optional.of(new SourceCopies(folder).request(saved));
    } catch (IOException e) {
      throw new BadInputException(
          file + ": its list of imported files is damaged. Restore it from a copy.", e);
    }
  }

  public static void requireOne(Path folder) {
    SourceFiles.requireExisting(folder);
    if (!isOne(folder)) {
      throw SourceFiles.bad(
          folder,
          "is not a Highground project: it has no "
              + HEADER
              + ". Name a project's folder, or make one with \"highground new\".");
    }
  }

  public static Project open(Path folder) {
    requireOne(folder);
    List<Scenario> scenarios = ScenarioJson.read(folder.resolve(HEADER));
    Path file = folder.resolve(StudyFile.NAME);
    return new Project(folder, StudyFile.read(file), StudyFile.fingerprint(file), scenarios);
  }

  /** The scenario of this name, in any letter case; the first if none is named. */
  public Scenario scenario(@Nullable String name) {
    return scenarios.stream()
        .filter(scenario -> name == null || scenario.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                SourceFiles.bad(
                    folder,
                    "has no scenario \""
                        + name
                        + "\". Name one of: "
                        + scenarios.stream().map(Scenario::name).collect(Collectors.joining(", "))
                        + "."));
  }

  public Project with(List<Scenario> others) {
    return new Project(folder, study, fingerprint, others);
  }

  public void saveScenarios() {
    Staging.write(
        folder, List.of(HEADER), stage -> ScenarioJson.write(stage.resolve(HEADER), scenarios));
  }

  public RunFolder.Entry addRun(Run run) {
    int number =
        1
            + runFolders().stream()
                .map(SourceFiles::stem)
                .filter(name -> name.matches("\\d{1,8}"))
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
    return RunFolder.write(folder.resolve(RUNS).resolve(String.valueOf(number)), run, this);
  }

  /** The runs, oldest first. One that cannot be read is reported and does not hide the others. */
  public List<RunFolder.Entry> runs(Consumer<BadInputException> damaged) {
    List<RunFolder.Entry> entries = new ArrayList<>();
    for (Path run : runFolders().stream().filter(RunFolder::isOne).toList()) {
      try {
        entries.add(RunFolder.entry(run));
      } catch (BadInputException e) {
        damaged.accept(e);
      }
    }
    return entries;
  }

  private List<Path> runFolders() {
    File[] inside = folder.resolve(RUNS).toFile().listFiles();
    return inside == null
        ? List.of()
        : Arrays.stream(inside)
            .sorted(Comparator.comparingLong(File::lastModified).thenComparing(File::getName))
            .map(File::toPath)
            .toList();
  }
}
