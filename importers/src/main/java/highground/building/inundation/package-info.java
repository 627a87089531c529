/**
 * Turns flood files into water depths over time, and those depths into change events on the
 * network's links.
 */
@NullMarked
package highground.building.inundation;

import org.jspecify.annotations.NullMarked;
