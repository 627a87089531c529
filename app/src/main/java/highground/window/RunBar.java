package highground.window;

import static highground.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.controls.Controls;
import highground.scenario.Method;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The choice of method, and the Run button. */
final class RunBar extends HBox {
  RunBar(Session session) {
    getStyleClass().add("run-bar");
    Method saved = session.scenario().get().routing().method();
    ComboBox<Method> method =
        Controls.choice(
            "method",
            Stream.of(Method.values())
                .filter(
                    each ->
                        each != Method.GIVEN
                            || each == saved
                            || session.study().population().hasPlans())
                .toList(),
            each -> text("method." + each.key()));
    method.setValue(saved);
    method.setAccessibleText(text("method.label"));
    method
        .valueProperty()
        .subscribe(
            chosen ->
                session.change(
                    session
                        .scenario()
                        .get()
                        .with(session.scenario().get().routing().withMethod(chosen))));
    Button run = Controls.button("run", text("run.start"), Feather.PLAY, session::startRun);
    run.getStyleClass().add(Styles.SUCCESS);
    run.disableProperty().bind(session.running().or(session.settingsError().isNotEmpty()));
    getChildren().addAll(method, run);
  }
}
