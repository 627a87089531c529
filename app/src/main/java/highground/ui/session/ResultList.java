package highground.ui.session;

import static highground.rendering.text.Texts.text;

import highground.model.scenario.Scenario;
import highground.rendering.theme.Findings;
import highground.results.run.Iteration;
import highground.results.run.Run;
import highground.ui.jobs.Jobs;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** A project's runs, and the one on show. */
public final class ResultList {
  /** Two runs that are compared. */
  public record Pair(ListedResult a, ListedResult b) {}

  private final Jobs jobs;
  private final AutoSaver keeper;
  private final String imported;
  private final ObservableList<ListedResult> all = FXCollections.observableArrayList();
  private final ObjectProperty<@Nullable ListedResult> shown = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable Run> run = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable Findings> findings = new SimpleObjectProperty<>();
  private final ObjectProperty<List<Iteration>> iterations = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<@Nullable Pair> compared = new SimpleObjectProperty<>();

  ResultList(OpenedProject opened, AutoSaver keeper, Jobs jobs) {
    this.jobs = jobs;
    this.keeper = keeper;
    imported = opened.imported();
    all.setAll(opened.runs());
    if (!all.isEmpty()) {
      ListedResult last = all.get(all.size() - 1);
      show(last, last.read());
      compared.set(all.size() > 1 ? new Pair(all.get(all.size() - 2), last) : null);
    }
  }

  /** Reads it in the background. Null shows none. */
  public void open(@Nullable ListedResult kept) {
    if (kept == null) {
      show(null, null);
    } else {
      jobs.start(text("job.open", kept.title()), listener -> kept.read(), read -> show(kept, read));
    }
  }

  void show(@Nullable ListedResult kept, @Nullable Findings read) {
    findings.set(read);
    shown.set(kept);
    run.set(read == null ? null : read.run());
    iterations.set(read == null ? List.of() : read.run().iterations());
  }

  /** A run that is still learning. */
  void preview(Run soFar) {
    findings.set(null);
    shown.set(null);
    run.set(soFar);
  }

  void learned(List<Iteration> soFar) {
    iterations.set(soFar);
  }

  public ListedResult add(Run finished) {
    ListedResult kept =
        ListedResult.fresh(
            1
                + all.stream()
                    .map(ListedResult::id)
                    .filter(name -> name.matches("\\d{1,8}"))
                    .mapToInt(Integer::parseInt)
                    .max()
                    .orElse(0),
            finished,
            imported);
    all.add(kept);
    keeper.save(kept, finished);
    return kept;
  }

  public void delete(ListedResult kept) {
    keeper.delete(
        kept,
        () -> {
          Pair pair = compared.get();
          if (pair != null && (kept.equals(pair.a()) || kept.equals(pair.b()))) {
            compared.set(null);
          }
          if (kept.equals(shown.get())) {
            show(null, null);
          }
          all.remove(kept);
        });
  }

  /** The latest run that this scenario would give again. */
  public Optional<ListedResult> upToDate(Scenario scenario) {
    return latest(kept -> isOfThisData(kept) && kept.scenario().runsLike(scenario));
  }

  public Optional<ListedResult> latest(Predicate<ListedResult> test) {
    return all.stream().filter(test).reduce((earlier, later) -> later);
  }

  /** False for a run from before the last import. */
  public boolean isOfThisData(ListedResult kept) {
    return kept.imported().equals(imported);
  }

  public ObservableList<ListedResult> all() {
    return all;
  }

  /** Null also while a run under way is on show. */
  public ReadOnlyObjectProperty<@Nullable ListedResult> shown() {
    return shown;
  }

  public ReadOnlyObjectProperty<@Nullable Findings> findings() {
    return findings;
  }

  public ReadOnlyObjectProperty<@Nullable Run> run() {
    return run;
  }

  public ReadOnlyObjectProperty<List<Iteration>> iterations() {
    return iterations;
  }

  public ObjectProperty<@Nullable Pair> compared() {
    return compared;
  }
}
