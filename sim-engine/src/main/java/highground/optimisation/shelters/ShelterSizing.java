package highground.optimisation.shelters;

import highground.model.flood.Flood;
import highground.model.network.ChangeEvents;
import highground.model.network.Network;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.shelter.Destination;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.results.run.Run;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the shelters whose capacity is to be found, and sets their capacities before and after
 * the search. The search itself, Algorithms 5 and 6 of Flötteröd and Lämmel, is part of learning.
 */
public final class ShelterSizing {
  /** A capacity that counts as limited, so that places are allocated, but is never reached. */
  private static final int AS_NEEDED = Destination.UNLIMITED - 1;

  private ShelterSizing() {}

  /**
   * Lifts the capacity of the shelters to be sized. These are the shelters that have a capacity;
   * the others count as safe ground. If no shelter has a capacity, the shelters that the water
   * reaches are sized. If the water reaches no shelter, all are sized.
   */
  public static Study withCapacitiesLifted(Study study) {
    Predicate<Destination> sized =
        Stream.<Predicate<Destination>>of(
                Destination::isLimited,
                each -> each.isShelter() && isReachedByWater(study, each),
                Destination::isShelter)
            .filter(kind -> study.destinations().stream().anyMatch(kind))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        study.name()
                            + " has no shelter to size. Import or add some, or look for sites"
                            + " first."));
    return study.with(
        study.destinations().stream()
            .map(each -> sized.test(each) ? each.withCapacity(AS_NEEDED) : each)
            .toList());
  }

  private static boolean isReachedByWater(Study study, Destination shelter) {
    Flood flood = study.flood();
    Network network = study.network();
    return flood != null
        && IntStream.range(0, network.linkCount())
            .filter(link -> network.link(link).isWalkable())
            .filter(link -> shelter.junctions().contains(network.link(link).to()))
            .allMatch(link -> flood.events().floodedFromSeconds(link, 0) != ChangeEvents.NEVER);
  }

  /** Sets the capacity of each sized shelter to the number of people that it admitted. */
  public static Study withCapacitiesFound(Study opened, List<Integer> admitted) {
    List<Destination> all = opened.destinations();
    return opened.with(
        IntStream.range(0, all.size())
            .mapToObj(
                i ->
                    all.get(i).capacity() == AS_NEEDED
                        ? all.get(i).withCapacity(admitted.get(i))
                        : all.get(i))
            .toList());
  }

  /** The scenario of a sizing run, with the capacities that the run found added as edits. */
  public static Scenario adoptedScenario(Run run) {
    Scenario scenario = run.scenario().withFixedCapacities();
    for (Destination shelter : run.study().destinations()) {
      scenario =
          shelter.isLimited() ? scenario.plus(Edit.ChangeShelter.unchanged(shelter)) : scenario;
    }
    return scenario;
  }
}
