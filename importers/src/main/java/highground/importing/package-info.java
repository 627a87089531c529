/** Puts the layers of a study together, and checks that they fit. */
@NullMarked
package highground.importing;

import org.jspecify.annotations.NullMarked;
