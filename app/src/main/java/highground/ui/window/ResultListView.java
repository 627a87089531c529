package highground.ui.window;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import highground.ui.controls.Controls;
import highground.ui.session.ListedResult;
import highground.ui.session.ResultList;
import highground.ui.session.Session;
import java.util.List;
import java.util.Map;
import javafx.beans.InvalidationListener;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The project's runs, the newest last. */
final class ResultListView extends VBox {
  ResultListView(Session session) {
    super(2);
    ResultList shelf = session.results();
    ListView<ListedResult> list =
        Controls.list(
            "runs",
            (ListedResult kept) ->
                List.of(
                    kept.title(),
                    text("method.short." + kept.scenario().routing().method().key()),
                    text("run.outcome", kept.safe(), kept.notSafe())));
    list.setPlaceholder(Controls.paragraph(text("empty.runs"), Styles.TEXT_MUTED));
    boolean[] filling = {false};
    Runnable fill =
        () -> {
          filling[0] = true;
          if (!list.getItems().equals(shelf.all())) {
            list.getItems().setAll(shelf.all());
            list.scrollTo(shelf.all().size() - 1);
          }
          list.getSelectionModel().clearAndSelect(shelf.all().indexOf(shelf.shown().get()));
          filling[0] = false;
        };
    shelf.all().addListener((InvalidationListener) changed -> fill.run());
    shelf.shown().subscribe(kept -> fill.run());
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, kept) -> {
              if (!filling[0] && kept != null) {
                session.openRun(kept);
              }
            });
    // After an edit the map leaves the run, and a click on it goes back.
    list.setOnMouseClicked(
        event -> {
          ListedResult kept = shelf.shown().get();
          if (kept != null
              && kept.equals(list.getSelectionModel().getSelectedItem())
              && session.map().run().get() == null) {
            session.openRun(kept);
          }
        });
    Button delete =
        Controls.smallButton(
            "delete-run",
            text("run.delete"),
            Feather.TRASH_2,
            () -> confirmDeleting(shelf, requireNonNull(shelf.shown().get())));
    delete
        .disableProperty()
        .bind(
            shelf
                .shown()
                .isNull()
                .or(new SimpleBooleanProperty(session.autoSaver().writable() == null)));
    HBox heading =
        Controls.row(
            Controls.heading("sidebar.runs"),
            Controls.spring(),
            Controls.smallButton("run-all", text("run.all"), Feather.FAST_FORWARD, session::runAll),
            delete);
    heading.setSpacing(0);
    VBox.setVgrow(list, Priority.ALWAYS);
    getChildren().addAll(heading, list);
  }

  private void confirmDeleting(ResultList shelf, ListedResult kept) {
    Controls.ask(
        getScene().getWindow(),
        text("run.deleteQuestion", kept.id()),
        List.of(Map.entry(text("run.deleteIt"), () -> shelf.delete(kept))));
  }
}
