package highground.model.junction;

import highground.model.traffic.Movement;
import highground.model.traffic.Phase;
import highground.model.traffic.Signal;
import highground.model.validation.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * The rules for the phases of a ring-and-barrier signal (Zhang 2012, section 4.1.5). This class
 * proposes phases from a junction's geometry, and checks the phases that a user gives.
 */
public final class Phasing {
  private static final int CLEARANCE_SECONDS = 4;
  private static final double CLEARING_METRES_PER_SECOND = 1.2;

  private Phasing() {}

  /**
   * Proposes phases for the given movements. Two opposite arms share a barrier with the crosswalks
   * that run parallel to them. Within a barrier, conflicting movements form a ring and take turns.
   * So turning vehicles never have green together with the walkers whom they cross.
   */
  public static List<Phase> propose(
      Approaches junction, List<Movement> movements, boolean leftHand) {
    List<Movement> unassigned = new ArrayList<>(movements);
    List<Phase> phases = new ArrayList<>();
    int barrier = 1;
    for (List<Integer> axis : axes(junction.armBearings())) {
      List<Movement> ofAxis =
          unassigned.stream()
              .filter(each -> each.onFoot() != axis.contains(each.fromDegrees()))
              .toList();
      if (ofAxis.stream().anyMatch(each -> !each.onFoot())) {
        unassigned.removeAll(ofAxis);
        phases.addAll(phasesOfBarrier(barrier++, ofAxis, junction, leftHand));
      }
    }
    if (!unassigned.isEmpty()) {
      phases.addAll(phasesOfBarrier(barrier, unassigned, junction, leftHand));
    }
    return phases;
  }

  /** Pairs opposite arms, the straightest pair first. An arm without an opposite stays alone. */
  private static List<List<Integer>> axes(List<Integer> degrees) {
    List<Integer> unpaired = new ArrayList<>(degrees);
    List<List<Integer>> axes = new ArrayList<>();
    degrees.stream()
        .flatMap(from -> degrees.stream().filter(to -> to > from).map(to -> new Movement(from, to)))
        .filter(pair -> pair.goesStraight() || degrees.size() == 2)
        .sorted(Comparator.comparingDouble(pair -> Math.abs(pair.turnDegrees())))
        .map(pair -> List.of(pair.fromDegrees(), pair.toDegrees()))
        .forEachOrdered(
            pair -> {
              if (unpaired.containsAll(pair)) {
                unpaired.removeAll(pair);
                axes.add(pair);
              }
            });
    unpaired.forEach(arm -> axes.add(List.of(arm)));
    return axes;
  }

  private static List<Phase> phasesOfBarrier(
      int barrier, List<Movement> movements, Approaches junction, boolean leftHand) {
    // Two streams into the same road would each get half of its capacity. So a proposal treats them
    // as a conflict too.
    BiPredicate<Movement, Movement> conflict =
        (one, other) ->
            one.crosses(other, leftHand)
                || (!one.equals(other) && one.toDegrees() == other.toDegrees());
    List<List<Movement>> rings = new ArrayList<>();
    List<Movement> unopposed = new ArrayList<>();
    for (Movement movement : movements) {
      List<List<Movement>> conflictingRings =
          rings.stream()
              .filter(ring -> ring.stream().anyMatch(other -> conflict.test(movement, other)))
              .toList();
      if (movements.stream().noneMatch(other -> conflict.test(movement, other))) {
        unopposed.add(movement);
      } else {
        rings.removeAll(conflictingRings);
        rings.add(
            Stream.concat(conflictingRings.stream().flatMap(List::stream), Stream.of(movement))
                .toList());
      }
    }
    if (!unopposed.isEmpty()) {
      rings.add(unopposed);
    }
    List<Phase> phases = new ArrayList<>();
    for (int ring = 0; ring < rings.size(); ring++) {
      List<Movement> ofRing =
          rings.get(ring).stream()
              .sorted(Comparator.comparing(Movement::onFoot).thenComparing(Movement::goesStraight))
              .toList();
      List<Movement> waiting = new ArrayList<>(ofRing);
      while (!waiting.isEmpty()) {
        List<Movement> green = new ArrayList<>();
        for (Movement movement :
            Stream.concat(waiting.stream(), ofRing.stream()).distinct().toList()) {
          if (green.stream().noneMatch(other -> conflict.test(movement, other))) {
            green.add(movement);
          }
        }
        waiting.removeAll(green);
        phases.add(phase(barrier, ring + 1, green, junction));
      }
    }
    return phases;
  }

