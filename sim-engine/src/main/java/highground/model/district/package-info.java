/** The streets inside a drawn outline, as sections that meet at junctions. */
@NullMarked
package highground.model.district;

import org.jspecify.annotations.NullMarked;
