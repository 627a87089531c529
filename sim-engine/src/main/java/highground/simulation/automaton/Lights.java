package highground.simulation.automaton;

import highground.model.junction.Phasing;
import highground.model.traffic.CrossingSetup;
import highground.model.traffic.Movement;
import highground.model.traffic.Phase;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * When each signalled movement of a close-up has green. Movements are numbered as they are asked
 * for.
 */
final class Lights {
  static final int NO_SIGNAL = -1;

  /** Drivers use this much of the yellow, which makes up for their slow start. */
  private static final int YELLOW_SECONDS = 2;

  private final Site site;
  private final int endSeconds;
  private final List<BitSet> greens = new ArrayList<>();

  Lights(Site site, int endSeconds) {
    this.site = site;
    this.endSeconds = endSeconds;
  }

  /** The light of a movement at a junction, or {@link #NO_SIGNAL}. */
  int of(int junction, Movement movement) {
    int signal = site.signalAt(junction);
    if (signal < 0) {
      return NO_SIGNAL;
    }
    CrossingSetup.TimedSignal own = site.setup().signals().get(signal);
    List<Phase> phases =
        Phasing.checked(
            own.signal(), site.approaches(signal), site.setup().settings().leftHand(), true);
    BitSet seconds = new BitSet();
    own.timing().until(endSeconds, phases, Phase::clearanceSeconds).stream()
        .filter(green -> phases.get(green.phase()).movements().contains(movement))
        .forEach(
            green ->
                seconds.set(
                    Math.max(0, green.start()),
                    Math.max(
                        0,
                        green.start()
                            + green.length()
                            + (movement.onFoot()
                                ? 0
                                : Math.min(
                                    YELLOW_SECONDS,
                                    phases.get(green.phase()).clearanceSeconds() / 2)))));
    greens.add(seconds);
    return greens.size() - 1;
  }

  boolean isRed(int light, int second) {
    return light != NO_SIGNAL && !greens.get(light).get(second);
  }

  boolean isAlwaysRed(int light) {
    return light != NO_SIGNAL && greens.get(light).isEmpty();
  }
}
