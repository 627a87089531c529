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

/** Opens the dialog for an edit's values, and puts the edit into the open scenario. */
final class EditDialogs {
  private final Session session;
  private final Supplier<Window> owner;

  EditDialogs(Session session, Supplier<Window> owner) {
    this.session = session;
    this.owner = owner;
  }

  /**
   * Opens a dialog with the values of {@code edit}. The new edit replaces {@code before}, or is
   * added if {@code before} is null.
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

  /** The open scenario's last edit of this kind that matches, if there is one. */
  <T extends Edit> Optional<T> existing(Class<T> kind, Predicate<T> matches) {
    return session.scenario().get().situation().all(kind).stream()
        .filter(matches)
        .reduce((earlier, later) -> later);
  }

  /** The open scenario's edit that added or changed this shelter, if there is one. */
  private Optional<Edit.OfShelter> editOf(Destination shelter) {
    return existing(
        Edit.OfShelter.class,
        edit -> edit.place().equals(shelter.place()) && edit.name().equals(shelter.name()));
  }

  void resize(Destination shelter) {
    Optional<Edit.OfShelter> existingEdit = editOf(shelter);
    edit(existingEdit.orElse(null), existingEdit.orElse(Edit.ChangeShelter.unchanged(shelter)));
  }

  void move(Destination shelter, Point place) {
    Optional<Edit.OfShelter> existingEdit = editOf(shelter);
    session
        .scenarios()
        .replaceEdit(
            existingEdit.orElse(null),
            existingEdit.orElse(Edit.ChangeShelter.unchanged(shelter)).at(place));
  }
}
