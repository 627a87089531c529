/** Reads a layer of shelters. */
@NullMarked
package highground.building.shelters;

import org.jspecify.annotations.NullMarked;
