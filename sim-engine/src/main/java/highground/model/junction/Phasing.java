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

/** Proposes a junction's phases from its geometry (section 4.1.5). */
public final class Phasing {
  private static final int CLEARANCE_SECONDS = 4;
  private static final double CLEARING_METRES_PER_SECOND = 1.2;

  private Phasing() {}

  /**
   * Opposite arms share a barrier, with the crosswalks beside them. Within it, movements that
   * conflict form a ring and take turns, so turning vehicles and walkers never go together.
   */
  public static List<Phase> propose(
      Approaches junction, List<Movement> movements, boolean leftHand) {
    List<Movement> left = new ArrayList<>(movements);
    List<Phase> phases = new ArrayList<>();
    int barrier = 1;
    for (List<Integer> axis : axes(junction.degrees())) {
      List<Movement> own =
          left.stream().filter(each -> each.onFoot() != axis.contains(each.fromDegrees())).toList();
      if (own.stream().anyMatch(each -> !each.onFoot())) {
        left.removeAll(own);
        phases.addAll(barrier(barrier++, own, junction, leftHand));
      }
    }
    if (!left.isEmpty()) {
      phases.addAll(barrier(barrier, left, junction, leftHand));
    }
    return phases;
  }

  private static List<List<Integer>> axes(List<Integer> degrees) {
    List<Integer> left = new ArrayList<>(degrees);
    List<List<Integer>> axes = new ArrayList<>();
    degrees.stream()
        .flatMap(from -> degrees.stream().filter(to -> to > from).map(to -> new Movement(from, to)))
        .filter(pair -> pair.goesStraight() || degrees.size() == 2)
        .sorted(Comparator.comparingDouble(pair -> Math.abs(pair.turnDegrees())))
        .map(pair -> List.of(pair.fromDegrees(), pair.toDegrees()))
        .forEachOrdered(
            pair -> {
              if (left.containsAll(pair)) {
                left.removeAll(pair);
                axes.add(pair);
              }
            });
    left.forEach(arm -> axes.add(List.of(arm)));
    return axes;
  }

  private static List<Phase> barrier(
      int number, List<Movement> movements, Approaches junction, boolean leftHand) {
    // Two streams into one road would halve each other, so a proposal keeps them apart too.
    BiPredicate<Movement, Movement> conflict =
        (one, other) ->
            one.crosses(other, leftHand)
                || (!one.equals(other) && one.toDegrees() == other.toDegrees());
    List<List<Movement>> rings = new ArrayList<>();
    List<Movement> free = new ArrayList<>();
    for (Movement movement : movements) {
      List<List<Movement>> met =
          rings.stream()
              .filter(ring -> ring.stream().anyMatch(other -> conflict.test(movement, other)))
              .toList();
      if (movements.stream().noneMatch(other -> conflict.test(movement, other))) {
        free.add(movement);
      } else {
        rings.removeAll(met);
        rings.add(Stream.concat(met.stream().flatMap(List::stream), Stream.of(movement)).toList());
      }
    }
    if (!free.isEmpty()) {
      rings.add(free);
    }
    List<Phase> phases = new ArrayList<>();
    for (int ring = 0; ring < rings.size(); ring++) {
      List<Movement> all =
          rings.get(ring).stream()
              .sorted(Comparator.comparing(Movement::onFoot).thenComparing(Movement::goesStraight))
              .toList();
      List<Movement> waiting = new ArrayList<>(all);
      while (!waiting.isEmpty()) {
        List<Movement> green = new ArrayList<>();
        for (Movement movement :
            Stream.concat(waiting.stream(), all.stream()).distinct().toList()) {
          if (green.stream().noneMatch(other -> conflict.test(movement, other))) {
            green.add(movement);
          }
        }
        waiting.removeAll(green);
        phases.add(phase(number, ring + 1, green, junction));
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

  /** What the last walker to set out needs. */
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

  /** Joins the phases of a ring that only keep turning vehicles from walkers. */
  public static List<Phase> conventional(List<Phase> separated, boolean leftHand) {
    List<Phase> joined = new ArrayList<>();
    for (Phase phase : separated) {
      Optional<Phase> twin =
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
      twin.ifPresentOrElse(
          other ->
              joined.set(
                  joined.indexOf(other),
                  new Phase(
                      phase.barrier(),
                      phase.ring(),
                      Stream.concat(other.movements().stream(), phase.movements().stream())
                          .distinct()
                          .toList(),
                      Math.max(phase.leastSeconds(), other.leastSeconds()),
                      Math.max(phase.mostSeconds(), other.mostSeconds()),
                      Math.max(phase.clearanceSeconds(), other.clearanceSeconds()))),
          () -> joined.add(phase));
    }
    return joined;
  }

  /** A user's phases at a junction. With {@code yielding}, vehicles may turn across walkers. */
  public static List<Phase> checked(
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
                                                        + junction.degrees()
                                                        + ". Have its phases proposed anew.")))
                            .toList()))
            .toList();
    for (int a = 0; a < phases.size(); a++) {
      for (int b = a; b < phases.size(); b++) {
        for (Movement one :
            a == b || phases.get(a).runsBeside(phases.get(b))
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
