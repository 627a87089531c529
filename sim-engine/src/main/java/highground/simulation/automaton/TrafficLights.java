package highground.simulation.automaton;

import highground.model.junction.Phasing;
import highground.model.traffic.CloseUpSetup;
import highground.model.traffic.Movement;
import highground.model.traffic.Phase;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The seconds in which each movement at a signal has green. This gives the floor field for signals
 * of Zhang (2012), section 5.4.3. A <em>light</em> is the index of one movement's green times.
 */
final class TrafficLights {
  static final int NO_SIGNAL = -1;

  /**
   * Drivers keep going for this much of the yellow, which makes up for their slow start at green.
   */
  private static final int USED_YELLOW_SECONDS = 2;

  private final CloseUpSite site;
  private final int endSeconds;
  private final List<BitSet> greens = new ArrayList<>();

  TrafficLights(CloseUpSite site, int endSeconds) {
    this.site = site;
    this.endSeconds = endSeconds;
  }

  /**
   * Adds a light for a movement at a junction, and returns its index. Returns {@link #NO_SIGNAL} if
   * the junction has no signal.
   */
  int add(int junction, Movement movement) {
    int signal = site.signalAt(junction);
    if (signal < 0) {
      return NO_SIGNAL;
    }
    CloseUpSetup.TimedSignal timed = site.setup().signals().get(signal);
    List<Phase> phases =
        Phasing.validatedPhases(
            timed.signal(),
            site.approaches(signal),
            site.setup().settings().leftHandTraffic(),
            true);
    BitSet greenSeconds = new BitSet();
    timed.timing().greensUntil(endSeconds, phases, Phase::clearanceSeconds).stream()
        .filter(green -> phases.get(green.phase()).movements().contains(movement))
        .forEach(
            green ->
                greenSeconds.set(
                    Math.max(0, green.start()),
                    Math.max(
                        0,
                        green.start()
                            + green.length()
                            + (movement.onFoot()
                                ? 0
                                : Math.min(
                                    USED_YELLOW_SECONDS,
                                    phases.get(green.phase()).clearanceSeconds() / 2)))));
    greens.add(greenSeconds);
    return greens.size() - 1;
  }

  boolean isRed(int light, int second) {
    return light != NO_SIGNAL && !greens.get(light).get(second);
  }

  boolean isAlwaysRed(int light) {
    return light != NO_SIGNAL && greens.get(light).isEmpty();
  }
}
