/**
 * Optimises walking directions, routes and signal timings for crowds and vehicles together (Zhang
 * 2012, chapter 4). Start at {@link highground.optimisation.signals.SignalPlanner}. docs/signals.md
 * describes the model.
 */
@NullMarked
package highground.optimisation.signals;

import org.jspecify.annotations.NullMarked;
