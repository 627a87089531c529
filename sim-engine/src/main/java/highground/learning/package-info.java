/** Routes improved by simulating again and again. */
@NullMarked
package highground.learning;

import org.jspecify.annotations.NullMarked;
