/**
 * The streets inside a drawn outline, as sections that meet at junctions. Lane plans, signal plans
 * and close-ups all work on such a district.
 */
@NullMarked
package highground.model.district;

import org.jspecify.annotations.NullMarked;
