package highground.methods.evacuation;

import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.results.run.Legs;
import highground.results.run.ShelterUse;
import highground.simulation.evacuation.Evacuation;
import highground.simulation.evacuation.Exits;
import highground.simulation.evacuation.Fate;
import highground.simulation.evacuation.Travellers;
import highground.simulation.queue.Doors;
import highground.simulation.queue.Outcomes;
import highground.simulation.routing.Deadlines;
import highground.simulation.routing.ShelterReach;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Counts for each destination how many people needed it, and how many more it could have saved. */
final class ShelterCount {
  private ShelterCount() {}

  /**
   * One entry for each destination; empty if no shelter has a limited capacity.
   *
   * @param needy the travellers whom learning found to need their place
   */
  static List<ShelterUse> of(Evacuation evacuation, Outcomes outcomes, Legs legs, BitSet needy) {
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
    int[] shortOf = shortfall(evacuation, doors, lost.build().toArray(), late, legs);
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

  /**
   * For each full shelter, the people who are not safe and whom more places there would help. A
   * person must be able to reach the shelter in time. A person who could also have reached an
   * unlimited destination counts only if their last link did not lead to this shelter.
   */
  private static int[] shortfall(
      Evacuation evacuation, Doors doors, int[] lost, BitSet late, Legs legs) {
    Travellers travellers = evacuation.travellers();
    ShelterReach reach =
        new ShelterReach(evacuation, shelter -> lost.length > 0 && doors.endsFull(shelter));
    int[] shortOf = new int[evacuation.exits().count()];
    for (int traveller : lost) {
      int last =
          legs.start(traveller) < legs.end(traveller)
              ? legs.link(legs.end(traveller) - 1)
              : Link.NONE;
      IntToDoubleFunction seconds =
          shelter ->
              reach.seconds(
                  shelter, travellers.start(traveller), travellers.metresPerSecond(traveller));
      IntStream.range(0, reach.count())
          .map(reach::shelter)
          .filter(
              shelter ->
                  travellers.caughtSeconds(traveller) == ChangeEvents.NEVER
                      && reach.spareSeconds(shelter, traveller) >= 0
                      && Double.isFinite(seconds.applyAsDouble(shelter))
                      && (late.get(traveller)
                          || (last != Link.NONE && !reach.leadsTo(shelter, last))))
          .boxed()
          .min(Comparator.comparingDouble(seconds::applyAsDouble))
          .ifPresent(nearest -> shortOf[nearest] += travellers.persons(traveller));
    }
    return shortOf;
  }
}
