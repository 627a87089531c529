package highground.model.traffic;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * When a signal's phases have green. Its times are all in steps, or all in seconds.
 *
 * @param offset how much of the first cycle lies before the warning
 * @param greens for each cycle, that of each phase. The last cycle repeats
 */
public record SignalTiming(
    @JsonProperty("offset") int offset, @JsonProperty("greens") List<List<Integer>> greens) {
  /** One green. */
  public record Green(int cycle, int phase, int start, int length) {}

  public List<Integer> ofCycle(int cycle) {
    return greens.get(Math.min(cycle, greens.size() - 1));
  }

  /**
   * Those of all cycles that start before an end. {@code clearance} gives a phase's in this
   * timing's unit.
   */
  public List<Green> until(int end, List<Phase> phases, ToIntFunction<Phase> clearance) {
    List<Green> all = new ArrayList<>();
    List<Integer> barriers = phases.stream().map(Phase::barrier).distinct().sorted().toList();
    int time = -offset;
    for (int cycle = 0; time < end; cycle++) {
      for (int barrier : barriers) {
        Map<Integer, Integer> ofRing = new HashMap<>();
        for (int i = 0; i < phases.size(); i++) {
          Phase phase = phases.get(i);
          if (phase.barrier() == barrier) {
            Green green =
                new Green(cycle, i, ofRing.getOrDefault(phase.ring(), time), ofCycle(cycle).get(i));
            all.add(green);
            ofRing.put(phase.ring(), green.start() + green.length() + clearance.applyAsInt(phase));
          }
        }
        time = Collections.max(ofRing.values());
      }
    }
    return all;
  }
}
