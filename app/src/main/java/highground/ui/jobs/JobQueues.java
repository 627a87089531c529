package highground.ui.jobs;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.stage.Window;

/**
 * The queues of background work. Work in one queue does not hold up another.
 *
 * @param quick opens files and results, and works out small things for a view
 * @param runs solves scenarios
 * @param batches runs sweeps, trials and sitings
 * @param imports reads files for the import wizard, which drops a reading once its form has changed
 */
public record JobQueues(
    JobQueue quick, JobQueue runs, JobQueue batches, JobQueue exports, JobQueue imports) {
  public static JobQueues of(Window owner) {
    StringProperty status = new SimpleStringProperty("");
    return new JobQueues(
        new JobQueue(owner, status),
        new JobQueue(owner, status),
        new JobQueue(owner, status),
        new JobQueue(owner, status),
        new JobQueue(owner, status));
  }
}
