package highground.ui.session;

import static highground.rendering.text.Texts.text;

import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.validation.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** A project's scenarios, which of them is open, and undo. */
public final class ScenarioHistory {
  private static final int MOST_STEPS = 200;

  /**
   * Changes to the settings that follow each other this closely are one step, as when a number is
   * typed.
   */
  private static final long TYPING_NANOS = 1_500_000_000L;

  private record Page(List<Scenario> all, int open) {}

  private final ObjectProperty<List<Scenario>> all = new SimpleObjectProperty<>();
  private final ObjectProperty<Scenario> current = new SimpleObjectProperty<>();
  private final ObservableList<Page> undone = FXCollections.observableArrayList();
  private final ObservableList<Page> done = FXCollections.observableArrayList();
  private final IntegerProperty revision = new SimpleIntegerProperty();
  private Page page;
  private long typedNanos = System.nanoTime() - TYPING_NANOS;

  public ScenarioHistory(List<Scenario> scenarios, int open) {
    page = new Page(List.copyOf(scenarios), open);
    publish();
  }

  private void publish() {
    if (!page.all().equals(all.get())) {
      all.set(page.all());
    }
    current.set(page.all().get(page.open()));
  }

  private void turnTo(Page next) {
    page = next;
    typedNanos = System.nanoTime() - TYPING_NANOS;
    publish();
    revision.set(revision.get() + 1);
  }

  private void remember() {
    done.add(page);
    undone.clear();
    if (done.size() > MOST_STEPS) {
      done.remove(0);
    }
  }

  private Page with(Scenario changed) {
    List<Scenario> scenarios = new ArrayList<>(page.all());
    scenarios.set(page.open(), changed);
    return new Page(List.copyOf(scenarios), page.open());
  }

  /** From a form, which shows the change already. */
  public void type(Scenario changed) {
    if (!changed.equals(current.get())) {
      if (System.nanoTime() - typedNanos >= TYPING_NANOS) {
        remember();
      }
      typedNanos = System.nanoTime();
      page = with(changed);
      publish();
    }
  }

  public void change(UnaryOperator<Scenario> change) {
    Scenario changed = change.apply(current.get());
    if (!changed.equals(current.get())) {
      remember();
      turnTo(with(changed));
    }
  }

  /** Changes every scenario, as one step that can be undone. */
  public void changeAll(UnaryOperator<Scenario> change) {
    remember();
    turnTo(new Page(page.all().stream().map(change).toList(), page.open()));
  }

  /**
   * Puts an edit in the place of one of the open scenario's, or after the last if {@code before} is
   * null.
   */
  public void put(@Nullable Edit before, @Nullable Edit after) {
    change(
        scenario -> {
          List<Edit> edits = new ArrayList<>(scenario.situation().edits());
          int place = before == null ? -1 : edits.indexOf(before);
          if (place >= 0) {
            edits.remove(place);
          }
          if (after != null) {
            edits.add(place < 0 ? edits.size() : place, after);
          }
          return scenario.with(scenario.situation().withEdits(edits));
        });
  }

  /** Opens it, under a name that no other has. */
  public void add(Scenario scenario) {
    String name =
        Stream.iterate(1, number -> number + 1)
            .map(number -> scenario.name() + (number == 1 ? "" : " " + number))
            .filter(each -> indexOf(each) < 0)
            .findFirst()
            .orElseThrow();
    remember();
    turnTo(
        new Page(
            Stream.concat(page.all().stream(), Stream.of(scenario.titled(name, scenario.note())))
                .toList(),
            page.all().size()));
  }

  public void retitle(String name, String note) {
    if (name.isBlank() || (indexOf(name.strip()) >= 0 && indexOf(name.strip()) != page.open())) {
      throw new BadInputException(text("scenario.nameTaken"));
    }
    change(scenario -> scenario.titled(name.strip(), note.strip()));
  }

  /** The last scenario stays. */
  public void delete() {
    if (page.all().size() > 1) {
      List<Scenario> scenarios = new ArrayList<>(page.all());
      scenarios.remove(page.open());
      remember();
      turnTo(new Page(List.copyOf(scenarios), Math.max(0, page.open() - 1)));
    }
  }

  /** As one step that can be undone. */
  public void replaceAll(List<Scenario> scenarios) {
    remember();
    turnTo(new Page(List.copyOf(scenarios), 0));
  }

  /** -1 if there is none of this name. */
  public int indexOf(String name) {
    return IntStream.range(0, page.all().size())
        .filter(i -> page.all().get(i).name().equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }

  public void open(int index) {
    if (index != page.open()) {
      turnTo(new Page(page.all(), index));
    }
  }

  public void undo() {
    step(done, undone);
  }

  public void redo() {
    step(undone, done);
  }

  private void step(List<Page> from, List<Page> to) {
    if (!from.isEmpty()) {
      to.add(page);
      turnTo(from.remove(from.size() - 1));
    }
  }

  public BooleanBinding cannotUndo() {
    return Bindings.isEmpty(done);
  }

  public BooleanBinding cannotRedo() {
    return Bindings.isEmpty(undone);
  }

  public ReadOnlyObjectProperty<List<Scenario>> all() {
    return all;
  }

  public ReadOnlyObjectProperty<Scenario> current() {
    return current;
  }

  /**
   * Counts the changes that did not come from a form, after each of which forms must be filled
   * anew.
   */
  public ReadOnlyIntegerProperty revision() {
    return revision;
  }
}
