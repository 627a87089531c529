package highground.ui.editor;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.model.editing.EditedStudy;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.rendering.map.scene.Selection;
import highground.rendering.text.EditDescriptions;
import highground.ui.controls.Controls;
import highground.ui.session.Session;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/**
 * The open scenario's note, and a line for each of its edits with buttons to change and remove the
 * edit.
 */
public final class EditList extends VBox {
  private final Session session;
  private final Editor editor;

  public EditList(Session session, Editor editor) {
    this.session = session;
    this.editor = editor;
    setId("edits");
    getStyleClass().add("edits");
    Stream.of(session.scenario(), session.edited())
        .forEach(cause -> cause.subscribe(value -> fill()));
  }

  private void fill() {
    Scenario scenario = session.scenario().get();
    List<EditedStudy.RejectedEdit> rejectedEdits = session.edited().get().rejectedEdits();
    getChildren().setAll(Controls.paragraph(text("scenario.heading", scenario.name()), "heading"));
    if (!scenario.note().isEmpty()) {
      getChildren().add(Controls.paragraph(scenario.note(), Styles.TEXT_ITALIC));
    }
    rejectedEdits.stream()
        .filter(rejected -> rejected.edit() == null)
        .forEach(rejected -> getChildren().add(Controls.paragraph(rejected.why(), Styles.DANGER)));
    if (scenario.situation().edits().isEmpty()) {
      getChildren()
          .add(Controls.paragraph(text("empty.edits"), Styles.TEXT_MUTED, Styles.TEXT_SMALL));
    }
    for (Edit edit : scenario.situation().edits()) {
      Label description = Controls.paragraph(EditDescriptions.of(edit), "edit");
      description.setOnMouseClicked(
          event -> session.map().selectAndZoomTo(Selection.at(edit.place())));
      description.setTooltip(new Tooltip(text("edit.show")));
      HBox row =
          Controls.row(
              description,
              Controls.spacer(),
              Controls.smallButton(
                  "change-edit",
                  text("edit.change"),
                  Feather.EDIT_2,
                  () -> editor.dialogs().edit(edit, edit)),
              Controls.smallButton(
                  "remove-edit",
                  text("edit.remove"),
                  Feather.X,
                  () -> session.scenarios().replaceEdit(edit, null)));
      row.setSpacing(0);
      getChildren().add(row);
      rejectedEdits.stream()
          .filter(rejected -> edit.equals(rejected.edit()))
          .findFirst()
          .ifPresent(
              rejected ->
                  getChildren()
                      .add(
                          Controls.paragraph(
                              text("edit.doesNotFit", rejected.why()),
                              Styles.DANGER,
                              Styles.TEXT_SMALL,
                              "misfit")));
    }
  }
}
