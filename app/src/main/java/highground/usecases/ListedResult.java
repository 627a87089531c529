package highground.usecases;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.methods.result.Result;
import highground.methods.result.ResultStatus;
import highground.methods.result.ResultSummary;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.validation.BadInputException;
import highground.project.folder.Project;
import highground.project.folder.ResultStore;
import highground.project.results.ResultFolder;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.results.run.Run;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A result with its lasting id. A saved one is read when it is needed, and dropped from memory when
 * memory is short.
 */
public final class ListedResult {
  /** A result in memory, with the analyses of its run if it has one. */
  private record Loaded(Result result, @Nullable RunAnalyser analyser) {}

  private final String id;
  private final String label;
  private volatile ResultSummary summary;
  private volatile @Nullable Path folder;
  private volatile Supplier<Result> source;
  private volatile SoftReference<Loaded> loaded = new SoftReference<>(null);

  private ListedResult(
      String id,
      String label,
      ResultSummary summary,
      @Nullable Path folder,
      Supplier<Result> source) {
    this.id = id;
    this.label = label;
    this.summary = summary;
    this.folder = folder;
    this.source = source;
  }

  static ListedResult saved(ResultStore.Entry entry, ResultStore store) {
    return new ListedResult(
        entry.id(), entry.id(), entry.summary(), entry.folder(), () -> store.read(entry.id()));
  }

  /** Slow. A result that is opened by its folder, outside the list of any project. */
  public static ListedResult read(Path folder) {
    return onItsOwn(
        folder, ResultFolder.read(folder), ResultFolder.summary(folder).studyFingerprint());
  }

  /**
   * A result outside any project. It is shown under its folder's name. Its id is 1, as the first
   * result of a new project.
   */
  static ListedResult onItsOwn(Path folder, Result result, String studyFingerprint) {
    return new ListedResult(
        "1",
        String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
        ResultSummary.of(result, studyFingerprint),
        folder,
        () -> result);
  }

  /** A result that is in memory alone so far. */
  public static ListedResult unsaved(int id, Result result, String studyFingerprint) {
    return new ListedResult(
        String.valueOf(id),
        String.valueOf(id),
        ResultSummary.of(result, studyFingerprint),
        null,
        () -> result);
  }

  /** Slow. Writes the result under its id, unless it is in this project already. */
  public void saveIn(ResultStore store) {
    if (!store.folderOf(id).equals(folder)) {
      store.write(id, result(), summary.studyFingerprint());
      foundIn(store);
    }
  }

  /** From now on the result is read from this project. */
  void foundIn(ResultStore store) {
    folder = store.folderOf(id);
    source = () -> store.read(id);
  }

  /** For a copy of the project, in which the same study has another fingerprint. */
  public void renameImport(String before, String after) {
    if (summary.studyFingerprint().equals(before)) {
      summary = summary.withStudyFingerprint(after);
    }
  }

  private Loaded load() {
    Loaded known = loaded.get();
    if (known == null) {
      Result result = source.get();
      Run run = result.run();
      known = new Loaded(result, run == null ? null : new RunAnalyser(run));
      loaded = new SoftReference<>(known);
    }
    return known;
  }

  /** Slow, unless the result has been read lately. */
  public Result result() {
    return load().result();
  }

  /** The result's run with its analyses. Slow, unless the result has been read lately. */
  public RunAnalyser analyser() {
    RunAnalyser analyser = load().analyser();
    if (analyser == null) {
      throw new BadInputException(text("result.noRun", title()));
    }
    return analyser;
  }

  /**
   * The status of a result that was opened by its folder. Only under a project's {@code runs} is
   * there a scenario to judge it by. Elsewhere it counts as current. A lane plan's run has the
   * plan's status.
   */
  public ResultStatus statusOnDisk() {
    Path own = requireNonNull(folder).toAbsolutePath().normalize();
    Path result =
        Optional.ofNullable(own.getParent())
            .filter(plan -> summary.followsLanePlan() && ResultFolder.isResult(plan))
            .orElse(own);
    try {
      return Optional.ofNullable(result.getParent())
          .filter(parent -> parent.endsWith("runs"))
          .map(Path::getParent)
          .filter(Project::isProject)
          .map(project -> Project.statusOf(ResultFolder.summary(result), project))
          .orElse(ResultStatus.CURRENT);
    } catch (BadInputException e) {
      // The result stands on its own, so a damaged project round it must not keep it from being
      // used.
      return ResultStatus.CURRENT;
    }
  }

  public String id() {
    return id;
  }

  public String title() {
    return text("run.title", label, scenario().name());
  }

  public ResultSummary summary() {
    return summary;
  }

  public ResultKind kind() {
    return summary.kind();
  }

  public Scenario scenario() {
    return summary.scenario();
  }

  /** True for the kinds that simulate every person, and so can be replayed. */
  public boolean hasRun() {
    return kind() == ResultKind.EVACUATION || summary.followsLanePlan();
  }

  /** Null while the result is in memory alone. */
  public @Nullable Path folder() {
    return folder;
  }
}
