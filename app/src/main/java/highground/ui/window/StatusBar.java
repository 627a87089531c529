package highground.ui.window;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.ui.controls.Controls;
import highground.ui.jobs.JobQueue;
import highground.ui.jobs.JobQueues;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Shows the progress and a Cancel button for each busy job queue, and the status message. */
final class StatusBar extends HBox {
  StatusBar(JobQueues queues) {
    getStyleClass().add("status-bar");
    Label status = new Label();
    status.setId("status");
    status.setMnemonicParsing(false);
    status.textProperty().bind(queues.quick().message());
    getChildren()
        .addAll(
            progressOf("cancel", queues.runs()),
            progressOf("cancel-batch", queues.batches()),
            progressOf("cancel-export", queues.exports()),
            progressOf("cancel-import", queues.imports()),
            progressOf("cancel-job", queues.quick()),
            status);
  }

  private static Node progressOf(String id, JobQueue jobs) {
    ProgressBar bar = new ProgressBar();
    bar.setPrefWidth(140);
    bar.progressProperty().bind(Bindings.when(jobs.busy()).then(jobs.progress()).otherwise(0));
    Button cancel = Controls.button(id, text("job.cancel"), Feather.X, jobs::stop);
    cancel.getStyleClass().add(Styles.SMALL);
    Label activity = Controls.label("");
    activity.setId(id + "-what");
    activity.textProperty().bind(jobs.activity());
    return Controls.shownWhile(Controls.row(bar, cancel, activity), jobs.busy());
  }
}
