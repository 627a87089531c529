package highground.results.analysis;

import highground.model.flood.Water;
import highground.model.geometry.Polyline;
import highground.model.network.ChangeEvents;
import highground.model.network.Network;
import highground.model.network.Streets;
import highground.model.population.DepartureDelay;
import highground.model.population.Household;
import highground.model.population.Population;
import highground.model.population.WalkerGroup;
import highground.model.scenario.Behaviour;
import highground.model.validation.Cancellation;
import highground.results.run.Journey;
import highground.results.run.Legs;
import highground.results.run.Run;
import highground.simulation.evacuation.Ending;
import highground.simulation.evacuation.Evacuation;
import highground.simulation.evacuation.Fate;
import highground.simulation.evacuation.Start;
import highground.simulation.routing.Deadlines;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How close the water came to the people of a run, and where nobody can walk fast enough to escape
 * it.
 */
public final class Exposure {
  /** The highest speed that is tried for a street. Speeds are tried in steps of 5 cm/s. */
  public static final double FASTEST_METRES_PER_SECOND = 4;

  private final Tracks trajectories;
  private final Run run;
  private final Evacuation evacuation;

  public Exposure(Tracks trajectories) {
    this.trajectories = trajectories;
    run = trajectories.run();
    evacuation = Evacuation.of(run.study(), run.scenario());
  }

  /**
   * The shortest time between a traveller leaving a place and the water reaching that place. It is
   * 0 for a traveller who is caught, and {@link ChangeEvents#NEVER} if no place on the journey
   * floods later.
   */
  public int marginSeconds(int journey) {
    Journey traveller = run.journeys().all().get(journey);
    if (traveller.fate() == Fate.CAUGHT || traveller.ending() == Ending.STARTED_SAFE) {
      return traveller.fate() == Fate.CAUGHT ? 0 : ChangeEvents.NEVER;
    }
    Network network = run.study().network();
    Household home = trajectories.home(journey);
    Water water = run.flood() == null ? null : run.study().water();
    int[] leastMarginSeconds = {ChangeEvents.NEVER};
    if (water != null) {
      Polyline approach =
          Polyline.between(home.place(), network.link(home.link()).pointAt(home.fraction()));
      leastMarginSeconds[0] =
          secondsBeforeFlood(
              water.arrivals().secondsAt(home.place()), traveller.departureSeconds());
      water
          .arrivals()
          .grid()
          .traceWithoutSlivers(
              approach,
              (cell, from, to) ->
                  leastMarginSeconds[0] =
                      Math.min(
                          leastMarginSeconds[0],
                          secondsBeforeFlood(
                              water.arrivals().seconds(cell),
                              (int)
                                  (traveller.departureSeconds()
                                      + (traveller.streetSeconds() - traveller.departureSeconds())
                                          * to
                                          / approach.lengthMetres()))));
    }
    Legs legs = run.journeys().legs();
    for (int leg = legs.start(journey); leg < legs.end(journey); leg++) {
      int link = legs.link(leg) + (traveller.drives() ? network.linkCount() : 0);
      leastMarginSeconds[0] =
          Math.min(
              leastMarginSeconds[0],
              secondsBeforeFlood(
                  evacuation
                      .changes()
                      .floodedFromSeconds(link, trajectories.enteredSeconds(journey, leg)),
                  legs.exitSeconds(leg)));
    }
    if (traveller.fate() == Fate.SAFE
        && run.study().destinations().get(traveller.destination()).door().takesTime()) {
      int door = run.study().destinations().get(traveller.destination()).junctions().get(0);
      leastMarginSeconds[0] =
          Math.min(
              leastMarginSeconds[0],
              secondsBeforeFlood(
                  evacuation
                      .exits()
                      .floodSeconds(door, evacuation.changes(), traveller.endSeconds()),
                  traveller.endSeconds()));
    }
    return leastMarginSeconds[0];
  }

  private static int secondsBeforeFlood(int floodSeconds, int leftSeconds) {
    return floodSeconds == ChangeEvents.NEVER
        ? ChangeEvents.NEVER
        : Math.max(0, floodSeconds - leftSeconds);
  }

  /**
   * The journeys that no route could have brought to safety before the water, even through empty
   * streets.
   */
  public BitSet withoutEscape() {
    return Deadlines.tooLate(evacuation, evacuation.exits()::admitsAt);
  }

  /** The median of the departure delay. Zones with their own departure time are ignored. */
  public int usualDepartureSeconds() {
    DepartureDelay delay = run.scenario().behaviour().delay();
    int low = 0;
    for (int high = 100_000_000; low < high; ) {
      int middle = (low + high) >>> 1;
      if (delay.shareLeftBy(middle) >= 0.5) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /**
   * For each street, the lowest speed that escapes the water from the street's worst link, at the
   * median departure time. It is 0 if any speed is enough. It is infinite if even the highest speed
   * is too slow.
   */
  public List<Double> speedsNeeded(Streets streets) {
    Network network = run.study().network();
    // Give walkers a desired speed, so that no link's free speed limits them.
    Evacuation withoutSpeedLimits =
        Evacuation.of(
            run.study().with(network, new Population(List.of()), run.study().flood()),
            run.scenario().with(Behaviour.DEFAULT.withGroups(List.of(WalkerGroup.everyoneAt(1)))));
    int medianDelaySeconds = usualDepartureSeconds();
    int[] departure =
        network.links().stream()
            .mapToInt(
                link ->
                    run.scenario()
                        .situation()
                        .departureSeconds(link.pointAt(0.5), medianDelaySeconds))
            .toArray();
    double[] needed = new double[network.linkCount()];
    Arrays.fill(needed, Double.POSITIVE_INFINITY);
    for (int step = (int) (20 * FASTEST_METRES_PER_SECOND); step > 0; step--) {
      Cancellation.check();
      Deadlines deadlines =
          new Deadlines(withoutSpeedLimits, withoutSpeedLimits.exits()::admitsAt, step / 20f);
      for (int link = 0; link < needed.length; link++) {
        double deadline = deadlines.from(new Start.OnLink(link, 0.5, network.link(link).reverse()));
        needed[link] =
            deadline == Deadlines.NONE
                ? 0
                : deadline >= departure[link] ? step / 20.0 : needed[link];
      }
    }
    double[] worst = new double[streets.count()];
    IntStream.range(0, needed.length)
        .forEach(
            link ->
                worst[streets.numberOf(link)] =
                    Math.max(worst[streets.numberOf(link)], needed[link]));
    return Arrays.stream(worst).boxed().toList();
  }
}
