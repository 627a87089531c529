/** From depth rasters to a flood on the streets. */
@NullMarked
package highground.building.inundation;

import org.jspecify.annotations.NullMarked;
