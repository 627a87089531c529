/** The queue simulation, which judges every method's routes alike. */
@NullMarked
package highground.queue;

import org.jspecify.annotations.NullMarked;
