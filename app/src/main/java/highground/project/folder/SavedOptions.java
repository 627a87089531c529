package highground.project.folder;

import com.fasterxml.jackson.databind.JsonNode;
import highground.building.request.ImportRequest;
import highground.formats.source.SourceFiles;
import highground.model.scenario.Scenario;
import highground.model.validation.BadInputException;
import highground.project.columns.StudyFile;
import highground.project.json.ScenarioJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a project's scenarios and import options without its study. That is quick, so a command can
 * check its flags against them first.
 */
public final class SavedOptions {
  private SavedOptions() {}

  /** The scenario of this name, in any letter case; the first if none is named. */
  public static Scenario scenario(Path folder, @Nullable String name) {
    Project.requireProject(folder);
    return named(
        folder,
        ScenarioJson.read(
            folder.resolve(ScenarioJson.PROJECT_FILE), SetupFiles.read(folder).shared()),
        name);
  }

  static Scenario named(Path folder, List<Scenario> scenarios, @Nullable String name) {
    return scenarios.stream()
        .filter(scenario -> name == null || scenario.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                SourceFiles.badInput(
                    folder,
                    "has no scenario \""
                        + name
                        + "\". Name one of: "
                        + scenarios.stream().map(Scenario::name).collect(Collectors.joining(", "))
                        + "."));
  }

  /**
   * The files and options of the last import. Empty if the project keeps no copies of its files.
   */
  public static Optional<ImportRequest> request(Path folder) {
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
}
