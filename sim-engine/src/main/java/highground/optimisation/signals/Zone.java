package highground.optimisation.signals;

import highground.model.district.District;
import highground.model.district.Survey;
import highground.model.editing.EditedStudy;
import highground.model.junction.Approaches;
import highground.model.junction.Phasing;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.model.traffic.Signal;
import highground.model.traffic.SignalSetup;
import highground.model.validation.BadInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The streets for which a signal plan is made. The four lists give the district's junction for each
 * venue, connection, exit and signal, in the order of the set-up.
 *
 * @param study the study with its streets split at those places
 */
public record Zone(
    SignalSetup setup,
    Study study,
    District district,
    List<Integer> venues,
    List<Integer> connections,
    List<Integer> exits,
    List<Integer> signals) {
  public static Zone of(Study imported, Scenario scenario, SignalSetup setup) {
    List<Survey.Mark> marks = new ArrayList<>();
    setup
        .venues()
        .forEach(
            venue -> marks.add(new Survey.Mark(venue.name(), venue.place(), Survey.Fit.STREET)));
    setup
        .connections()
        .forEach(each -> marks.add(new Survey.Mark(each.name(), each.place(), Survey.Fit.ROAD)));
    IntStream.range(0, setup.exits().size())
        .forEach(
            i ->
                marks.add(
                    new Survey.Mark("Exit " + (i + 1), setup.exits().get(i), Survey.Fit.EXIT)));
    setup
        .signals()
        .forEach(
            signal ->
                marks.add(new Survey.Mark(signal.name(), signal.place(), Survey.Fit.JUNCTION)));
    Survey survey =
        new Survey(
            EditedStudy.whole(imported, scenario), scenario.situation(), setup.outline(), marks);
    District district = survey.district(link -> true, survey.pins());
    Iterator<Integer> pins = survey.pins().stream().map(district::junctionOf).iterator();
    Function<List<?>, List<Integer>> next = kind -> kind.stream().map(mark -> pins.next()).toList();
    Zone zone =
        new Zone(
            setup,
            survey.study(),
            district,
            next.apply(setup.venues()),
            next.apply(setup.connections()),
            next.apply(setup.exits()),
            next.apply(setup.signals()));
    for (int i = 0; i < zone.signals.size(); i++) {
      if (zone.signals.indexOf(zone.signals.get(i)) < i
          || zone.exits.contains(zone.signals.get(i))) {
        throw new BadInputException(
            setup.signals().get(i).name()
                + " stands at the same junction as another signal or an exit. Move it, or remove"
                + " it.");
      }
    }
    return zone;
  }

  /**
   * The same zone with another set-up, which must have the same venues, connections, exits and
   * signals.
   */
  Zone with(SignalSetup other) {
    return new Zone(other, study, district, venues, connections, exits, signals);
  }

  public Approaches approaches(int signal) {
    return new Approaches(district, signals.get(signal));
  }

  /**
   * A signal with its phases. The user's phases are checked. If there are none, phases are proposed
   * for the crosswalks, and for the turns that lie between a connection and an exit.
   */
  public Signal phased(int signal) {
    Signal given = setup.signals().get(signal);
    Approaches junction = approaches(signal);
    if (!given.phases().isEmpty()) {
      return given.with(Phasing.checked(given, junction, setup.leftHand(), false));
    }
    BitSet reachedFromConnection = drivableWays(connections, false);
    BitSet leadsToExit = drivableWays(exits, true);
    return given.with(
        Phasing.propose(
            junction,
            junction.movements().stream()
                .filter(
                    each ->
                        each.onFoot()
                            || connections.isEmpty()
                            || exits.isEmpty()
                            || (reachedFromConnection.get(
                                    District.back(junction.arm(each.fromDegrees())))
                                && leadsToExit.get(junction.arm(each.toDegrees()))))
                .toList(),
            setup.leftHand()));
  }

  /**
   * The ways that a vehicle can reach from the given junctions without a U-turn. With {@code
   * towards}, the ways from which a vehicle can reach those junctions.
   */
  private BitSet drivableWays(List<Integer> ends, boolean towards) {
    BitSet found = new BitSet();
    Deque<Integer> queue = new ArrayDeque<>();
    ends.forEach(junction -> queue.addAll(district.arms(junction)));
    while (!queue.isEmpty()) {
      int arm = queue.remove();
      int way = towards ? District.back(arm) : arm;
      if (district.lanesToday(way) > 0 && !found.get(way)) {
        found.set(way);
        district.arms(district.head(arm)).stream()
            .filter(next -> next != District.back(arm))
            .forEach(queue::add);
      }
    }
    return found;
  }
}
