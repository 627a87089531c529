package highground.ui.jobs;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.stage.Window;

/** The kinds of background work, which do not hold each other up. */
public record JobQueues(Jobs quick, Jobs runs, Jobs batches, Jobs exports) {
  public static JobQueues of(Window owner) {
    StringProperty status = new SimpleStringProperty("");
    return new JobQueues(
        new Jobs(owner, status),
        new Jobs(owner, status),
        new Jobs(owner, status),
        new Jobs(owner, status));
  }
}
