package highground.project;

import highground.example.ExampleTown;
import highground.method.RunListener;
import highground.method.Runner;
import java.nio.file.Path;
import java.util.Objects;

/** The built-in example, kept with the user's data so that it opens at once the next time. */
public final class Example {
  private Example() {}

  /** The example project, with at least one finished run. */
  public static Project open(RunListener listener) {
    Path folder = dataFolder().resolve("examples").resolve(ExampleTown.NAME);
    Project project =
        Project.isOne(folder)
            ? Project.open(folder)
            : Project.create(folder, ExampleTown.study(), ExampleTown.SCENARIO);
    if (project.runs(damaged -> {}).isEmpty()) {
      project.addRun(
          new Runner(project.study(), Runtime.getRuntime().availableProcessors(), listener)
              .run(project.scenario(null)));
    }
    return project;
  }

  /** The platform's usual place for a program's data. */
  public static Path dataFolder() {
    String system = System.getProperty("os.name", "");
    Path home =
        Path.of(Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
    String chosen = System.getProperty("highground.data");
    if (chosen != null) {
      return Path.of(chosen);
    }
    if (system.startsWith("Mac")) {
      return home.resolve("Library/Application Support/Highground");
    }
    String base = System.getenv(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_DATA_HOME");
    return (base == null || base.isEmpty() ? home.resolve(".local/share") : Path.of(base))
        .resolve("highground");
  }
}
