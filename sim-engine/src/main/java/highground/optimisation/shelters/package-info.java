/**
 * Decides who gets a place in which shelter, and how large shelters must be. It follows sections 4
 * and 5 of Flötteröd and Lämmel, "Evacuation simulation with limited capacity sinks".
 *
 * <p><em>Open safety</em> means all places of safety without a capacity limit. A traveller is
 * <em>lost</em> if the last simulation did not bring them to safety.
 */
@NullMarked
package highground.optimisation.shelters;

import org.jspecify.annotations.NullMarked;
