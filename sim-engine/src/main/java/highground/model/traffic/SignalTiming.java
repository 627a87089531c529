package highground.model.traffic;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * The timing of one signal. Its times are either all in steps or all in seconds.
 *
 * @param offset how much of the first cycle lies before the warning
 * @param greens for each cycle, the length of each phase's green. The last cycle repeats
 */
public record SignalTiming(
    @JsonProperty("offset") int offset, @JsonProperty("greens") List<List<Integer>> greens) {
  /** One green interval of one phase. Its start is negative if it lies before the warning. */
  public record Green(int cycle, int phase, int start, int length) {}

  public List<Integer> greensOfCycle(int cycle) {
    return greens.get(Math.min(cycle, greens.size() - 1));
  }

  /**
   * The green intervals of all cycles that start before {@code end}. {@code clearance} gives a
   * phase's clearance in this timing's unit.
   */
  public List<Green> greensUntil(int end, List<Phase> phases, ToIntFunction<Phase> clearance) {
    List<Green> all = new ArrayList<>();
    List<Integer> barriers = phases.stream().map(Phase::barrier).distinct().sorted().toList();
    int time = -offset;
    for (int cycle = 0; time < end; cycle++) {
      for (int barrier : barriers) {
        Map<Integer, Integer> ringEnds = new HashMap<>();
        for (int i = 0; i < phases.size(); i++) {
          Phase phase = phases.get(i);
          if (phase.barrier() == barrier) {
            Green green =
                new Green(
                    cycle,
                    i,
                    ringEnds.getOrDefault(phase.ring(), time),
                    greensOfCycle(cycle).get(i));
            all.add(green);
            ringEnds.put(
                phase.ring(), green.start() + green.length() + clearance.applyAsInt(phase));
          }
        }
        time = Collections.max(ringEnds.values());
      }
    }
    return all;
  }
}
