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

/** A project's scenarios, which scenario is open, and the steps that can be undone and redone. */
public final class ScenarioHistory {
  private static final int MAX_UNDO_STEPS = 200;

  /**
   * Changes from a form that are closer together than this are one undo step, as when a number is
   * typed.
   */
  private static final long TYPING_NANOS = 1_500_000_000L;

  /** All scenarios, and the index of the open scenario. Undo goes back to an earlier snapshot. */
  private record Snapshot(List<Scenario> all, int openIndex) {}

  private final ObjectProperty<List<Scenario>> all = new SimpleObjectProperty<>();
  private final ObjectProperty<Scenario> current = new SimpleObjectProperty<>();
  private final ObservableList<Snapshot> redoStack = FXCollections.observableArrayList();
  private final ObservableList<Snapshot> undoStack = FXCollections.observableArrayList();
  private final IntegerProperty revision = new SimpleIntegerProperty();
  private Snapshot snapshot;
  private long lastTypedNanos = System.nanoTime() - TYPING_NANOS;

  public ScenarioHistory(List<Scenario> scenarios, int openIndex) {
    snapshot = new Snapshot(List.copyOf(scenarios), openIndex);
    publish();
  }

  private void publish() {
    if (!snapshot.all().equals(all.get())) {
      all.set(snapshot.all());
    }
    current.set(snapshot.all().get(snapshot.openIndex()));
  }

  private void switchTo(Snapshot next) {
    snapshot = next;
    lastTypedNanos = System.nanoTime() - TYPING_NANOS;
    publish();
    revision.set(revision.get() + 1);
  }

  private void pushUndoStep() {
    undoStack.add(snapshot);
    redoStack.clear();
    if (undoStack.size() > MAX_UNDO_STEPS) {
      undoStack.remove(0);
    }
  }

  private Snapshot with(Scenario changed) {
    List<Scenario> scenarios = new ArrayList<>(snapshot.all());
    scenarios.set(snapshot.openIndex(), changed);
    return new Snapshot(List.copyOf(scenarios), snapshot.openIndex());
  }

  /**
   * Takes a change from a form. The form shows the change already, so {@link #revision()} stays the
   * same.
   */
  public void changeFromForm(Scenario changed) {
    if (!changed.equals(current.get())) {
      if (System.nanoTime() - lastTypedNanos >= TYPING_NANOS) {
        pushUndoStep();
      }
      lastTypedNanos = System.nanoTime();
      snapshot = with(changed);
      publish();
    }
  }

  /** Changes the open scenario, as one step that can be undone. */
  public void change(UnaryOperator<Scenario> change) {
    Scenario changed = change.apply(current.get());
    if (!changed.equals(current.get())) {
      pushUndoStep();
      switchTo(with(changed));
    }
  }

  /** Changes every scenario, as one step that can be undone. */
  public void changeAll(UnaryOperator<Scenario> change) {
    pushUndoStep();
    switchTo(new Snapshot(snapshot.all().stream().map(change).toList(), snapshot.openIndex()));
  }

  /**
   * Replaces an edit of the open scenario. If {@code before} is null, the new edit is added at the
   * end. If {@code after} is null, the old edit is removed.
   */
  public void replaceEdit(@Nullable Edit before, @Nullable Edit after) {
    change(
        scenario -> {
          List<Edit> edits = new ArrayList<>(scenario.situation().edits());
          int index = before == null ? -1 : edits.indexOf(before);
          if (index >= 0) {
            edits.remove(index);
          }
          if (after != null) {
            edits.add(index < 0 ? edits.size() : index, after);
          }
          return scenario.with(scenario.situation().withEdits(edits));
        });
  }

  /** Adds a scenario and opens it. A number is added to its name if the name is taken. */
  public void add(Scenario scenario) {
    String name =
        Stream.iterate(1, number -> number + 1)
            .map(number -> scenario.name() + (number == 1 ? "" : " " + number))
            .filter(each -> indexOf(each) < 0)
            .findFirst()
            .orElseThrow();
    pushUndoStep();
    switchTo(
        new Snapshot(
            Stream.concat(
                    snapshot.all().stream(),
                    Stream.of(scenario.withNameAndNote(name, scenario.note())))
                .toList(),
            snapshot.all().size()));
  }

  public void rename(String name, String note) {
    if (name.isBlank()
        || (indexOf(name.strip()) >= 0 && indexOf(name.strip()) != snapshot.openIndex())) {
      throw new BadInputException(text("scenario.nameTaken"));
    }
    change(scenario -> scenario.withNameAndNote(name.strip(), note.strip()));
  }

  /** Deletes the open scenario, unless it is the only one. */
  public void delete() {
    if (snapshot.all().size() > 1) {
      List<Scenario> scenarios = new ArrayList<>(snapshot.all());
      scenarios.remove(snapshot.openIndex());
      pushUndoStep();
      switchTo(new Snapshot(List.copyOf(scenarios), Math.max(0, snapshot.openIndex() - 1)));
    }
  }

  /** Replaces all scenarios, as one step that can be undone. */
  public void replaceAll(List<Scenario> scenarios) {
    pushUndoStep();
    switchTo(new Snapshot(List.copyOf(scenarios), 0));
  }

  /** The index of the scenario with this name, ignoring case, or -1 if there is none. */
  public int indexOf(String name) {
    return IntStream.range(0, snapshot.all().size())
        .filter(i -> snapshot.all().get(i).name().equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }

  public void open(int index) {
    if (index != snapshot.openIndex()) {
      switchTo(new Snapshot(snapshot.all(), index));
    }
  }

  public void undo() {
    step(undoStack, redoStack);
  }

  public void redo() {
    step(redoStack, undoStack);
  }

  private void step(List<Snapshot> from, List<Snapshot> to) {
    if (!from.isEmpty()) {
      to.add(snapshot);
      switchTo(from.remove(from.size() - 1));
    }
  }

  public BooleanBinding cannotUndo() {
    return Bindings.isEmpty(undoStack);
  }

  public BooleanBinding cannotRedo() {
    return Bindings.isEmpty(redoStack);
  }

  public ReadOnlyObjectProperty<List<Scenario>> all() {
    return all;
  }

  public ReadOnlyObjectProperty<Scenario> current() {
    return current;
  }

  /**
   * Counts the changes that did not come from a form. Forms must be filled again after each such
   * change.
   */
  public ReadOnlyIntegerProperty revision() {
    return revision;
  }
}
