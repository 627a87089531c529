/**
 * What a planner sets up for a lane plan, a signal plan or a close-up. These records are saved in
 * the project. They hold places and bearings, not link numbers, so they still fit when the streets
 * are imported again.
 */
@NullMarked
package highground.model.traffic;

import org.jspecify.annotations.NullMarked;
