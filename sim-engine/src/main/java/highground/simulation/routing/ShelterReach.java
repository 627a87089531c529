package highground.simulation.routing;

import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.TravelTimes;
import highground.model.validation.Cancellation;
import highground.simulation.evacuation.Evacuation;
import highground.simulation.evacuation.Exits;
import highground.simulation.evacuation.Links;
import highground.simulation.evacuation.SpeedClasses;
import highground.simulation.evacuation.Start;
import highground.simulation.evacuation.Travellers;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How long each limited shelter takes to reach through empty streets, and until when. The tables
 * are made once, and then serve every iteration and any thread.
 */
public final class ShelterReach {
  /** In place of a shelter: all safety that has room for everyone. */
  public static final int OPEN = -1;

  private final Evacuation evacuation;
  private final Links links;
  private final SpeedClasses classes;
  private final int[] shelters;
  private final float[][] usualSeconds;
  private final float[] openSeconds;

  /** By destination and class of speed. There are none where no street ever changes. */
  private final Deadlines[][] deadlines;

  public ShelterReach(Evacuation evacuation, IntPredicate isWanted) {
    this.evacuation = evacuation;
    classes = evacuation.travellers().speedClasses();
    links = evacuation.links();
    Exits exits = evacuation.exits();
    ChangeEvents known = evacuation.knownChanges();
    shelters =
        IntStream.range(0, exits.count()).filter(exits::hasPlaces).filter(isWanted).toArray();
    usualSeconds = new float[exits.count()][0];
    deadlines = new Deadlines[exits.count()][0];
    double[] linkSeconds = new double[links.count()];
    Arrays.setAll(
        linkSeconds,
        link ->
            !links.exists(link) || known.openFromSeconds(link, 0) == ChangeEvents.NEVER
                ? Double.POSITIVE_INFINITY
                : links.usualSeconds(link));
    openSeconds = PathTree.over(links, exits::isOpenAt, link -> linkSeconds[link]).costs();
    for (int shelter : shelters) {
      Cancellation.check();
      IntPredicate isDoor = node -> exits.at(node) == shelter;
      usualSeconds[shelter] = PathTree.over(links, isDoor, link -> linkSeconds[link]).costs();
      deadlines[shelter] =
          IntStream.range(0, evacuation.changes().inTimeOrder().isEmpty() ? 0 : classes.count())
              .mapToObj(
                  speedClass ->
                      new Deadlines(evacuation, isDoor, classes.metresPerSecond(speedClass)))
              .toArray(Deadlines[]::new);
    }
  }

  public int count() {
    return shelters.length;
  }

  /** The destination's number. */
  public int shelter(int index) {
    return shelters[index];
  }

  /** No way is faster than this. It is infinite if there is none. */
  double leastSeconds(int shelter, int node, float metresPerSecond) {
    return (shelter == OPEN ? openSeconds : usualSeconds[shelter])[node]
        * TravelTimes.standardTimeFactor(metresPerSecond);
  }

  /** True if a link lies on the fastest way from its start to a shelter. */
  public boolean leadsTo(int shelter, int link) {
    return usualSeconds[shelter][links.from(link)]
        > links.usualSeconds(link) + usualSeconds[shelter][links.to(link)] - 0.01;
  }

  /** From the street until safe, for someone who meets no queue and no water. */
  public double seconds(int shelter, Start start, float metresPerSecond) {
    float[] from = shelter == OPEN ? openSeconds : usualSeconds[shelter];
    double usual = Double.POSITIVE_INFINITY;
    if (start instanceof Start.AtNode at) {
      usual = from[at.node()];
    } else if (start instanceof Start.OnLink on) {
      usual = (1 - on.fraction()) * links.usualSeconds(on.link()) + from[links.to(on.link())];
      if (on.reverse() != Link.NONE) {
        usual =
            Math.min(
                usual,
                on.fraction() * links.usualSeconds(on.reverse()) + from[links.to(on.reverse())]);
      }
    }
    return usual * TravelTimes.standardTimeFactor(metresPerSecond)
        + (shelter == OPEN ? 0 : evacuation.exits().door(shelter).climbSeconds());
  }

  /**
   * By how much a traveller can beat the water, at the slowest speed of their class; below 0 if
   * not.
   */
  public double spareSeconds(int shelter, int traveller) {
    Travellers travellers = evacuation.travellers();
    return deadlines[shelter].length == 0
        ? Deadlines.NONE
        : deadlines[shelter][classes.of(traveller)].from(travellers.start(traveller))
            - travellers.streetSeconds(traveller)
            + 1e-3;
  }
}
