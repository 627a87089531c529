/** Turns street lines into a connected network, clipped to the evacuation area. */
@NullMarked
package highground.building.streets;

import org.jspecify.annotations.NullMarked;
