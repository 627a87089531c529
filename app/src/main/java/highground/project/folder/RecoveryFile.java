package highground.project.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import highground.model.scenario.Scenario;
import highground.model.traffic.TrafficSetup;
import highground.model.validation.BadInputException;
import highground.project.json.ScenarioJson;
import highground.project.storage.Staging;
import highground.project.storage.UserFolders;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/**
 * A rescue copy of scenarios that could not be saved in their project. It stays in the user's data
 * folder until they are saved.
 */
public final class RecoveryFile {
  private final Path folder = UserFolders.dataFolder().resolve("recovery");
  private final String name;

  /** The rescue copy for the folder of a project or a result. */
  public RecoveryFile(Path opened) {
    name =
        UUID.nameUUIDFromBytes(opened.toAbsolutePath().normalize().toString().getBytes(UTF_8))
            + ".json";
  }

  public void keep(List<Scenario> scenarios) {
    Staging.write(
        folder, List.of(name), stage -> ScenarioJson.write(stage.resolve(name), scenarios, null));
  }

  /**
   * The rescued scenarios; empty if there is no copy, or if it cannot be read. A copy of format 3
   * has no set-ups, so its scenarios get the shared ones.
   */
  public List<Scenario> read(TrafficSetup shared) {
    try {
      return ScenarioJson.read(folder.resolve(name), shared);
    } catch (BadInputException e) {
      return List.of();
    }
  }

  public void forget() {
    folder.resolve(name).toFile().delete();
  }
}
