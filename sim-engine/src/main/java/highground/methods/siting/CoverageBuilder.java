package highground.methods.siting;

import highground.model.editing.EditedStudy;
import highground.model.network.ChangeEvents;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.Sinks;
import highground.simulation.evacuation.Travellers;
import highground.simulation.routing.ShelterTravelTimes;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works out which candidate sites could save the people whom a simulation did not bring to safety.
 * New shelters change no random draw, so the journeys of every simulation belong to the same
 * travellers.
 */
final class CoverageBuilder {
  private final List<Edit.NewShelter> candidates;

  /** Among the destinations, the existing ones come first and the candidates follow. */
  private final int existingCount;

  private final Sinks sinks;
  private final Travellers travellers;
  private final ShelterTravelTimes reach;

  CoverageBuilder(Study study, Scenario scenario, List<Edit.NewShelter> candidates) {
    this.candidates = candidates;
    existingCount = study.destinations().size();
    EvacuationProblem withAllCandidates =
        EvacuationProblem.of(
            EditedStudy.withShelters(
                study,
                candidates.stream()
                    .map(each -> new Edit.NewShelter(each.name(), each.place(), 1, each.door()))
                    .toList()),
            scenario);
    sinks = withAllCandidates.sinks();
    travellers = withAllCandidates.travellers();
    reach = new ShelterTravelTimes(withAllCandidates, shelter -> true);
  }

  /**
   * A site also covers a person who can reach an existing shelter, if someone in that shelter could
   * move to the site and so free a place.
   *
   * @param safeAt the destination of each traveller, or {@link Sinks#NONE} if they are not safe
   */
  MaximalCoverage of(List<Integer> safeAt) {
    List<BitSet> alternativesOfOccupants =
        Stream.generate(BitSet::new).limit(existingCount).toList();
    IntStream.range(0, safeAt.size())
        .filter(
            i ->
                safeAt.get(i) != Sinks.NONE
                    && safeAt.get(i) < existingCount
                    && sinks.hasLimitedPlaces(safeAt.get(i)))
        .forEach(i -> alternativesOfOccupants.get(safeAt.get(i)).or(sheltersInReach(i)));
    Map<BitSet, Integer> peopleByReachableSites = new LinkedHashMap<>();
    IntStream.range(0, safeAt.size())
        .filter(i -> safeAt.get(i) == Sinks.NONE)
        .forEach(
            i -> {
              BitSet shelters = sheltersInReach(i);
              shelters.get(0, existingCount).stream()
                  .forEach(shelter -> shelters.or(alternativesOfOccupants.get(shelter)));
              peopleByReachableSites.merge(
                  shelters.get(existingCount, existingCount + candidates.size()),
                  travellers.persons(i),
                  Integer::sum);
            });
    return new MaximalCoverage(
        candidates.stream().mapToInt(Edit.NewShelter::capacity).toArray(), peopleByReachableSites);
  }

  /** The shelters that a traveller can reach before the water, through empty streets. */
  private BitSet sheltersInReach(int traveller) {
    BitSet shelters = new BitSet();
    IntStream.range(0, reach.count())
        .map(reach::shelter)
        .filter(
            shelter ->
                travellers.caughtOffStreetSeconds(traveller) == ChangeEvents.NEVER
                    && reach.spareSeconds(shelter, traveller) >= 0
                    && Double.isFinite(
                        reach.seconds(
                            shelter,
                            travellers.start(traveller),
                            travellers.desiredSpeedMetresPerSecond(traveller))))
        .forEach(shelters::set);
    return shelters;
  }
}
