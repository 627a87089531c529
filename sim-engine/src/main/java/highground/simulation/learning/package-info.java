/** Routes improved by simulating again and again. */
@NullMarked
package highground.simulation.learning;

import org.jspecify.annotations.NullMarked;
