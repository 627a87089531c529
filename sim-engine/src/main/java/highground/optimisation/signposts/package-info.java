/** One arrow per junction, improved by simulation. */
@NullMarked
package highground.optimisation.signposts;

import org.jspecify.annotations.NullMarked;
