package highground.formats.sumo;

import highground.formats.source.SourceFiles;
import highground.optimisation.lanes.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lends SUMO a folder that is removed afterwards. */
public final class SumoSession {
  private SumoSession() {}

  /** Without {@code wanted}, the work gets no simulator. */
  public static <T> T with(
      boolean wanted, Path parent, long seed, Function<@Nullable Simulator, T> work) {
    if (!wanted) {
      return work.apply(null);
    }
    Path folder;
    try {
      folder = Files.createTempDirectory(Files.createDirectories(parent), "sumo-");
    } catch (IOException e) {
      throw Sumo.cannotWork(parent, e);
    }
    try {
      return work.apply(new Sumo(folder, seed));
    } finally {
      SourceFiles.filesIn(folder).forEach(file -> file.toFile().delete());
      folder.toFile().delete();
    }
  }
}
