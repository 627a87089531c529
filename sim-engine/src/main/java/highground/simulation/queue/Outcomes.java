package highground.simulation.queue;

import highground.simulation.evacuation.Ending;
import highground.simulation.evacuation.Evacuation;
import highground.simulation.evacuation.Exits;
import java.util.Arrays;

/** The result of one simulation: each traveller's fate, end time and destination. */
public final class Outcomes {
  private static final Ending[] ENDINGS = Ending.values();
  private static final byte UNDER_WAY = -1;

  private final byte[] ending;
  private final int[] endSeconds;
  private final int[] destination;
  private final Doors doors;
  private int underWay;
  private int squeezes;

  Outcomes(Evacuation evacuation) {
    int travellerCount = evacuation.travellers().count();
    doors = new Doors(evacuation.exits(), evacuation.travellers());
    ending = new byte[travellerCount];
    endSeconds = new int[travellerCount];
    destination = new int[travellerCount];
    Arrays.fill(ending, UNDER_WAY);
    underWay = travellerCount;
  }

  @SuppressWarnings("EnumOrdinal") // A byte per traveller, never stored.
  void end(int traveller, Ending reason, int seconds, int destinationReached) {
    ending[traveller] = (byte) reason.ordinal();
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
    return ending[traveller] == UNDER_WAY;
  }

  public Ending ending(int traveller) {
    return ENDINGS[ending[traveller]];
  }

  public int endSeconds(int traveller) {
    return endSeconds[traveller];
  }

  /** When the last journey ended. */
  public int lastSeconds() {
    return Arrays.stream(endSeconds).max().orElse(0);
  }

  /** The destination at which the traveller is safe, or {@link Exits#NONE}. */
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

  public Doors doors() {
    return doors;
  }
}
