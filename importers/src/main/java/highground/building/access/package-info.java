/** Joins homes and shelters to the streets that they can reach. */
@NullMarked
package highground.building.access;

import org.jspecify.annotations.NullMarked;
