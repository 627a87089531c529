/** Turns a layer of shelters into destinations that are connected to the streets. */
@NullMarked
package highground.building.shelters;

import org.jspecify.annotations.NullMarked;
