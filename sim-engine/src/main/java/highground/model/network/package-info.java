/** Streets as a directed graph, and how their state changes over time. */
@NullMarked
package highground.model.network;

import org.jspecify.annotations.NullMarked;
