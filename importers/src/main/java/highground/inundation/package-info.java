/** From depth rasters to a flood on the streets. */
@NullMarked
package highground.inundation;

import org.jspecify.annotations.NullMarked;
