package highground.optimisation.signals;

import highground.model.district.District;
import highground.model.district.DistrictExtractor;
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
public record SignalZone(
    SignalSetup setup,
    Study study,
    District district,
    List<Integer> venueJunctions,
    List<Integer> connectionJunctions,
    List<Integer> exitJunctions,
    List<Integer> signalJunctions) {
  public static SignalZone of(Study imported, Scenario scenario, SignalSetup setup) {
    List<DistrictExtractor.Mark> marks = new ArrayList<>();
    setup
        .venues()
        .forEach(
            venue ->
                marks.add(
                    new DistrictExtractor.Mark(
                        venue.name(), venue.place(), DistrictExtractor.SnapTarget.STREET)));
    setup
        .connections()
        .forEach(
            each ->
                marks.add(
                    new DistrictExtractor.Mark(
                        each.name(), each.place(), DistrictExtractor.SnapTarget.ROAD)));
    IntStream.range(0, setup.exits().size())
        .forEach(
            i ->
                marks.add(
                    new DistrictExtractor.Mark(
                        "Exit " + (i + 1),
                        setup.exits().get(i),
                        DistrictExtractor.SnapTarget.EXIT)));
    setup
        .signals()
        .forEach(
            signal ->
                marks.add(
                    new DistrictExtractor.Mark(
                        signal.name(), signal.place(), DistrictExtractor.SnapTarget.JUNCTION)));
    DistrictExtractor survey =
        new DistrictExtractor(
            EditedStudy.applyAllOrRefuse(imported, scenario),
            scenario.situation(),
            setup.outline(),
            marks);
    District district = survey.district(link -> true, survey.markJunctions());
    Iterator<Integer> pins = survey.markJunctions().stream().map(district::junctionOf).iterator();
    Function<List<?>, List<Integer>> next = kind -> kind.stream().map(mark -> pins.next()).toList();
    SignalZone zone =
        new SignalZone(
            setup,
            survey.study(),
            district,
            next.apply(setup.venues()),
            next.apply(setup.connections()),
            next.apply(setup.exits()),
            next.apply(setup.signals()));
    for (int i = 0; i < zone.signalJunctions.size(); i++) {
      if (zone.signalJunctions.indexOf(zone.signalJunctions.get(i)) < i
          || zone.exitJunctions.contains(zone.signalJunctions.get(i))) {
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
  SignalZone with(SignalSetup other) {
    return new SignalZone(
        other,
        study,
        district,
        venueJunctions,
        connectionJunctions,
        exitJunctions,
        signalJunctions);
  }

  public Approaches approaches(int signal) {
    return new Approaches(district, signalJunctions.get(signal));
  }

  /**
   * A signal with its phases. The user's phases are checked. If there are none, phases are proposed
   * for the crosswalks, and for the turns that lie between a connection and an exit.
   */
  public Signal signalWithPhases(int signal) {
    Signal given = setup.signals().get(signal);
    Approaches junction = approaches(signal);
    if (!given.phases().isEmpty()) {
      return given.with(Phasing.validatedPhases(given, junction, setup.leftHandTraffic(), false));
    }
    BitSet reachedFromConnection = drivableWays(connectionJunctions, false);
    BitSet leadsToExit = drivableWays(exitJunctions, true);
    return given.with(
        Phasing.propose(
            junction,
            junction.movements().stream()
                .filter(
                    each ->
                        each.onFoot()
                            || connectionJunctions.isEmpty()
                            || exitJunctions.isEmpty()
                            || (reachedFromConnection.get(
                                    District.opposite(junction.arm(each.fromDegrees())))
                                && leadsToExit.get(junction.arm(each.toDegrees()))))
                .toList(),
            setup.leftHandTraffic()));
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
      int way = towards ? District.opposite(arm) : arm;
      if (district.lanesToday(way) > 0 && !found.get(way)) {
        found.set(way);
        district.arms(district.head(arm)).stream()
            .filter(next -> next != District.opposite(arm))
            .forEach(queue::add);
      }
    }
    return found;
  }
}
