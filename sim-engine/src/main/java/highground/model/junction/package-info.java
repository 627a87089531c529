/**
 * The geometry of one road junction, and the rules that group its movements into signal phases. The
 * signal optimiser and the cellular automaton both use them.
 */
@NullMarked
package highground.model.junction;

import org.jspecify.annotations.NullMarked;
