/** The imported place. */
@NullMarked
package highground.model.study;

import org.jspecify.annotations.NullMarked;
