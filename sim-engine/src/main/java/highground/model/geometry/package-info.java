/** Places and shapes in a study's metric coordinate system. */
@NullMarked
package highground.model.geometry;

import org.jspecify.annotations.NullMarked;
