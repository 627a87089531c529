package highground.ui.window;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.model.population.Population;
import highground.model.scenario.Method;
import highground.model.settings.ResultKind;
import highground.ui.controls.Controls;
import highground.ui.session.Session;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * The bar beside the menus: the modes, the report and workshop buttons, the choice of method, and
 * the Run button.
 */
final class RunBar extends HBox {
  RunBar(Session session, Runnable report, Runnable workshop) {
    getStyleClass().add("run-bar");
    HBox modes =
        Controls.segmentedButtons(
            List.of(Session.Mode.values()), mode -> "mode." + mode.key(), session.mode());
    ComboBox<Method> method =
        Controls.comboBox(
            "method",
            Stream.of(Method.values())
                .filter(
                    each ->
                        each != Method.GIVEN
                            || session.study().populations().stream()
                                .anyMatch(Population::hasPlans))
                .toList(),
            each -> text("method." + each.key()));
    method.setMinWidth(120);
    method.setButtonCell(
        new ListCell<>() {
          @Override
          protected void updateItem(@Nullable Method item, boolean empty) {
            super.updateItem(item, empty);
            setText(item == null ? null : text("method.short." + item.key()));
          }
        });
    method.setPrefWidth(200);
    method.setTooltip(new Tooltip(text("method.label")));
    method.setAccessibleText(text("method.label"));
    session.scenario().subscribe(scenario -> method.setValue(scenario.routing().method()));
    method
        .valueProperty()
        .addListener(
            (property, before, chosen) ->
                session
                    .scenarios()
                    .change(scenario -> scenario.with(scenario.routing().withMethod(chosen))));
    Button run =
        Controls.button("run", text("run.start"), Feather.PLAY, session.runControl()::start);
    run.getStyleClass().add(Styles.SUCCESS);
    ObservableValue<ResultKind> kind = session.runControl().kind();
    run.tooltipProperty().bind(kind.map(each -> new Tooltip(text("run.tip." + each.key()))));
    run.textProperty().bind(kind.map(each -> text("run.start." + each.key())));
    run.disableProperty().bind(session.runControl().cannotStart());
    Controls.shownWhile(method, kind.map(each -> each == ResultKind.EVACUATION));
    HBox.setHgrow(this, Priority.ALWAYS);
    getChildren()
        .addAll(
            modes,
            Controls.spacer(),
            Controls.iconButton("report", text("menu.report"), Feather.FILE_TEXT, report),
            Controls.iconButton("start-workshop", text("menu.workshop"), Feather.MONITOR, workshop),
            method,
            run);
  }
}
