/** Ways to safety. */
@NullMarked
package highground.simulation.routing;

import org.jspecify.annotations.NullMarked;
