package highground.cli;

import highground.model.scenario.Scenario;
import highground.model.validation.Ranges;
import highground.project.folder.Project;
import highground.project.folder.SavedOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * The arguments of every command that simulates evacuations: the project, its scenario and the
 * number of threads.
 */
final class RunOptions {
  @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
  private Path folder = Path.of("");

  @Option(names = "--scenario", paramLabel = "NAME", description = "Default: the project's first.")
  private @Nullable String scenarioName;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many cores to use. The result is the same on any number.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** The scenario with the command's flags. It is quick, since it does not read the study. */
  Scenario scenario() {
    Ranges.require("--threads", threads, 1, 10_000, "");
    return SettingFlags.applyTo(SavedOptions.scenario(folder, scenarioName), command);
  }

  Project open() {
    return Project.open(folder);
  }

  Path folder() {
    return folder;
  }

  int threads() {
    return threads;
  }
}
