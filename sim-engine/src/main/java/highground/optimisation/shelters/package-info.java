/** Who gets a place in which shelter, after Flötteröd and Lämmel. */
@NullMarked
package highground.optimisation.shelters;

import org.jspecify.annotations.NullMarked;
