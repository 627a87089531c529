package highground.ui.mapview;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import highground.model.study.ImportNote;
import highground.rendering.map.scene.Selection;
import highground.rendering.text.Words;
import highground.ui.controls.Controls;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * What an import read, assumed and left out. Picking a note shows its places on the map, one by
 * one.
 */
public final class NoteList extends ListView<ImportNote> {
  private final MapModel map;
  private final Map<String, Runnable> remedies;
  private int shownPlace;

  /**
   * {@code remedies} has, for a flag that a warning names, what a button beside that warning does.
   */
  public NoteList(MapModel map, Map<String, Runnable> remedies) {
    this.map = map;
    this.remedies = remedies;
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

  /** Warnings first. */
  public void setNotes(List<ImportNote> notes) {
    getItems()
        .setAll(notes.stream().sorted(Comparator.comparing(note -> !note.warning())).toList());
  }

  /** For the tab that holds it. */
  public ObservableValue<String> title() {
    return Bindings.createStringBinding(
        () -> {
          long warnings = getItems().stream().filter(ImportNote::warning).count();
          return warnings == 0 ? text("tab.notes") : text("tab.problems", warnings);
        },
        getItems());
  }

  private void show(ImportNote note, int place) {
    if (!note.places().isEmpty()) {
      shownPlace = place % note.places().size();
      map.pointAt(Selection.among(note.places().get(shownPlace), note.places()));
    }
  }

  private Node row(ImportNote note, ReadOnlyDoubleProperty cellWidth) {
    FontIcon icon =
        new FontIcon(
            note.place() != null
                ? Feather.MAP_PIN
                : note.warning() ? Feather.ALERT_TRIANGLE : Feather.INFO);
    if (note.warning()) {
      icon.getStyleClass().add(Styles.WARNING);
    }
    HBox buttons = Controls.row();
    remedies.forEach(
        (flag, remedy) -> {
          if (note.warning() && note.text().contains("(--" + flag + ")")) {
            buttons
                .getChildren()
                .add(
                    Controls.button(
                        "remedy-" + flag, text("remedy." + flag), Feather.CHECK, remedy));
          }
        });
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
                      show(note, shownPlace + 1);
                    } else {
                      getSelectionModel().select(note);
                    }
                  }));
    }
    buttons.getChildren().forEach(button -> button.getStyleClass().addAll(Styles.SMALL, "slim"));
    // A label in a row would ask for the height of one line.
    Text words = new Text(Words.withoutFlags(note.text()));
    words.getStyleClass().add("text");
    words
        .wrappingWidthProperty()
        .bind(Bindings.max(120, cellWidth.subtract(60 + 110 * buttons.getChildren().size())));
    return Controls.row(icon, words, Controls.spring(), buttons);
  }
}