  private static Phase phase(int barrier, int ring, List<Movement> green, Approaches junction) {
    return new Phase(
        barrier,
        ring,
        green,
        green.stream().anyMatch(Movement::goesStraight) ? 10 : 5,
        90,
        Math.max(CLEARANCE_SECONDS, crossingSeconds(green, junction)));
  }

  /**
   * The time that a walker who starts at the end of the green needs for the longest crosswalk among
   * these movements.
   */
  public static int crossingSeconds(List<Movement> green, Approaches junction) {
    return (int)
        Math.ceil(
            green.stream()
                    .filter(Movement::onFoot)
                    .mapToDouble(each -> junction.widthMetres(each.fromDegrees()))
                    .max()
                    .orElse(0)
                / CLEARING_METRES_PER_SECOND);
  }

  /**
   * Turns separated phases into conventional phases. Two phases of a ring are joined if their only
   * conflicts are between turning vehicles and walkers.
   */
  public static List<Phase> conventional(List<Phase> separated, boolean leftHand) {
    List<Phase> joined = new ArrayList<>();
    for (Phase phase : separated) {
      Optional<Phase> partner =
          joined.stream()
              .filter(
                  other -> {
                    List<Boolean> yields =
                        phase.movements().stream()
                            .flatMap(
                                one ->
                                    other.movements().stream()
                                        .filter(each -> one.crosses(each, leftHand))
                                        .map(one::turnsAcross))
                            .toList();
                    return other.barrier() == phase.barrier()
                        && other.ring() == phase.ring()
                        && !yields.isEmpty()
                        && !yields.contains(false);
                  })
              .reduce((earlier, later) -> later);
      partner.ifPresentOrElse(
          other ->
              joined.set(
                  joined.indexOf(other),
                  new Phase(
                      phase.barrier(),
                      phase.ring(),
                      Stream.concat(other.movements().stream(), phase.movements().stream())
                          .distinct()
                          .toList(),
                      Math.max(phase.minGreenSeconds(), other.minGreenSeconds()),
                      Math.max(phase.maxGreenSeconds(), other.maxGreenSeconds()),
                      Math.max(phase.clearanceSeconds(), other.clearanceSeconds()))),
          () -> joined.add(phase));
    }
    return joined;
  }

  /**
   * The user's phases, with their bearings matched to the junction's arms. Refuses phases that give
   * green to crossing movements. With {@code yielding}, turning vehicles may cross walkers.
   */
  public static List<Phase> validatedPhases(
      Signal signal, Approaches junction, boolean leftHand, boolean yielding) {
    List<Phase> phases =
        signal.phases().stream()
            .map(
                phase ->
                    phase.with(
                        phase.movements().stream()
                            .map(
                                each ->
                                    junction
                                        .match(each)
                                        .orElseThrow(
                                            () ->
                                                new BadInputException(
                                                    signal.name()
                                                        + " has a phase for the roads at "
                                                        + each.fromDegrees()
                                                        + "° and "
                                                        + each.toDegrees()
                                                        + "°, but its open roads lie at "
                                                        + junction.armBearings()
                                                        + ". Have its phases proposed anew.")))
                            .toList()))
            .toList();
    for (int a = 0; a < phases.size(); a++) {
      for (int b = a; b < phases.size(); b++) {
        for (Movement one :
            a == b || phases.get(a).isConcurrentWith(phases.get(b))
                ? phases.get(a).movements()
                : List.<Movement>of()) {
          if (phases.get(b).movements().stream()
              .anyMatch(
                  other -> one.crosses(other, leftHand) && !(yielding && one.turnsAcross(other)))) {
            throw new BadInputException(
                signal.name()
                    + ": "
                    + (a == b
                        ? "phase " + (a + 1) + " gives"
                        : "phases "
                            + (a + 1)
                            + " and "
                            + (b + 1)
                            + ", which run side by side, give")
                    + " green to movements that cross where traffic keeps "
                    + (leftHand ? "left" : "right")
                    + "; one is "
                    + (one.onFoot() ? "the crosswalk at " : "from " + one.fromDegrees() + "° to ")
                    + one.toDegrees()
                    + "°. Put them into different phases of one ring,"
                    + " or into different barriers.");
          }
        }
      }
    }
    return phases;
  }
}
