/**
 * Background work for the window: queues of slow jobs, tasks that keep a view up to date, and the
 * thread that saves.
 */
@NullMarked
package highground.ui.jobs;

import org.jspecify.annotations.NullMarked;
