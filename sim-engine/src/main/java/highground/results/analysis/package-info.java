/**
 * Analyses of a finished run: positions for the replay, clearance times, bottlenecks, exposure to
 * the flood, and key figures.
 */
@NullMarked
package highground.results.analysis;

import org.jspecify.annotations.NullMarked;
