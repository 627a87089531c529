package highground.usecases;

import static highground.rendering.text.Texts.text;

import highground.methods.result.Result;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.project.folder.BackdropFile;
import highground.project.folder.Format3Plans;
import highground.project.folder.Project;
import highground.project.folder.RecoveryFile;
import highground.project.folder.ResultStore;
import highground.project.folder.Storyboard;
import highground.project.folder.WorkshopFile;
import highground.project.results.ResultFolder;
import highground.rendering.text.EditDescriptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What was read from a project, a workshop file or the folder of a single result.
 *
 * @param project null for a result that was opened on its own
 * @param studyFingerprint the study's fingerprint
 * @param results all results. The last evacuation among them is already in memory
 * @param lastId the highest id that a result has or had
 * @param toMigrate the results that are still in files of format 3, with those files' names
 * @param recovered scenarios that could not be saved the last time; usually empty
 * @param problems a message for each file that could not be read
 */
public record OpenedProject(
    Path folder,
    @Nullable Project project,
    Study study,
    String studyFingerprint,
    List<Scenario> scenarios,
    List<ListedResult> results,
    int lastId,
    Map<ListedResult, String> toMigrate,
    Storyboard storyboard,
    List<Scenario> recovered,
    List<String> problems) {

  /** Slow. */
  public static OpenedProject of(Path folder) {
    if (WorkshopFile.isWorkshopFile(folder)) {
      return of(Project.open(WorkshopFile.open(folder)));
    }
    if (Project.isProject(folder)) {
      return of(Project.open(folder));
    }
    if (!ResultFolder.isResult(folder)) {
      Project.requireProject(folder);
    }
    Result saved = ResultFolder.read(folder);
    // What the result's edits built is in its study already, and must not be built twice.
    Scenario scenario = saved.scenario();
    String built =
        scenario.situation().edits().stream()
            .filter(Edit::builds)
            .map(EditDescriptions::of)
            .collect(Collectors.joining("; "));
    return of(
        folder,
        saved.with(
            scenario
                .withoutBuildingEdits()
                .withNameAndNote(
                    scenario.name(),
                    built.isEmpty()
                        ? scenario.note()
                        : (scenario.note() + " " + text("scenario.builtIn", built)).strip())));
  }

  /** A result on its own, with its study and its one scenario. */
  public static OpenedProject of(Path folder, Result result) {
    List<Scenario> scenarios = List.of(result.scenario());
    return new OpenedProject(
        folder,
        null,
        result.study(),
        "",
        scenarios,
        List.of(ListedResult.onItsOwn(folder, result, "")),
        1,
        Map.of(),
        Storyboard.EMPTY,
        recovered(folder, scenarios),
        List.of());
  }

  /** Slow. */
  public static OpenedProject of(Project project) {
    List<String> problems = new ArrayList<>();
    Consumer<BadInputException> damaged =
        problem -> problems.add(String.valueOf(problem.getMessage()));
    new TreeMap<>(project.setupFiles().unreadable()).values().forEach(damaged);
    ResultStore store = project.results();
    List<ResultStore.Entry> entries = store.list(damaged);
    List<ListedResult> results =
        entries.stream()
            .map(entry -> ListedResult.saved(entry, store))
            .collect(Collectors.toCollection(ArrayList::new));
    readLastEvacuation(results, damaged);
    Storyboard storyboard = Storyboard.EMPTY;
    try {
      storyboard = Storyboard.read(project.folder());
    } catch (BadInputException e) {
      damaged.accept(e);
    }
    // A bookmark may name a result that was removed by hand. But in a project without any result
    // so far, it waits for the first one, as the example's bookmarks do.
    int lastId = store.lastId() == 0 ? 0 : Math.max(store.lastId(), storyboard.lastId());
    Map<ListedResult, String> toMigrate = new LinkedHashMap<>();
    for (Format3Plans.Found plan : Format3Plans.in(project, entries, damaged)) {
      toMigrate.put(
          ListedResult.unsaved(++lastId, plan.result(), plan.studyFingerprint()), plan.file());
    }
    results.addAll(toMigrate.keySet());
    return new OpenedProject(
        project.folder(),
        project,
        project.study(),
        project.fingerprint(),
        project.scenarios(),
        results,
        lastId,
        toMigrate,
        storyboard,
        recovered(project.folder(), project.scenarios()),
        problems);
  }

  /**
   * Reads the last evacuation, which the window shows first. If it is damaged, it leaves the list
   * and the evacuation before it is tried.
   */
  private static void readLastEvacuation(
      List<ListedResult> results, Consumer<BadInputException> damaged) {
    for (int i = results.size() - 1; i >= 0; i--) {
      try {
        if (results.get(i).kind() == ResultKind.EVACUATION) {
          results.get(i).result();
          return;
        }
      } catch (BadInputException e) {
        damaged.accept(e);
        results.remove(i);
      }
    }
  }

  /**
   * Slow. Saves this study with the present work as a new project. Every result keeps its id, and a
   * result from before the last import stays marked as that. A damaged result is left out, and is
   * among the problems of the copy.
   */
  public OpenedProject saveAs(
      Path target,
      List<Scenario> presentScenarios,
      List<ListedResult> presentResults,
      int presentLastId,
      Storyboard bookmarks) {
    Project copy =
        project == null
            ? Project.create(target, study, presentScenarios, null)
            : project.copyTo(target, presentScenarios);
    ResultStore store = copy.results();
    List<String> damaged = new ArrayList<>();
    List<ListedResult> copied = new ArrayList<>();
    for (ListedResult each : presentResults) {
      Result result;
      try {
        result = each.result();
      } catch (BadInputException e) {
        damaged.add(String.valueOf(e.getMessage()));
        continue;
      }
      copied.add(each);
      store.write(
          each.id(),
          result,
          each.summary().studyFingerprint().equals(studyFingerprint)
              ? copy.fingerprint()
              : each.summary().studyFingerprint());
    }
    store.reserveIds(presentLastId);
    bookmarks.save(target);
    if (project != null) {
      BackdropFile.in(project.folder()).ifPresent(picture -> BackdropFile.keep(copy, picture));
    }
    copied.forEach(each -> each.foundIn(store));
    return new OpenedProject(
        target,
        copy,
        study,
        copy.fingerprint(),
        presentScenarios,
        presentResults,
        presentLastId,
        Map.of(),
        bookmarks,
        List.of(),
        damaged);
  }

  private static List<Scenario> recovered(Path folder, List<Scenario> saved) {
    List<Scenario> kept = new RecoveryFile(folder).read(saved.get(0).traffic());
    return kept.equals(saved) ? List.of() : kept;
  }
}
