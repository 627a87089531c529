package highground.project;

import highground.example.ExampleTown;
import highground.method.RunListener;
import highground.method.Runner;
import java.nio.file.Path;

/** The built-in example, kept with the user's data so that it opens at once the next time. */
public final class Example {
  private Example() {}

  /** The example project, with at least one finished run. */
  public static Project open(RunListener listener) {
    Path folder = Homes.dataFolder().resolve("examples").resolve(ExampleTown.NAME);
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
}
