package highground.ui.window;

import static highground.rendering.text.Texts.text;

import highground.model.scenario.Scenario;
import highground.ui.controls.Controls;
import highground.ui.controls.ListsAndTables;
import highground.ui.forms.FormDialog;
import highground.ui.session.ScenarioHistory;
import highground.ui.session.Session;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;

/**
 * The list of the project's scenarios, with buttons to duplicate, rename and delete the open
 * scenario.
 */
final class ScenarioList extends VBox {
  ScenarioList(Session session) {
    super(2);
    ScenarioHistory history = session.scenarios();
    ListView<Scenario> list =
        ListsAndTables.list(
            "scenarios",
            (Scenario scenario) -> {
              int queuePosition =
                  session.queue().requests().stream()
                      .map(request -> request.scenario().name())
                      .toList()
                      .indexOf(scenario.name());
              return List.of(
                  scenario.name(),
                  queuePosition == 0
                      ? text("scenario.running")
                      : queuePosition > 0
                          ? text("scenario.waiting")
                          : text(
                              session
                                      .results()
                                      .upToDate(session.runControl().kind().getValue(), scenario)
                                      .isPresent()
                                  ? "scenario.edits"
                                  : "scenario.notRun",
                              scenario.situation().edits().size()));
            });
    boolean[] filling = {false};
    Runnable fill =
        () -> {
          filling[0] = true;
          if (!list.getItems().equals(history.all().get())) {
            list.getItems().setAll(history.all().get());
          }
          list.getSelectionModel().select(history.indexOf(history.current().get().name()));
          filling[0] = false;
        };
    Stream.of(history.all(), history.current())
        .forEach(cause -> cause.subscribe(value -> fill.run()));
    list.getSelectionModel()
        .selectedIndexProperty()
        .addListener(
            (property, before, index) -> {
              if (!filling[0] && index.intValue() >= 0) {
                session.openScenario(index.intValue());
              }
            });
    session.runControl().kind().subscribe(kind -> list.refresh());
    Stream.of(session.queue().requests(), session.results().all())
        .forEach(cause -> cause.addListener((InvalidationListener) changed -> list.refresh()));
    list.setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2) {
            rename(session, getScene().getWindow());
          }
        });
    Button delete =
        Controls.smallButton(
            "delete-scenario", text("scenario.delete"), Feather.TRASH_2, () -> delete(session));
    delete.disableProperty().bind(history.all().map(all -> all.size() == 1));
    HBox heading =
        Controls.row(
            Controls.heading("sidebar.scenarios"),
            Controls.spacer(),
            Controls.smallButton(
                "duplicate-scenario",
                text("scenario.duplicate"),
                Feather.COPY,
                () -> duplicate(session)),
            Controls.smallButton(
                "rename-scenario",
                text("scenario.rename"),
                Feather.EDIT_2,
                () -> rename(session, getScene().getWindow())),
            delete);
    heading.setSpacing(0);
    VBox.setVgrow(list, Priority.ALWAYS);
    getChildren().addAll(heading, list);
  }

  static void duplicate(Session session) {
    Scenario scenario = session.scenario().get();
    session
        .scenarios()
        .add(scenario.withNameAndNote(text("scenario.copy", scenario.name()), scenario.note()));
    session.mode().set(Session.Mode.PLAN);
  }

  static void delete(Session session) {
    session.scenarios().delete();
    session.openScenario(session.scenarios().indexOf(session.scenario().get().name()));
  }

  static void rename(Session session, Window owner) {
    TextField name = new TextField(session.scenario().get().name());
    TextArea note = new TextArea(session.scenario().get().note());
    name.setId("scenario-name");
    note.setId("scenario-note");
    note.setWrapText(true);
    note.setPrefRowCount(4);
    note.setPrefColumnCount(10);
    FormDialog.show(
        owner,
        text("scenario.rename"),
        new VBox(
            8,
            Controls.field(text("import.name"), name),
            Controls.field(text("scenario.note"), note)),
        () -> session.scenarios().rename(name.getText(), note.getText()));
  }
}
