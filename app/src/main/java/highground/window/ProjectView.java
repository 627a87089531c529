package highground.window;

import static highground.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.network.Link;
import highground.study.ImportNote;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Lays out an open project. */
final class ProjectView extends BorderPane {
  ProjectView(Session session) {
    long warnings = Tables.notesOf(session).stream().filter(ImportNote::warning).count();
    Tab notes =
        new Tab(
            warnings == 0 ? text("tab.notes") : text("tab.problems", warnings),
            Tables.notes(session));
    TabPane tabs =
        new TabPane(
            new Tab(text("tab.curves"), new CurvesTab(session)),
            new Tab(text("tab.learning"), new LearningTab(session)),
            new Tab(text("tab.events"), Tables.changeEvents(session)),
            new Tab(text("tab.shelters"), Tables.shelters(session)),
            notes);
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getStyleClass().add(Styles.DENSE);
    tabs.setMinHeight(36);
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
    MapView map = new MapView(session);
    BorderPane replay = new BorderPane(map);
    replay.setBottom(new Timeline(session.clock()));
    SplitPane split = new SplitPane(replay, tabs);
    split.setOrientation(Orientation.VERTICAL);
    split.setDividerPositions(0.74);

    ObservableValue<Boolean> streetSelected =
        session.selection().map(selection -> selection.link() != Link.NONE).orElse(false);
    ScrollPane details =
        new ScrollPane(
            new VBox(
                Controls.shownWhile(new StreetCard(session), streetSelected),
                new SettingsForm(session)));
    details.setFitToWidth(true);
    details.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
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

    setLeft(new Sidebar(session));
    setCenter(split);
    setRight(right);
    map.sceneProperty().subscribe(scene -> map.requestFocus());
  }
}
