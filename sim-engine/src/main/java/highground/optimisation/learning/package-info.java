/**
 * Iterative traffic assignment. Travellers improve their routes and shelters from one simulation to
 * the next, towards a Nash equilibrium or the system optimum.
 */
@NullMarked
package highground.optimisation.learning;

import org.jspecify.annotations.NullMarked;
