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
 * Scenarios that could not be saved where they belong, kept with the user's data until they are.
 */
public final class Recovery {
  private final Path folder = UserFolders.dataFolder().resolve("recovery");
  private final String name;

  /** Of a project's or a run's folder. */
  public Recovery(Path opened) {
    name =
        UUID.nameUUIDFromBytes(opened.toAbsolutePath().normalize().toString().getBytes(UTF_8))
            + ".json";
  }

  public void keep(List<Scenario> scenarios) {
    Staging.write(
        folder, List.of(name), stage -> ScenarioJson.write(stage.resolve(name), scenarios, null));
  }

  /**
   * None if nothing was kept, or it cannot be read. Format 3 kept no set-ups, so they get the
   * shared ones.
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
