/** What a planner sets up for a lane plan, a signal plan or a close-up of one junction. */
@NullMarked
package highground.model.traffic;

import org.jspecify.annotations.NullMarked;
