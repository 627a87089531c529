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

/**
 * The admissions to each shelter during one simulation: who gets a place, who is turned away, and
 * when people pass the door.
 */
public final class Doors {
  private final Exits exits;
  private final Travellers travellers;
  private final int[] placesTaken;
  private final int[] turnedAway;
  private final int[] fullSeconds;
  private final double[] freeSeconds;
  private final BitSet lostAtDoor = new BitSet();

  /**
   * Pairs of traveller and destination. A traveller who waits outside may ask again, but is counted
   * only once.
   */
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

  /**
   * Reserves places for a traveller if there is room. Places are given out on joining the queue at
   * the door, so nobody queues for a full shelter.
   */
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

  /**
   * Adds a traveller to the queue at the door. Returns when the last of its persons has passed the
   * door.
   */
  int enter(int traveller, int destination, int seconds) {
    double each = 1 / exits.door(destination).entryPerSecond();
    freeSeconds[destination] =
        Math.max(freeSeconds[destination], seconds) + travellers.persons(traveller) * each;
    return TravelTimes.ceilSeconds(freeSeconds[destination] - each);
  }

  /**
   * Notes that a traveller with a place did not get in. The shelter is then limited by its door,
   * not by its capacity.
   */
  void lose(int destination) {
    lostAtDoor.set(destination);
  }

  /** True if every place was taken, and everyone with a place got in. */
  public boolean endsFull(int destination) {
    return isFull(destination) && !lostAtDoor.get(destination);
  }

  /** True once the shelter's last place is reserved. */
  public boolean isFull(int destination) {
    return fullSeconds[destination] != ChangeEvents.NEVER;
  }

  public int turnedAway(int destination) {
    return turnedAway[destination];
  }

  /** When the shelter's last place was taken, or {@link ChangeEvents#NEVER}. */
  public int fullSeconds(int destination) {
    return fullSeconds[destination];
  }
}
