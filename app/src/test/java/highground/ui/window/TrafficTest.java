package highground.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import highground.project.folder.Example;
import highground.project.folder.TrafficWork;
import highground.ui.session.Session;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class TrafficTest extends Clicking {
  private Path openExample(Example example) throws TimeoutException {
    Path project = example.create(folder.resolve(example.key())).folder();
    interact(() -> workbench.open(project));
    await(() -> lookup("#solve").tryQuery().isPresent());
    return project;
  }

  private TrafficWork saved(Path project) throws InterruptedException {
    finishSaving();
    return TrafficWork.read(project, damaged -> Assertions.fail(damaged));
  }

  @Test
  void aLanePlanThatIsStoppedIsKeptReplayedAndMarkedWhenItsSettingsChange() throws Exception {
    Path project = openExample(Example.DISTRICT);

    press("solve");
    await(() -> words("standing").contains("car-hours"));
    interact(() -> workbench.session().jobs().batches().stop());
    await(() -> words("answer").startsWith("All 8,750 cars are out"));

    assertThat(saved(project).lanePlan().plan().exits()).hasSize(8);
    fill("lanes-occupancy", "4");
    await(() -> words("answer").contains("before your last change"));
    press("replay-plan");
    await(
        () ->
            workbench.session().mode().get() == Session.Mode.PLAN
                && workbench.session().run().get().curve().people() == 26_250);
  }

  @Test
  void aSignalPlanIsSolvedAndItsVehiclesDriveOn() throws Exception {
    Path project = openExample(Example.STADIUM);
    fill("signals-window", "12");
    fill("traffic-limit", "2");

    press("solve");
    press("drive-on");
    await(() -> !workbench.session().results().all().isEmpty());

    assertThat(workbench.session().run().get().curve().people())
        .isEqualTo(Math.round(saved(project).signalPlan().plan().peopleOut()))
        .isPositive();
  }

  @Test
  void aCloseUpsResultGoesWhenAnObstacleIsPainted() throws Exception {
    Path project = openExample(Example.JUNCTION);
    fill("crossing-seeds", "2");
    fill("crossing-seconds", "3");

    press("solve");
    await(
        () ->
            words("answer").contains("of 1,500 vehicles")
                && words("answer").contains("of 2,000 walkers"));
    press("tool-obstacle");
    clickOn("#map");
    await(() -> words("answer").isEmpty());

    assertThat(saved(project).crossing().obstacles()).hasSize(1);
  }
}
