package highground.project.folder;

import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.traffic.TrafficSetup;
import highground.model.validation.BadInputException;
import highground.project.json.SavedJson;
import highground.project.json.ScenarioJson;
import highground.project.storage.Staging;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A project's lanes.json, signals.json and crossing.json. Each holds a set-up of the first
 * scenario, and of every other scenario that has none of its own in project.json. Users may write
 * them by hand.
 *
 * @param shared what the files held when they were last read or written
 * @param unreadable why a file could not be read. Such a file does not hide the rest of the project
 */
public record SetupFiles(TrafficSetup shared, Map<ResultKind, BadInputException> unreadable) {
  static final SetupFiles NONE = new SetupFiles(TrafficSetup.NONE, Map.of());

  public SetupFiles {
    unreadable = Map.copyOf(unreadable);
  }

  public static String nameOf(ResultKind kind) {
    return kind.key() + ".json";
  }

  static SetupFiles read(Path project) {
    Scenario holder = Scenario.TODAY;
    Map<ResultKind, BadInputException> unreadable = new EnumMap<>(ResultKind.class);
    for (ResultKind kind : ResultKind.TRAFFIC) {
      try {
        holder = read(project, kind, holder);
      } catch (BadInputException e) {
        unreadable.put(kind, e);
      }
    }
    return new SetupFiles(holder.traffic(), unreadable);
  }

  private static Scenario read(Path project, ResultKind kind, Scenario holder) {
    Path file = project.resolve(nameOf(kind));
    return Files.exists(file)
        ? SavedJson.read(file, json -> ScenarioJson.withSetup(kind, json, holder))
        : holder;
  }

  /** The kinds whose file would change. */
  List<ResultKind> changedBy(TrafficSetup other) {
    return ResultKind.TRAFFIC.stream()
        .filter(kind -> !ScenarioJson.sameSetup(kind, shared, other))
        .toList();
  }

  /**
   * Writes the files that change. An unreadable one is kept beside the new one, since it may hold
   * work that can be mended.
   */
  SetupFiles save(Path project, TrafficSetup other) {
    Map<ResultKind, BadInputException> left = new HashMap<>(unreadable);
    for (ResultKind kind : changedBy(other)) {
      String name = nameOf(kind);
      Staging.write(
          project,
          List.of(name),
          stage -> {
            try {
              read(project, kind, Scenario.TODAY);
            } catch (BadInputException e) {
              Files.copy(
                  project.resolve(name),
                  project.resolve(name + ".unreadable"),
                  StandardCopyOption.REPLACE_EXISTING);
            }
            write(stage, kind, other);
          });
      left.remove(kind);
    }
    return new SetupFiles(other, left);
  }

  static void write(Path folder, ResultKind kind, TrafficSetup traffic) throws IOException {
    SavedJson.write(
        folder.resolve(nameOf(kind)), SavedJson.versioned(ScenarioJson.setup(kind, traffic)));
  }
}
