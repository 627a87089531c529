package highground.optimisation.learning;

import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.Sinks;
import highground.simulation.queue.Outcomes;
import highground.simulation.queue.QueueObserver;
import highground.simulation.routing.BinnedLinkTimes;
import highground.simulation.routing.Congestion;
import highground.simulation.routing.FloodPenalty;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Observes a simulation and collects what learning needs: the waits on each link, and the cost of
 * each traveller's plan (Lämmel, Grether and Nagel 2010, section 2.5).
 */
final class IterationObserver implements QueueObserver {
  /** The cost of being stranded. It is higher than the cost of any journey that ends in safety. */
  private static final double STRANDED_SECONDS = 1e6;

  private static final double CAUGHT_SECONDS = 2e6;

  private final EvacuationProblem evacuation;
  private final FloodPenalty floodPenalty;
  private final BinnedLinkTimes expectedSocialCosts;
  private final WaitMeter waits;
  private final WaitMeter roadsideWaits;
  private final @Nullable SocialCostMeter socialCostMeter;
  private final float[] chargedSeconds;

  /**
   * With {@code chargesSocialCosts}, travellers are charged the expected social costs, and new
   * social costs are measured.
   */
  IterationObserver(
      EvacuationProblem evacuation,
      FloodPenalty floodPenalty,
      BinnedLinkTimes expectedSocialCosts,
      boolean chargesSocialCosts) {
    this.evacuation = evacuation;
    this.floodPenalty = floodPenalty;
    this.expectedSocialCosts = expectedSocialCosts;
    int linkCount = evacuation.queueCount();
    waits = new WaitMeter(linkCount, expectedSocialCosts.binSeconds(), evacuation.horizonSeconds());
    roadsideWaits =
        new WaitMeter(linkCount, expectedSocialCosts.binSeconds(), evacuation.horizonSeconds());
    socialCostMeter =
        chargesSocialCosts
            ? new SocialCostMeter(linkCount, expectedSocialCosts.binSeconds())
            : null;
    chargedSeconds = new float[evacuation.travellers().count()];
  }

  @Override
  public void enteredNetwork(int traveller, int link, int dueSeconds, int seconds) {
    roadsideWaits.add(link, dueSeconds, seconds - dueSeconds);
  }

  @Override
  public void leftLink(
      int traveller,
      int link,
      int enteredSeconds,
      int readySeconds,
      int seconds,
      int floodSeconds) {
    recordWait(
        traveller,
        link,
        readySeconds,
        seconds,
        floodPenalty.secondsForStay(floodSeconds, enteredSeconds, seconds));
  }

  @Override
  public void queuedAtDoor(
      int traveller, int destination, int seconds, int enteredSeconds, int floodSeconds) {
    Sinks sinks = evacuation.sinks();
    recordWait(
        traveller,
        sinks.doorQueueOf(destination),
        seconds,
        enteredSeconds,
        floodPenalty.secondsForStay(
            floodSeconds, seconds, enteredSeconds + sinks.door(destination).climbSeconds()));
  }

  private void recordWait(
      int traveller, int link, int readySeconds, int seconds, double penaltySeconds) {
    int waitSeconds = seconds - readySeconds;
    double charge = penaltySeconds;
    if (charge >= FloodPenalty.FLOODED_SECONDS && waitSeconds > 0) {
      // The water cut this wait short, so its true length is unknown. Assume one more time bin.
      waitSeconds += expectedSocialCosts.binSeconds();
    }
    waits.add(link, readySeconds, waitSeconds);
    if (socialCostMeter != null) {
      charge += expectedSocialCosts.at(link, readySeconds);
      if (waitSeconds > 0) {
        socialCostMeter.add(link, readySeconds, seconds);
      }
    }
    if (charge > 0) {
      chargedSeconds[traveller] += (float) charge;
    }
  }

  /** Scores every traveller's plan, and resets the charges. */
  void score(Outcomes outcomes, PlanMemory plans) {
    for (int traveller = 0; traveller < chargedSeconds.length; traveller++) {
      // A traveller departs at the same time under every plan. So the arrival time ranks the plans
      // as the duration would.
      plans.score(
          traveller,
          switch (outcomes.reason(traveller).fate()) {
            case SAFE -> (double) outcomes.endSeconds(traveller) + chargedSeconds[traveller];
            case STRANDED -> STRANDED_SECONDS;
            case CAUGHT -> CAUGHT_SECONDS;
          });
    }
    Arrays.fill(chargedSeconds, 0);
  }

  /** Returns the congestion that was measured, and resets the meters. */
  Congestion takeCongestion() {
    BinnedLinkTimes measured = waits.takeMeans();
    BinnedLinkTimes social =
        socialCostMeter == null
            ? new BinnedLinkTimes(evacuation.queueCount(), expectedSocialCosts.binSeconds())
            : socialCostMeter.takeCosts(measured);
    return new Congestion(measured, roadsideWaits.takeMeans(), social);
  }
}
