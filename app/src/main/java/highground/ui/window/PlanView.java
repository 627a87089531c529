package highground.ui.window;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.model.settings.ResultKind;
import highground.model.study.Remedy;
import highground.project.storage.UserSettings;
import highground.ui.controls.Controls;
import highground.ui.controls.Layouts;
import highground.ui.editor.EditList;
import highground.ui.editor.Editor;
import highground.ui.editor.SelectionCard;
import highground.ui.mapview.ImportNoteList;
import highground.ui.mapview.MapView;
import highground.ui.session.Session;
import highground.ui.session.Timeline;
import highground.ui.settings.SettingsForm;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The map on which a scenario is edited and its run replayed, with its results and settings. */
final class PlanView extends BorderPane {
  PlanView(Session session, UserSettings settings, Consumer<Remedy> onRemedy) {
    Editor editor = new Editor(session);
    MapView map = new MapView(session.map());
    map.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.SPACE && map.isFocused()) {
            session.clock().toggle();
          }
        });
    StackPane withHint = new StackPane(map, editor.hint());
    withHint.setAlignment(Pos.TOP_CENTER);
    setCenter(
        Layouts.verticalSplit(
            new BorderPane(withHint, editor, null, new Timeline(session.clock()), null),
            tabs(session, onRemedy),
            0.76,
            settings,
            "plan"));
    Node form = new SettingsForm(session, ResultKind.EVACUATION);
    ScrollPane details =
        Controls.scrollPane(
            new VBox(new SelectionCard(session, editor), new EditList(session, editor), form));
    session.map().selection().subscribe(selection -> details.setVvalue(0));
    VBox.setVgrow(details, Priority.ALWAYS);
    Label error = Controls.paragraph("", Styles.DANGER, "settings-error");
    error.setId("settings-error");
    error.textProperty().bind(session.settingsError());
    VBox right =
        new VBox(
            new FiguresPanel(session),
            details,
            Controls.shownWhile(error, session.settingsError().isNotEmpty()));
    right.getStyleClass().add("right-panel");
    setRight(right);
    map.sceneProperty().subscribe(scene -> map.requestFocus());
  }

  private static Node tabs(Session session, Consumer<Remedy> onRemedy) {

    ImportNoteList list = PlanTables.notes(session, onRemedy);
    Tab notes = new Tab("", list);
    notes.textProperty().bind(list.title());
    TabPane tabs =
        Controls.tabs(
            new Tab(text("tab.curves"), new CurvesTab(session)),
            new Tab(text("tab.learning"), new LearningTab(session)),
            new Tab(text("tab.events"), PlanTables.changeEvents(session)),
            new Tab(text("tab.shelters"), PlanTables.shelters(session)),
            notes);
    if (session.run().get() == null || !session.opened().problems().isEmpty()) {
      tabs.getSelectionModel().select(notes);
      session
          .queue()
          .following()
          .subscribe(
              running -> {
                if (running && notes.isSelected()) {
                  tabs.getSelectionModel().selectFirst();
                }
              });
    }
    return tabs;
  }
}
