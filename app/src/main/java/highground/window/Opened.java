package highground.window;

import highground.input.BadInputException;
import highground.project.Project;
import highground.project.RunFolder;
import highground.run.Run;
import highground.scenario.Scenario;
import highground.study.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was read from a project's or a run's folder.
 *
 * @param project null for a run opened on its own
 * @param run the newest run that could be read
 * @param problems what could not be read
 * @param imported the study's fingerprint
 */
record Opened(
    @Nullable Project project,
    Study study,
    Scenario scenario,
    List<RunFolder.Entry> runs,
    @Nullable Run run,
    List<String> problems,
    String imported) {
  static Opened of(Path folder) {
    if (!Project.isOne(folder) && RunFolder.isOne(folder)) {
      Run run = RunFolder.read(folder);
      return new Opened(
          null,
          run.study(),
          run.scenario(),
          List.of(RunFolder.entry(folder)),
          run,
          List.of(),
          RunFolder.entry(folder).imported());
    }
    return of(Project.open(folder));
  }

  static Opened of(Project project) {
    List<String> problems = new ArrayList<>();
    List<RunFolder.Entry> runs =
        new ArrayList<>(
            project.runs(problem -> problems.add(String.valueOf(problem.getMessage()))));
    Run run = null;
    while (run == null && !runs.isEmpty()) {
      try {
        run = RunFolder.read(runs.get(runs.size() - 1).folder(), project);
      } catch (BadInputException e) {
        problems.add(String.valueOf(e.getMessage()));
        runs.remove(runs.size() - 1);
      }
    }
    return new Opened(
        project,
        project.study(),
        project.scenario(null),
        runs,
        run,
        problems,
        project.fingerprint());
  }
}
