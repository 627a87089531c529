package highground.ui.session;

import static highground.rendering.text.Texts.text;

import highground.model.scenario.Scenario;
import highground.project.folder.Project;
import highground.project.results.RunFolder;
import highground.rendering.theme.Findings;
import highground.results.run.Run;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A run in the list. One that is saved is read when needed, and let go of when memory is short. */
public final class ListedResult {
  private final String id;
  private final Scenario scenario;
  private final int safe;
  private final int notSafe;
  private final String imported;
  private volatile @Nullable Path folder;
  private volatile Supplier<Run> source;
  private volatile SoftReference<Findings> read = new SoftReference<>(null);

  private ListedResult(
      String name,
      Scenario scenario,
      int safe,
      int notSafe,
      String imported,
      @Nullable Path folder,
      Supplier<Run> source) {
    this.id = name;
    this.scenario = scenario;
    this.safe = safe;
    this.notSafe = notSafe;
    this.imported = imported;
    this.folder = folder;
    this.source = source;
  }

  static ListedResult saved(RunFolder.Entry entry, Project project) {
    return new ListedResult(
        String.valueOf(entry.folder().getFileName()),
        entry.scenario(),
        entry.safe(),
        entry.notSafe(),
        entry.imported(),
        entry.folder(),
        () -> RunFolder.read(entry.folder(), project));
  }

  /** From a folder outside the project. */
  public static ListedResult onItsOwn(Path folder, Run run) {
    return new ListedResult(
        String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
        run.scenario(),
        run.curve().safe(),
        run.curve().notSafe(),
        "",
        folder,
        () -> run);
  }

  static ListedResult fresh(int number, Run run, String imported) {
    return new ListedResult(
        String.valueOf(number),
        run.scenario(),
        run.curve().safe(),
        run.curve().notSafe(),
        imported,
        null,
        () -> run);
  }

  void savedIn(Path where, Project project) {
    read();
    folder = where;
    source = () -> RunFolder.read(where, project);
  }

  /** Slow, unless it has been read lately. */
  public Findings read() {
    Findings findings = read.get();
    if (findings == null) {
      findings = new Findings(source.get());
      read = new SoftReference<>(findings);
    }
    return findings;
  }

  public String id() {
    return id;
  }

  public String title() {
    return text("run.title", id, scenario.name());
  }

  public Scenario scenario() {
    return scenario;
  }

  public int safe() {
    return safe;
  }

  public int notSafe() {
    return notSafe;
  }

  /** The fingerprint of the study that it was run on. */
  public String imported() {
    return imported;
  }

  /** Null while it is in memory alone. */
  public @Nullable Path folder() {
    return folder;
  }
}
