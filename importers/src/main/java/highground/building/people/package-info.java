/** Turns a layer or raster of people into households, each on its nearest street. */
@NullMarked
package highground.building.people;

import org.jspecify.annotations.NullMarked;
