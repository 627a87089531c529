package highground.optimisation.calibration;

import org.jspecify.annotations.Nullable;

/**
 * One walker or vehicle that was timed in the street.
 *
 * @param demand the index of its movement among the close-up's demands
 * @param startSeconds when it arrived; null if that is not known
 * @param seconds its travel time or its delay
 * @param isTravelTime true if {@code seconds} is the travel time, and false if it is the delay
 */
public record Observation(
    int demand, @Nullable Double startSeconds, double seconds, boolean isTravelTime) {}
