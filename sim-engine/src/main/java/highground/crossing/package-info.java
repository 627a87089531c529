/**
 * The mixed cellular automaton of Zhang (2012), and its calibration. docs/crossing.md states the
 * model.
 */
@NullMarked
package highground.crossing;

import org.jspecify.annotations.NullMarked;
