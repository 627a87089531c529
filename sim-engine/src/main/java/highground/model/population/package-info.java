/** The people who must evacuate: where they start, how fast they move, and when they leave. */
@NullMarked
package highground.model.population;

import org.jspecify.annotations.NullMarked;
