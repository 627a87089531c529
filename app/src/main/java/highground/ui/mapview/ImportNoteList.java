package highground.ui.mapview;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import highground.model.study.ImportNote;
import highground.model.study.Remedy;
import highground.rendering.map.scene.Selection;
import highground.rendering.text.Formatting;
import highground.ui.controls.Controls;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Lists the notes of an import: what was read, assumed and left out. Selecting a note shows its
 * places on the map, one at a time.
 */
public final class ImportNoteList extends ListView<ImportNote> {
  private final MapModel map;
  private final Consumer<Remedy> onRemedy;
  private int shownPlaceIndex;

  /** Each remedy of a warning gets a button, which passes the remedy to {@code onRemedy}. */
  public ImportNoteList(MapModel map, Consumer<Remedy> onRemedy) {
    this.map = map;
    this.onRemedy = onRemedy;
    setId("notes");
    getStyleClass().addAll(Tweaks.EDGE_TO_EDGE, "wrapping");
    setCellFactory(
        unused ->
            new ListCell<>() {
              @Override
              protected void updateItem(@Nullable ImportNote note, boolean empty) {
                super.updateItem(note, empty);
                setPrefWidth(0);
                setGraphic(note == null ? null : row(note, widthProperty()));
              }
            });
    getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            note -> {
              if (note != null) {
                show(note, 0);
              }
            });
  }

  /** Shows the notes, with the most important first. */
  public void setNotes(List<ImportNote> notes) {
    getItems().setAll(notes.stream().sorted(ImportNote.MOST_IMPORTANT_FIRST).toList());
  }

  /** The title for the tab that holds this list. It gives the number of warnings. */
  public ObservableValue<String> title() {
    return Bindings.createStringBinding(
        () -> {
          long warnings = getItems().stream().filter(ImportNote::warning).count();
          return warnings == 0 ? text("tab.notes") : text("tab.problems", warnings);
        },
        getItems());
  }

  private void show(ImportNote note, int placeIndex) {
    if (!note.places().isEmpty()) {
      shownPlaceIndex = placeIndex % note.places().size();
      map.selectAndZoomTo(
          Selection.withRelatedPlaces(note.places().get(shownPlaceIndex), note.places()));
    }
  }

  private Node row(ImportNote note, ReadOnlyDoubleProperty cellWidth) {
    FontIcon icon =
        new FontIcon(
            note.place() != null
                ? Feather.MAP_PIN
                : note.warning() ? Feather.ALERT_TRIANGLE : Feather.INFO);
    boolean concernsSafety = note.rank() == ImportNote.Rank.SAFETY;
    if (note.warning()) {
      icon.getStyleClass().add(concernsSafety ? Styles.DANGER : Styles.WARNING);
    }
    FlowPane buttons = new FlowPane(6, 4);
    for (Remedy remedy : note.remedies()) {
      buttons
          .getChildren()
          .add(
              Controls.button(
                  "remedy-" + remedy.flag(),
                  text("remedy." + remedy.flag(), remedy.value()),
                  Feather.CHECK,
                  () -> {
                    getSelectionModel().select(note);
                    onRemedy.accept(remedy);
                  }));
    }
    if (note.places().size() > 1) {
      buttons
          .getChildren()
          .add(
              Controls.button(
                  "next-place",
                  text("notes.next"),
                  Feather.CHEVRON_RIGHT,
                  () -> {
                    if (note.equals(getSelectionModel().getSelectedItem())) {
                      show(note, shownPlaceIndex + 1);
                    } else {
                      getSelectionModel().select(note);
                    }
                  }));
    }
    for (Node button : buttons.getChildren()) {
      button.getStyleClass().addAll(Styles.SMALL, "slim");
      ((Labeled) button).setMnemonicParsing(false);
    }
    if (concernsSafety) {
      buttons
          .getChildren()
          .add(0, Controls.label(Formatting.stake(note), Styles.DANGER, Styles.TEXT_BOLD));
    }
    // A Text is used because a Label in a row asks for the height of only one line.
    Text message = new Text(Formatting.withoutFlags(note.text()));
    message.getStyleClass().add("text");
    message.wrappingWidthProperty().bind(Bindings.max(120, cellWidth.subtract(70)));
    buttons.prefWrapLengthProperty().bind(message.wrappingWidthProperty());
    return Controls.row(
        icon, buttons.getChildren().isEmpty() ? message : new VBox(4, message, buttons));
  }
}
