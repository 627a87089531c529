/** Chooses the study's coordinate system, and reprojects every layer into it. */
@NullMarked
package highground.building.coordinates;

import org.jspecify.annotations.NullMarked;
