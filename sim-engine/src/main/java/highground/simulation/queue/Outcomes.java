package highground.simulation.queue;

import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.FateReason;
import highground.simulation.evacuation.Sinks;
import java.util.Arrays;

/** The result of one simulation: each traveller's fate, end time and destination. */
public final class Outcomes {
  private static final FateReason[] REASONS = FateReason.values();
  private static final byte UNDER_WAY = -1;

  private final byte[] reason;
  private final int[] endSeconds;
  private final int[] destination;
  private final ShelterAdmissions admissions;
  private int underWay;
  private int squeezes;

  Outcomes(EvacuationProblem evacuation) {
    int travellerCount = evacuation.travellers().count();
    admissions = new ShelterAdmissions(evacuation.sinks(), evacuation.travellers());
    reason = new byte[travellerCount];
    endSeconds = new int[travellerCount];
    destination = new int[travellerCount];
    Arrays.fill(reason, UNDER_WAY);
    underWay = travellerCount;
  }

  @SuppressWarnings("EnumOrdinal") // A byte per traveller, never stored.
  void end(int traveller, FateReason fateReason, int seconds, int destinationReached) {
    reason[traveller] = (byte) fateReason.ordinal();
    endSeconds[traveller] = seconds;
    destination[traveller] = destinationReached;
    underWay--;
  }

  void countSqueeze() {
    squeezes++;
  }

  boolean anyUnderWay() {
    return underWay > 0;
  }

  boolean isUnderWay(int traveller) {
    return reason[traveller] == UNDER_WAY;
  }

  public FateReason reason(int traveller) {
    return REASONS[reason[traveller]];
  }

  public int endSeconds(int traveller) {
    return endSeconds[traveller];
  }

  /** When the last journey ended. */
  public int lastSeconds() {
    return Arrays.stream(endSeconds).max().orElse(0);
  }

  /** The destination at which the traveller is safe, or {@link Sinks#NONE}. */
  public int destination(int traveller) {
    return destination[traveller];
  }

  /**
   * How often a traveller was let into a full link after being blocked for longer than the stuck
   * time.
   */
  public int squeezes() {
    return squeezes;
  }

  public ShelterAdmissions admissions() {
    return admissions;
  }
}
