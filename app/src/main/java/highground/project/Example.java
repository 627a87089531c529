package highground.project;

import highground.example.ExampleTown;
import highground.geometry.Bounds;
import highground.method.RunListener;
import highground.method.Runner;
import java.nio.file.Path;
import java.util.List;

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
    if (!Storyboard.isIn(folder)) {
      storyboard().save(folder);
    }
    if (project.runs(damaged -> {}).isEmpty()) {
      project.addRun(
          new Runner(project.study(), Runtime.getRuntime().availableProcessors(), listener)
              .run(project.scenario(null)));
    }
    return project;
  }

  /** For the example's first run. */
  public static Storyboard storyboard() {
    Bounds beach = new Bounds(-1100, -150, 400, 750);
    return new Storyboard(
        List.of(
            new Storyboard.Bookmark(
                "1",
                "",
                0,
                null,
                "Heron Bay is invented. The siren sounds, and 18,000 people have to reach the"
                    + " hills."),
            new Storyboard.Bookmark(
                "1",
                "",
                480,
                beach,
                "Eight minutes on, about half have not yet set out. What are they waiting for?"),
            new Storyboard.Bookmark(
                "1",
                "",
                1200,
                null,
                "The sea still looks calm. Most are well on their way, but not all."),
            new Storyboard.Bookmark(
                "1",
                "",
                1440,
                beach,
                "The wave is in. It catches those who left late and walk slowly."),
            new Storyboard.Bookmark(
                "1",
                "",
                2040,
                null,
                "The last streets to the hills are narrow, and queues form. Now ask: where do you"
                    + " live?")));
  }
}
