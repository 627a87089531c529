package highground.optimisation.learning;

import highground.simulation.evacuation.Evacuation;
import highground.simulation.evacuation.Exits;
import highground.simulation.queue.Outcomes;
import highground.simulation.queue.QueueObserver;
import highground.simulation.routing.Congestion;
import highground.simulation.routing.Hazard;
import highground.simulation.routing.LinkTimes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Watches a simulation for what learning needs: link times, and what each journey cost. */
final class Experience implements QueueObserver {
  /** Worse than any journey that ends in safety. */
  private static final double STRANDED_SECONDS = 1e6;

  private static final double CAUGHT_SECONDS = 2e6;

  private final Evacuation evacuation;
  private final Hazard hazard;
  private final LinkTimes tolls;
  private final WaitMeter waits;
  private final WaitMeter roadsideWaits;
  private final @Nullable SocialCostMeter socialCosts;
  private final float[] chargedSeconds;

  /** With {@code cooperative}, travellers are charged the tolls, and social costs are measured. */
  Experience(Evacuation evacuation, Hazard hazard, LinkTimes tolls, boolean cooperative) {
    this.evacuation = evacuation;
    this.hazard = hazard;
    this.tolls = tolls;
    int linkCount = evacuation.queueCount();
    waits = new WaitMeter(linkCount, tolls.binSeconds(), evacuation.horizonSeconds());
    roadsideWaits = new WaitMeter(linkCount, tolls.binSeconds(), evacuation.horizonSeconds());
    socialCosts = cooperative ? new SocialCostMeter(linkCount, tolls.binSeconds()) : null;
    chargedSeconds = new float[evacuation.travellers().count()];
  }

  @Override
  public void steppedOn(int traveller, int link, int dueSeconds, int seconds) {
    roadsideWaits.add(link, dueSeconds, seconds - dueSeconds);
  }

  @Override
  public void left(
      int traveller,
      int link,
      int enteredSeconds,
      int readySeconds,
      int seconds,
      int floodSeconds) {
    queued(
        traveller,
        link,
        readySeconds,
        seconds,
        hazard.secondsBefore(floodSeconds, enteredSeconds, seconds));
  }

  @Override
  public void queuedAtDoor(
      int traveller, int destination, int seconds, int enteredSeconds, int floodSeconds) {
    Exits exits = evacuation.exits();
    queued(
        traveller,
        exits.queueOf(destination),
        seconds,
        enteredSeconds,
        hazard.secondsBefore(
            floodSeconds, seconds, enteredSeconds + exits.door(destination).climbSeconds()));
  }

  private void queued(
      int traveller, int link, int readySeconds, int seconds, double hazardSeconds) {
    int waitSeconds = seconds - readySeconds;
    double charge = hazardSeconds;
    if (charge >= Hazard.FLOODED_SECONDS && waitSeconds > 0) {
      // The water cut this wait short; nobody knows how long it would have been.
      waitSeconds += tolls.binSeconds();
    }
    waits.add(link, readySeconds, waitSeconds);
    if (socialCosts != null) {
      charge += tolls.at(link, readySeconds);
      if (waitSeconds > 0) {
        socialCosts.add(link, readySeconds, seconds);
      }
    }
    if (charge > 0) {
      chargedSeconds[traveller] += (float) charge;
    }
  }

  /** Scores everyone's plan, and forgets the charges. */
  void score(Outcomes outcomes, PlanMemory plans) {
    for (int traveller = 0; traveller < chargedSeconds.length; traveller++) {
      // The departure is the same under every plan, so the arrival ranks them as the duration
      // would.
      plans.score(
          traveller,
          switch (outcomes.ending(traveller).fate()) {
            case SAFE -> (double) outcomes.endSeconds(traveller) + chargedSeconds[traveller];
            case STRANDED -> STRANDED_SECONDS;
            case CAUGHT -> CAUGHT_SECONDS;
          });
    }
    Arrays.fill(chargedSeconds, 0);
  }

  /** The link times so far. Measuring then starts afresh. */
  Congestion takeCongestion() {
    LinkTimes measured = waits.takeMeans();
    LinkTimes social =
        socialCosts == null
            ? new LinkTimes(evacuation.queueCount(), tolls.binSeconds())
            : socialCosts.takeCosts(measured);
    return new Congestion(measured, roadsideWaits.takeMeans(), social);
  }
}
