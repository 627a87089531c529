/**
 * Linear programmes, mixed-integer programmes and network flows, solved by OR-Tools. The package
 * also holds the time limit that all searches share.
 */
@NullMarked
package highground.optimisation.solver;

import org.jspecify.annotations.NullMarked;
