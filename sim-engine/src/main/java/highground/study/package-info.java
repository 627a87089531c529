/** The imported place. */
@NullMarked
package highground.study;

import org.jspecify.annotations.NullMarked;
