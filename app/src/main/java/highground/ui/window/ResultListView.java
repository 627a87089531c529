package highground.ui.window;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import highground.methods.result.ResultStatus;
import highground.model.settings.ResultKind;
import highground.rendering.text.ResultDescriptions;
import highground.ui.controls.Controls;
import highground.ui.controls.Dialogs;
import highground.ui.controls.ListsAndTables;
import highground.ui.session.ResultList;
import highground.ui.session.Session;
import highground.usecases.ListedResult;
import java.util.List;
import java.util.Map;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The project's results of every kind, the newest last. */
final class ResultListView extends VBox {
  ResultListView(Session session) {
    super(2);
    ResultList results = session.results();
    ListView<ListedResult> list =
        ListsAndTables.list(
            "runs",
            (ListedResult result) ->
                List.of(
                    result.title(),
                    isOutdated(results, result)
                        ? text("result.outdatedKind", ResultDescriptions.kind(result.summary()))
                        : ResultDescriptions.kind(result.summary()),
                    ResultDescriptions.outcome(result.summary())));
    ObservableValue<@Nullable ListedResult> selected = session.selected();
    session.scenarios().all().subscribe(list::refresh);
    list.setPlaceholder(Controls.paragraph(text("empty.runs"), Styles.TEXT_MUTED));
    boolean[] filling = {false};
    Runnable fill =
        () -> {
          if (filling[0]) {
            return;
          }
          filling[0] = true;
          if (!list.getItems().equals(results.all())) {
            list.getItems().setAll(results.all());
            list.scrollTo(results.all().size() - 1);
          }
          list.getSelectionModel().clearAndSelect(results.all().indexOf(selected.getValue()));
          filling[0] = false;
        };
    results.all().addListener((InvalidationListener) changed -> fill.run());
    selected.subscribe(result -> fill.run());
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, result) -> {
              if (!filling[0] && result != null) {
                // Opening changes what is on show, and a list must not be changed while it reports
                // a click.
                filling[0] = true;
                try {
                  session.openResult(result);
                } finally {
                  filling[0] = false;
                }
              }
            });
    // After an edit, the map stops showing the run. A click on the run's row shows it again.
    list.setOnMouseClicked(
        event -> {
          ListedResult result = results.shown().get();
          if (result != null
              && session.mode().get() != Session.Mode.TRAFFIC
              && result.equals(list.getSelectionModel().getSelectedItem())
              && session.map().run().get() == null) {
            session.replay(result);
          }
        });
    Button delete =
        Controls.smallButton(
            "delete-run",
            text("run.delete"),
            Feather.TRASH_2,
            () -> confirmDeleting(results, requireNonNull(selected.getValue())));
    delete
        .disableProperty()
        .bind(
            Bindings.createBooleanBinding(
                () -> selected.getValue() == null || !session.autoSaver().canWrite().get(),
                selected,
                session.autoSaver().canWrite()));
    HBox heading =
        Controls.row(
            Controls.heading("sidebar.runs"),
            Controls.spacer(),
            Controls.smallButton(
                "run-all", text("run.all"), Feather.FAST_FORWARD, session.runControl()::startAll),
            delete);
    heading.setSpacing(0);
    VBox.setVgrow(list, Priority.ALWAYS);
    getChildren().addAll(heading, list);
  }

  /**
   * Format 3 saved a lane plan's replay as a run of its own. No scenario gives that run again, so
   * it is never marked as outdated.
   */
  private static boolean isOutdated(ResultList results, ListedResult result) {
    return results.status(result) != ResultStatus.CURRENT
        && !(result.kind() == ResultKind.EVACUATION && result.summary().followsLanePlan());
  }

  private void confirmDeleting(ResultList results, ListedResult result) {
    Dialogs.ask(
        getScene().getWindow(),
        text("run.deleteQuestion", result.id()),
        List.of(Map.entry(text("run.deleteIt"), () -> results.delete(result))));
  }
}
