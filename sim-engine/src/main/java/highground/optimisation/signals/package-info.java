/**
 * Walking directions, routes and signal timings for crowds and vehicles, after Zhang (2012).
 * docs/signals.md states the model.
 */
@NullMarked
package highground.optimisation.signals;

import org.jspecify.annotations.NullMarked;
