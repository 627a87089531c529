/**
 * Runs a scenario by its method. The method finds the routes, and the queue simulation then judges
 * them.
 */
@NullMarked
package highground.methods.evacuation;

import org.jspecify.annotations.NullMarked;
