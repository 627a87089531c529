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

/** Which shelters are sized, and what they hold while they are and afterwards. */
public final class Sizing {
  /** Limited, so that places are handed out; but never reached. */
  private static final int AS_NEEDED = Destination.UNLIMITED - 1;

  private Sizing() {}

  /**
   * Those with a capacity are sized, and the others count as safe ground. If none has one, those
   * that the water reaches are; and if it reaches none, all.
   */
  public static Study opened(Study study) {
    Predicate<Destination> sized =
        Stream.<Predicate<Destination>>of(
                Destination::isLimited,
                each -> each.isShelter() && isExposed(study, each),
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

  private static boolean isExposed(Study study, Destination shelter) {
    Flood flood = study.flood();
    Network network = study.network();
    return flood != null
        && IntStream.range(0, network.linkCount())
            .filter(link -> shelter.junctions().contains(network.link(link).to()))
            .allMatch(link -> flood.events().floodedFromSeconds(link, 0) != ChangeEvents.NEVER);
  }

  /** Each sized shelter gets room for those whom it admitted. */
  public static Study closed(Study opened, List<Integer> admitted) {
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

  /** The scenario of a sized run, with the capacities that it found as edits. */
  public static Scenario adopted(Run run) {
    Scenario scenario = run.scenario().unsized();
    for (Destination shelter : run.study().destinations()) {
      scenario =
          shelter.isLimited() ? scenario.plus(Edit.ChangeShelter.keeping(shelter)) : scenario;
    }
    return scenario;
  }
}
