/** Puts the layers of a study together, and checks that they fit. */
@NullMarked
package highground.building.study;

import org.jspecify.annotations.NullMarked;
