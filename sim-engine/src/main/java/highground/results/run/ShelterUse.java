package highground.results.run;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * What happened at one destination.
 *
 * @param inNeed of those admitted, how many could not have got to safety with room for all in time
 * @param fullSeconds when its last place was taken; null if never
 * @param shortOf people who are not safe, and for whom this was the nearest full shelter in reach
 */
public record ShelterUse(
    @JsonProperty("inNeed") int inNeed,
    @JsonProperty("turnedAway") int turnedAway,
    @JsonProperty("fullSeconds") @Nullable Integer fullSeconds,
    @JsonProperty("short") int shortOf) {}
