package highground.project.folder;

import highground.building.example.ExampleDistrict;
import highground.building.example.ExampleJunction;
import highground.building.example.ExampleStadium;
import highground.building.example.ExampleTown;
import highground.methods.evacuation.RunListener;
import highground.methods.evacuation.Runner;
import highground.methods.result.EvacuationResult;
import highground.model.geometry.Bounds;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.project.storage.UserFolders;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The built-in examples. */
public enum Example {
  TOWN(ExampleTown.NAME),
  DISTRICT(ExampleDistrict.NAME),
  STADIUM(ExampleStadium.NAME),
  JUNCTION(ExampleJunction.NAME);

  private final String title;

  Example(String title) {
    this.title = title;
  }

  /** The example's name on the command line. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Project create(Path folder) {
    Project project =
        switch (this) {
          case TOWN -> Project.create(folder, ExampleTown.study(), ExampleTown.SCENARIO);
          case DISTRICT ->
              Project.create(
                  folder,
                  ExampleDistrict.study(),
                  ExampleDistrict.SCENARIO.with(ExampleDistrict.SETUP));
          case STADIUM ->
              Project.create(
                  folder, ExampleStadium.study(), Scenario.TODAY.with(ExampleStadium.SETUP));
          case JUNCTION ->
              Project.create(
                  folder, ExampleJunction.study(), Scenario.TODAY.with(ExampleJunction.SETUP));
        };
    if (this == TOWN) {
      storyboard("1").save(folder);
    }
    return project;
  }

  /**
   * Opens the example. It is created in the user's data folder, so that it opens at once the next
   * time. The town is given a finished run.
   */
  public Project open(RunListener listener) {
    Path folder = UserFolders.dataFolder().resolve("examples").resolve(title);
    Project project = Project.isProject(folder) ? Project.open(folder) : create(folder);
    if (this == TOWN && !Storyboard.isIn(folder)) {
      storyboard("1").save(folder);
    }

    if (this == TOWN
        && project.results().list(damaged -> {}).stream()
            .noneMatch(entry -> entry.summary().kind() == ResultKind.EVACUATION)) {
      String id =
          project
              .results()
              .add(
                  new EvacuationResult(
                      new Runner(
                              project.study(), Runtime.getRuntime().availableProcessors(), listener)
                          .run(project.scenario(null))));
      if (Storyboard.read(folder).bookmarks().isEmpty()) {
        storyboard(id).save(folder);
      }
    }
    return project;
  }

  /** The town's bookmarks, for its run with this id. */
  private static Storyboard storyboard(String id) {
    Bounds beach = new Bounds(-1100, -150, 400, 750);
    return new Storyboard(
        List.of(
            Storyboard.Bookmark.of(
                id,
                "",
                0,
                null,
                "Heron Bay is invented. The siren sounds, and 18,000 people have to reach the"
                    + " hills."),
            Storyboard.Bookmark.of(
                id,
                "",
                480,
                beach,
                "Eight minutes on, about half have not yet set out. What are they waiting for?"),
            Storyboard.Bookmark.of(
                id,
                "",
                1200,
                null,
                "The sea still looks calm. Most are well on their way, but not all."),
            Storyboard.Bookmark.of(
                id,
                "",
                1440,
                beach,
                "The wave is in. It catches those who left late and walk slowly."),
            Storyboard.Bookmark.of(
                id,
                "",
                2040,
                null,
                "The last streets to the hills are narrow, and queues form. Now ask: where do you"
                    + " live?")));
  }
}
