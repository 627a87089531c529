/**
 * Signposts: one direction of escape for each junction, improved by repeated simulation.
 * docs/optimum.md explains the method.
 */
@NullMarked
package highground.optimisation.signposts;

import org.jspecify.annotations.NullMarked;
