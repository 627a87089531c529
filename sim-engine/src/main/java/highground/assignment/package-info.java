/** Who gets a place in which shelter, after Flötteröd and Lämmel. */
@NullMarked
package highground.assignment;

import org.jspecify.annotations.NullMarked;
