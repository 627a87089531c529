package highground.project.folder;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.methods.result.Result;
import highground.methods.result.ResultSummary;
import highground.model.settings.ResultKind;
import highground.model.validation.BadInputException;
import highground.project.json.SavedJson;
import highground.project.results.ImportedStudy;
import highground.project.results.ResultFolder;
import highground.project.storage.Staging;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The results under a project's {@code runs} folder. A result's id is the name of its folder. The
 * id never changes and is never given to another result, so bookmarks can rely on it.
 */
public record ResultStore(Path project, ImportedStudy imported) {
  private static final String INDEX = "index.json";

  /** One saved result, as far as its header tells. */
  public record Entry(String id, Path folder, ResultSummary summary) {}

  /**
   * The members of runs/index.json.
   *
   * @param lastId the highest id given, which may belong to a deleted result
   * @param migrated the plan files of format 3 that have become results
   */
  record Index(
      @JsonProperty("lastId") int lastId, @JsonProperty("migrated") List<String> migrated) {}

  private Path root() {
    return project.resolve("runs");
  }

  public Path folderOf(String id) {
    return root().resolve(id);
  }

  /** 0 for an id that is no number, as when a user has named the folder. */
  public static int numberOf(String id) {
    return id.matches("\\d{1,8}") ? Integer.parseInt(id) : 0;
  }

  private List<String> folderNames() {
    String[] names = root().toFile().list();
    return names == null
        ? List.of()
        : Stream.of(names)
            .sorted(
                Comparator.comparing((String id) -> numberOf(id) == 0)
                    .thenComparingInt(ResultStore::numberOf)
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
  }

  /**
   * All results, in the order of their ids. A result that cannot be read is reported, and does not
   * hide the others.
   */
  public List<Entry> list(Consumer<BadInputException> damaged) {
    List<Entry> entries = new ArrayList<>();
    for (String id : folderNames()) {
      try {
        if (ResultFolder.isResult(folderOf(id))) {
          entries.add(new Entry(id, folderOf(id), ResultFolder.summary(folderOf(id))));
        }
      } catch (BadInputException e) {
        damaged.accept(e);
      }
    }
    return entries;
  }

  /** The highest number in use. Damaged and deleted results count. */
  public int lastId() {
    return folderNames().stream()
        .mapToInt(ResultStore::numberOf)
        .reduce(index().lastId(), Math::max);
  }

  public Result read(String id) {
    return ResultFolder.read(folderOf(id), imported);
  }

  /** Saves a result of the present study under the next id, and returns that id. */
  public String add(Result result) {
    String id = String.valueOf(lastId() + 1);
    write(id, result, imported.fingerprint());
    return id;
  }

  /** {@code fingerprint} is that of the import from which the result was made. */
  public void write(String id, Result result, String fingerprint) {
    ResultFolder.write(folderOf(id), result, imported.withFingerprint(fingerprint));
  }

  public void delete(String id, ResultKind kind) {
    reserveIds(Math.max(lastId(), numberOf(id)));
    ResultFolder.delete(folderOf(id), kind);
  }

  /** Makes sure that no id up to this one is given again. */
  public void reserveIds(int lastId) {
    Index index = index();
    save(new Index(Math.max(lastId, index.lastId()), index.migrated()));
  }

  /** Records that a plan file of format 3 has become a result. */
  public void markMigrated(String file) {
    Index index = index();
    save(
        new Index(
            index.lastId(),
            Stream.concat(index.migrated().stream(), Stream.of(file)).distinct().toList()));
  }

  /** Without a readable index, the folders alone say which ids are in use. */
  Index index() {
    try {
      return SavedJson.read(root().resolve(INDEX), Index.class);
    } catch (BadInputException e) {
      return new Index(0, List.of());
    }
  }

  private void save(Index index) {
    Staging.write(
        root(),
        List.of(INDEX),
        stage -> SavedJson.write(stage.resolve(INDEX), SavedJson.versioned(index)));
  }
}
