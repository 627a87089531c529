package highground.window;

import static highground.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.controls.Controls;
import highground.controls.Jobs;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** What is going on in the background, how long it will take, and Cancel. */
final class StatusBar extends HBox {
  StatusBar(Jobs jobs) {
    getStyleClass().add("status-bar");
    Label status = new Label();
    status.setId("status");
    status.textProperty().bind(jobs.status());
    ProgressBar bar = new ProgressBar();
    bar.setPrefWidth(220);
    bar.progressProperty().bind(Bindings.when(jobs.busy()).then(jobs.progress()).otherwise(0));
    Button cancel = Controls.button("cancel", text("job.cancel"), Feather.X, jobs::cancel);
    cancel.getStyleClass().add(Styles.SMALL);
    getChildren().addAll(Controls.shownWhile(Controls.row(bar, cancel), jobs.busy()), status);
  }
}
