/**
 * The input of the simulation and the routers: a study under a scenario, laid out in arrays for
 * speed.
 */
@NullMarked
package highground.simulation.evacuation;

import org.jspecify.annotations.NullMarked;
