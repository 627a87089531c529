package highground.formats.sumo;

import highground.formats.source.SourceFiles;
import highground.optimisation.lanes.CarSimulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives SUMO a temporary folder for the length of a task, and removes the folder afterwards. */
public final class SumoSession {
  private SumoSession() {}

  /** Runs a task with SUMO as its simulator. If {@code useSumo} is false, the task gets null. */
  public static <T> T run(
      boolean useSumo, Path parent, long seed, Function<@Nullable CarSimulator, T> task) {
    if (!useSumo) {
      return task.apply(null);
    }
    Path folder;
    try {
      folder = Files.createTempDirectory(Files.createDirectories(parent), "sumo-");
    } catch (IOException e) {
      throw SumoSimulator.folderError(parent, e);
    }
    try {
      return task.apply(new SumoSimulator(folder, seed));
    } finally {
      SourceFiles.filesIn(folder).forEach(file -> file.toFile().delete());
      folder.toFile().delete();
    }
  }
}
