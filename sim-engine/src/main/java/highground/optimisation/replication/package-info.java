/**
 * Repeats a random simulation with several seeds, in parallel and within a time limit, and gives
 * the mean of the results with its confidence interval.
 */
@NullMarked
package highground.optimisation.replication;

import org.jspecify.annotations.NullMarked;
