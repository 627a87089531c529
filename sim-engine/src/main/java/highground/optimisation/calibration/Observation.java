package highground.optimisation.calibration;

import org.jspecify.annotations.Nullable;

/**
 * One walker or vehicle that was timed.
 *
 * @param demand the place of its movement among the close-up's demands
 * @param startSeconds when it came, if that is known
 * @param isTravelTime false if the seconds are its delay
 */
public record Observation(
    int demand, @Nullable Double startSeconds, double seconds, boolean isTravelTime) {}
