package highground.window;

import static highground.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.controls.Controls;
import highground.mapview.MapView;
import highground.mapview.NoteList;
import highground.network.Link;
import highground.wizard.Step;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Lays out an open project. */
final class ProjectView extends BorderPane {
  ProjectView(Session session, Consumer<Step> importAgain) {
    NoteList list = Tables.notes(session);
    Tab notes = new Tab("", list);
    notes.textProperty().bind(list.title());
    TabPane tabs =
        Controls.tabs(
            new Tab(text("tab.curves"), new CurvesTab(session)),
            new Tab(text("tab.learning"), new LearningTab(session)),
            new Tab(text("tab.events"), Tables.changeEvents(session)),
            new Tab(text("tab.shelters"), Tables.shelters(session)),
            notes);

    if (session.run().get() == null || !session.problems().isEmpty()) {
      tabs.getSelectionModel().select(notes);
      session
          .running()
          .subscribe(
              running -> {
                if (running && notes.isSelected()) {
                  tabs.getSelectionModel().selectFirst();
                }
              });
    }
    MapView map = new MapView(session.map());
    map.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.SPACE && event.getTarget() == map) {
            session.clock().toggle();
          }
        });
    BorderPane replay = new BorderPane(map);
    replay.setBottom(new Timeline(session.clock()));
    SplitPane split = new SplitPane(replay, tabs);
    split.setOrientation(Orientation.VERTICAL);
    split.setDividerPositions(0.74);

    ObservableValue<Boolean> streetSelected =
        session.selection().map(selection -> selection.link() != Link.NONE).orElse(false);
    ScrollPane details =
        Controls.scrolling(
            new VBox(
                Controls.shownWhile(new StreetCard(session), streetSelected),
                new SettingsForm(session)));

    session.selection().subscribe(selection -> details.setVvalue(0));
    VBox.setVgrow(details, Priority.ALWAYS);
    Label error = Controls.paragraph("", Styles.DANGER, "settings-error");
    error.setId("settings-error");
    error.textProperty().bind(session.settingsError());
    VBox right =
        new VBox(
            new Results(session),
            details,
            Controls.shownWhile(error, session.settingsError().isNotEmpty()));
    right.getStyleClass().add("right-panel");

    setLeft(new Sidebar(session, importAgain));
    setCenter(split);
    setRight(right);
    map.sceneProperty().subscribe(scene -> map.requestFocus());
  }
}
