/** Places and shapes in a study's metric coordinate system. */
@NullMarked
package highground.geometry;

import org.jspecify.annotations.NullMarked;
