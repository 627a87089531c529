/** Streets as a directed graph, and how their state changes over time. */
@NullMarked
package highground.network;

import org.jspecify.annotations.NullMarked;
