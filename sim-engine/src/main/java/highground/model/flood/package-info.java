/** Where the water is, and when. */
@NullMarked
package highground.model.flood;

import org.jspecify.annotations.NullMarked;
