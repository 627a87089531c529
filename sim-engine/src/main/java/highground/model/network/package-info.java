/**
 * The street network as a directed graph: its capacities, its travel times, and the events that
 * change it over time.
 */
@NullMarked
package highground.model.network;

import org.jspecify.annotations.NullMarked;
