/**
 * The mixed cellular automaton of Zhang (2012), and its calibration. docs/crossing.md states the
 * model.
 */
@NullMarked
package highground.simulation.automaton;

import org.jspecify.annotations.NullMarked;
