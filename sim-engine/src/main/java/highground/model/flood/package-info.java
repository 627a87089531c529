/** A flood: when the water reaches each place and link, and how deep it is. */
@NullMarked
package highground.model.flood;

import org.jspecify.annotations.NullMarked;
