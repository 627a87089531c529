/**
 * Fits the parameters of the cellular automaton to observed delays, with a genetic algorithm (Zhang
 * 2012, section 5.8).
 */
@NullMarked
package highground.optimisation.calibration;

import org.jspecify.annotations.NullMarked;
