package highground.project.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import highground.model.traffic.CrossingSetup;
import highground.model.traffic.LaneSetup;
import highground.model.traffic.SignalSetup;
import highground.model.validation.BadInputException;
import highground.project.results.SavedLanePlan;
import highground.project.results.SavedSignalPlan;
import highground.project.storage.Staging;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;

/** A file of a project that holds one record. */
public record ProjectFile<T>(String name, Class<T> type) {
  public static final ProjectFile<LaneSetup> LANES =
      new ProjectFile<>("lanes.json", LaneSetup.class);
  public static final ProjectFile<SavedLanePlan> LANE_PLAN =
      new ProjectFile<>("lane-plan.json", SavedLanePlan.class);
  public static final ProjectFile<SignalSetup> SIGNALS =
      new ProjectFile<>("signals.json", SignalSetup.class);
  public static final ProjectFile<SavedSignalPlan> SIGNAL_PLAN =
      new ProjectFile<>("signal-plan.json", SavedSignalPlan.class);
  public static final ProjectFile<CrossingSetup> CROSSING =
      new ProjectFile<>("crossing.json", CrossingSetup.class);

  /** Empty if the folder has none. */
  public Optional<T> read(Path folder) {
    return Optional.of(folder.resolve(name))
        .filter(Files::exists)
        .map(
            file ->
                Json.read(file, json -> Records.read(((ObjectNode) json).without("format"), type)));
  }

  /** One that cannot be read is kept beside it, since it may hold work that can be mended. */
  public void save(Path folder, T value) {
    Staging.write(
        folder,
        List.of(name),
        stage -> {
          try {
            read(folder);
          } catch (BadInputException e) {
            Files.copy(
                folder.resolve(name),
                folder.resolve(name + ".unreadable"),
                StandardCopyOption.REPLACE_EXISTING);
          }
          write(stage, value);
        });
  }

  public void write(Path stage, T value) throws IOException {
    Json.write(stage.resolve(name), Json.versioned().setAll((ObjectNode) Records.tree(value)));
  }
}
