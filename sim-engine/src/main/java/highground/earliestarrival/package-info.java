/** The flow over time with the least total arrival time. */
@NullMarked
package highground.earliestarrival;

import org.jspecify.annotations.NullMarked;
