package highground.method;

import highground.evacuation.Evacuation;
import highground.evacuation.Exits;
import highground.evacuation.Fate;
import highground.evacuation.Travellers;
import highground.network.ChangeEvents;
import highground.queue.Doors;
import highground.queue.Outcomes;
import highground.routing.Deadlines;
import highground.routing.ShelterReach;
import highground.routing.SpeedClasses;
import highground.run.ShelterUse;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Counts at each destination who needed it, and who was left without. */
final class ShelterCount {
  private ShelterCount() {}

  /** Empty if no shelter is limited. {@code needy} are those whom learning found to be in need. */
  static List<ShelterUse> of(Evacuation evacuation, Outcomes outcomes, BitSet needy) {
    Exits exits = evacuation.exits();
    if (!exits.anyHasPlaces()) {
      return List.of();
    }
    Travellers travellers = evacuation.travellers();
    Doors doors = outcomes.doors();
    BitSet late = Deadlines.tooLate(evacuation, exits::isOpenAt);
    int[] inNeed = new int[exits.count()];
    IntStream.Builder lost = IntStream.builder();
    for (int i = 0; i < travellers.count(); i++) {
      if (outcomes.ending(i).fate() != Fate.SAFE) {
        lost.add(i);
      } else if (exits.hasPlaces(outcomes.destination(i)) && (late.get(i) || needy.get(i))) {
        inNeed[outcomes.destination(i)] += travellers.persons(i);
      }
    }
    int[] shortOf = shortfall(evacuation, doors, lost.build().toArray());
    return IntStream.range(0, exits.count())
        .mapToObj(
            i ->
                new ShelterUse(
                    inNeed[i],
                    doors.turnedAway(i),
                    !doors.endsFull(i) ? null : Integer.valueOf(doors.fullSeconds(i)),
                    shortOf[i]))
        .toList();
  }

  private static int[] shortfall(Evacuation evacuation, Doors doors, int[] lost) {
    Travellers travellers = evacuation.travellers();
    ShelterReach reach =
        new ShelterReach(
            evacuation,
            new SpeedClasses(travellers),
            shelter -> lost.length > 0 && doors.endsFull(shelter));
    int[] shortOf = new int[evacuation.exits().count()];
    for (int traveller : lost) {
      int nearest = Exits.NONE;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0;
          i < reach.count() && travellers.caughtSeconds(traveller) == ChangeEvents.NEVER;
          i++) {
        double seconds =
            reach.seconds(
                reach.shelter(i),
                travellers.start(traveller),
                travellers.metresPerSecond(traveller));
        if (seconds < least && reach.spareSeconds(reach.shelter(i), traveller) >= 0) {
          least = seconds;
          nearest = reach.shelter(i);
        }
      }
      if (nearest != Exits.NONE) {
        shortOf[nearest] += travellers.persons(traveller);
      }
    }
    return shortOf;
  }
}
