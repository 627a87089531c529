package highground.ui.window;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.ui.controls.Controls;
import highground.ui.jobs.JobQueues;
import highground.ui.jobs.Jobs;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** What is going on in the background, how long it will take, and Cancel. */
final class StatusBar extends HBox {
  StatusBar(JobQueues lanes) {
    getStyleClass().add("status-bar");
    Label status = new Label();
    status.setId("status");
    status.setMnemonicParsing(false);
    status.textProperty().bind(lanes.quick().message());
    getChildren()
        .addAll(
            lane("cancel", lanes.runs()),
            lane("cancel-batch", lanes.batches()),
            lane("cancel-export", lanes.exports()),
            lane("cancel-job", lanes.quick()),
            status);
  }

  private static Node lane(String id, Jobs jobs) {
    ProgressBar bar = new ProgressBar();
    bar.setPrefWidth(140);
    bar.progressProperty().bind(Bindings.when(jobs.busy()).then(jobs.progress()).otherwise(0));
    Button cancel = Controls.button(id, text("job.cancel"), Feather.X, jobs::stop);
    cancel.getStyleClass().add(Styles.SMALL);
    Label doing = Controls.label("");
    doing.setId(id + "-what");
    doing.textProperty().bind(jobs.doing());
    return Controls.shownWhile(Controls.row(bar, cancel, doing), jobs.busy());
  }
}
