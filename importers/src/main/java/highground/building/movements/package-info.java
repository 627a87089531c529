/** Reads tables of demand and of observed times for the movements of a close-up. */
@NullMarked
package highground.building.movements;

import org.jspecify.annotations.NullMarked;
