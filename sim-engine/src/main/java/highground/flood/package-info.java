/** Where the water is, and when. */
@NullMarked
package highground.flood;

import org.jspecify.annotations.NullMarked;
