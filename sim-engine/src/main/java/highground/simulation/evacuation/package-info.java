/** A study under a scenario, laid out for the simulation and the router. */
@NullMarked
package highground.simulation.evacuation;

import org.jspecify.annotations.NullMarked;
