/** The flow over time with the least total arrival time. */
@NullMarked
package highground.optimisation.earliestarrival;

import org.jspecify.annotations.NullMarked;
