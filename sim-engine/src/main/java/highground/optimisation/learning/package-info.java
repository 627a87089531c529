/** Routes improved by simulating again and again. */
@NullMarked
package highground.optimisation.learning;

import org.jspecify.annotations.NullMarked;
