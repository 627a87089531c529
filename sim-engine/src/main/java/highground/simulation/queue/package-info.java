/** The queue simulation, which judges every method's routes alike. */
@NullMarked
package highground.simulation.queue;

import org.jspecify.annotations.NullMarked;
