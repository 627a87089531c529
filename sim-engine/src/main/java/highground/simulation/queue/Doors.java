package highground.simulation.queue;

import highground.model.network.ChangeEvents;
import highground.model.network.TravelTimes;
import highground.model.shelter.Destination;
import highground.simulation.evacuation.Exits;
import highground.simulation.evacuation.Travellers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** Who gets into each shelter in one simulation, and when. */
public final class Doors {
  private final Exits exits;
  private final Travellers travellers;
  private final int[] placesTaken;
  private final int[] turnedAway;
  private final int[] fullSeconds;
  private final double[] freeSeconds;
  private final BitSet lostAtDoor = new BitSet();

  /** Someone who waits outside may ask again, and still counts once. */
  private final Set<Long> refused = new HashSet<>();

  Doors(Exits exits, Travellers travellers) {
    this.exits = exits;
    this.travellers = travellers;
    placesTaken = new int[exits.count()];
    turnedAway = new int[exits.count()];
    fullSeconds = new int[exits.count()];
    Arrays.fill(fullSeconds, ChangeEvents.NEVER);
    freeSeconds = new double[exits.count()];
  }

  /** A place goes to whoever joins the queue at the door first, so nobody queues in vain. */
  boolean takePlace(int traveller, int destination, int seconds) {
    if (exits.capacity(destination) == Destination.UNLIMITED) {
      return true;
    }
    int persons = travellers.persons(traveller);
    int room = exits.capacity(destination) - placesTaken[destination];
    if (room <= persons) {
      fullSeconds[destination] = Math.min(fullSeconds[destination], seconds);
    }
    if (room >= persons) {
      placesTaken[destination] += persons;
    } else if (refused.add((long) traveller << 32 | destination)) {
      turnedAway[destination] += persons;
    }
    return room >= persons;
  }

  /** When the last of a party is through the door. */
  int enter(int traveller, int destination, int seconds) {
    double each = 1 / exits.door(destination).entryPerSecond();
    freeSeconds[destination] =
        Math.max(freeSeconds[destination], seconds) + travellers.persons(traveller) * each;
    return TravelTimes.ceilSeconds(freeSeconds[destination] - each);
  }

  /**
   * Someone who held a place did not get in, so it is the door and not the room that falls short.
   */
  void lose(int destination) {
    lostAtDoor.set(destination);
  }

  public boolean endsFull(int destination) {
    return isFull(destination) && !lostAtDoor.get(destination);
  }

  /** True once its last place is promised. */
  public boolean isFull(int destination) {
    return fullSeconds[destination] != ChangeEvents.NEVER;
  }

  public int turnedAway(int destination) {
    return turnedAway[destination];
  }

  /** When its last place was taken, or {@link ChangeEvents#NEVER}. */
  public int fullSeconds(int destination) {
    return fullSeconds[destination];
  }
}
