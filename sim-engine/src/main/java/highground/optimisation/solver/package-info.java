/** Linear programmes and network flows, solved by OR-Tools within a time limit. */
@NullMarked
package highground.optimisation.solver;

import org.jspecify.annotations.NullMarked;
