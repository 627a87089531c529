package highground.ui.editor;

import static highground.rendering.text.Texts.text;

import highground.model.geometry.Point;
import highground.model.scenario.Edit;
import highground.model.shelter.Destination;
import highground.ui.forms.FormDialog;
import highground.ui.session.Session;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Asks for the numbers of an edit, and puts it into the open scenario. */
final class EditDialogs {
  private final Session session;
  private final Supplier<Window> owner;

  EditDialogs(Session session, Supplier<Window> owner) {
    this.session = session;
    this.owner = owner;
  }

  /**
   * Starts from the values of {@code edit}. The result takes the place of {@code before}, or is
   * added.
   */
  void edit(@Nullable Edit before, Edit edit) {
    VBox rows = new VBox(8);
    Supplier<Edit> result = edit.accept(new EditForm(rows));
    FormDialog.show(
        owner.get(),
        text(before == null ? "edit.newTitle" : "edit.title"),
        rows,
        () -> session.scenarios().replaceEdit(before, result.get()));
  }

  /** The scenario's own edit of this kind and street, if it has one. */
  <T extends Edit> Optional<T> existing(Class<T> kind, Predicate<T> matches) {
    return session.scenario().get().situation().all(kind).stream()
        .filter(matches)
        .reduce((earlier, later) -> later);
  }

  /** The scenario's own edit that put a shelter where it is. */
  private Optional<Edit.OfShelter> editOf(Destination shelter) {
    return existing(
        Edit.OfShelter.class,
        edit -> edit.place().equals(shelter.place()) && edit.name().equals(shelter.name()));
  }

  void resize(Destination shelter) {
    Optional<Edit.OfShelter> existingEdit = editOf(shelter);
    edit(existingEdit.orElse(null), existingEdit.orElse(Edit.ChangeShelter.keeping(shelter)));
  }

  void move(Destination shelter, Point place) {
    Optional<Edit.OfShelter> existingEdit = editOf(shelter);
    session
        .scenarios()
        .replaceEdit(existingEdit.orElse(null), existingEdit.orElse(Edit.ChangeShelter.keeping(shelter)).at(place));
  }
}
