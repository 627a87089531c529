/** Least-cost routes to safety, on a network whose links and queues change over time. */
@NullMarked
package highground.simulation.routing;

import org.jspecify.annotations.NullMarked;
