/** Reads a layer or raster of people. */
@NullMarked
package highground.building.people;

import org.jspecify.annotations.NullMarked;
