package highground.ui.session;

import static highground.rendering.text.Texts.text;

import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.project.folder.BackdropFile;
import highground.project.folder.Pack;
import highground.project.folder.Project;
import highground.project.folder.Recovery;
import highground.project.folder.Storyboard;
import highground.project.folder.TrafficWork;
import highground.project.results.RunFolder;
import highground.rendering.text.EditWords;
import highground.results.run.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What was read from a project's or a run's folder.
 *
 * @param project null for a run opened on its own
 * @param imported the study's fingerprint
 * @param runs the last of them has been read
 * @param recovered scenarios that were never saved; none if there are none
 * @param problems what could not be read
 */
public record OpenedProject(
    Path folder,
    @Nullable Project project,
    Study study,
    String imported,
    List<Scenario> scenarios,
    List<ListedResult> runs,
    Storyboard storyboard,
    TrafficWork traffic,
    List<Scenario> recovered,
    List<String> problems) {
  /** Slow. */
  public static OpenedProject of(Path folder) {
    if (Pack.isOne(folder)) {
      return of(Project.open(Pack.open(folder)));
    }
    if (Project.isOne(folder) || !RunFolder.isOne(folder)) {
      return of(Project.open(folder));
    }
    Run saved = RunFolder.read(folder);
    // What the run's edits built is in its study already, and must not be built twice.
    Scenario scenario = saved.scenario();
    String built =
        scenario.situation().edits().stream()
            .filter(Edit::builds)
            .map(EditWords::of)
            .collect(Collectors.joining("; "));
    Run run =
        saved.with(
            scenario
                .with(scenario.situation().without(Edit::builds))
                .titled(
                    scenario.name(),
                    built.isEmpty()
                        ? scenario.note()
                        : (scenario.note() + " " + text("scenario.builtIn", built)).strip()));
    return of(folder, run);
  }

  /** A run on its own, as the study and its one scenario. */
  public static OpenedProject of(Path folder, Run run) {
    List<Scenario> scenarios = List.of(run.scenario());
    return new OpenedProject(
        folder,
        null,
        run.study(),
        "",
        scenarios,
        List.of(ListedResult.onItsOwn(folder, run)),
        Storyboard.EMPTY,
        TrafficWork.NONE,
        recovered(folder, scenarios),
        List.of());
  }

  /** Slow. */
  public static OpenedProject of(Project project) {
    List<String> problems = new ArrayList<>();
    List<ListedResult> runs =
        project.runs(problem -> problems.add(String.valueOf(problem.getMessage()))).stream()
            .map(entry -> ListedResult.saved(entry, project))
            .collect(Collectors.toCollection(ArrayList::new));
    while (!runs.isEmpty()) {
      try {
        runs.get(runs.size() - 1).read();
        break;
      } catch (BadInputException e) {
        problems.add(String.valueOf(e.getMessage()));
        runs.remove(runs.size() - 1);
      }
    }
    Storyboard storyboard = Storyboard.EMPTY;
    try {
      storyboard = Storyboard.read(project.folder());
    } catch (BadInputException e) {
      problems.add(String.valueOf(e.getMessage()));
    }
    return new OpenedProject(
        project.folder(),
        project,
        project.study(),
        project.fingerprint(),
        project.scenarios(),
        runs,
        storyboard,
        TrafficWork.read(
            project.folder(), problem -> problems.add(String.valueOf(problem.getMessage()))),
        recovered(project.folder(), project.scenarios()),
        problems);
  }

  /** Slow. A run from before the last import stays marked as that. */
  public Project copyTo(
      Path target,
      List<Scenario> others,
      List<ListedResult> kept,
      Storyboard bookmarks,
      TrafficWork work) {
    Project copy =
        Project.create(
            target, study, others, project == null ? null : project.request().orElse(null));
    for (ListedResult run : kept) {
      (run.imported().equals(imported) ? copy : new Project(target, study, run.imported(), others))
          .addRun(run.read().run());
    }
    List<String> names = kept.stream().map(ListedResult::id).toList();
    bookmarks
        .renamed(
            name ->
                Optional.of(names.indexOf(name) + 1)
                    .filter(number -> number > 0)
                    .map(String::valueOf))
        .save(target);
    work.save(target, TrafficWork.NONE);
    if (project != null) {
      BackdropFile.in(project.folder()).ifPresent(picture -> BackdropFile.keep(copy, picture));
    }
    return copy;
  }

  private static List<Scenario> recovered(Path folder, List<Scenario> saved) {
    List<Scenario> kept = new Recovery(folder).read();
    return kept.equals(saved) ? List.of() : kept;
  }
}
