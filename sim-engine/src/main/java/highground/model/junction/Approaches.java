package highground.model.junction;

import static java.util.Objects.requireNonNull;

import highground.model.district.District;
import highground.model.geometry.Bearings;
import highground.model.traffic.Movement;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * The roads that meet at one junction. Each road is an <em>arm</em>, and is identified by its
 * bearing in whole degrees. A {@link Movement} names its arms by these bearings, so a saved
 * movement still fits when the streets are imported again.
 */
public final class Approaches {
  public static final double LANE_WIDTH_METRES = 3.25;
  public static final double CROSSWALK_WIDTH_METRES = 3;

  /** A saved bearing matches an arm whose bearing differs by at most this much. */
  private static final double MATCH_TOLERANCE_DEGREES = 20;

  private final District district;
  private final TreeMap<Integer, Integer> armAt = new TreeMap<>();

  public Approaches(District district, int junction) {
    this.district = district;
    for (int arm : district.arms(junction)) {
      if (district.sectionOf(arm).isRoad()) {
        armAt.put(
            Math.max(
                (int) Math.round(district.bearingDegrees(arm)),
                armAt.isEmpty() ? 0 : armAt.lastKey() + 1),
            arm);
      }
    }
  }

  /**
   * True if a junction has crosswalks. It needs at least two roads, and also a signal, a third
   * road, or two footways.
   */
  public static boolean hasCrosswalks(District district, int junction, boolean signalled) {
    long roads =
        district.arms(junction).stream().filter(arm -> district.sectionOf(arm).isRoad()).count();
    return roads > 1 && (signalled || roads > 2 || district.arms(junction).size() - roads > 1);
  }

  /** The movement from a way that enters the junction to a way that leaves it. */
  public Movement turn(int from, int to) {
    return new Movement(bearingOf(District.opposite(from)), bearingOf(to));
  }

  /** The bearings of the arms, clockwise from north. */
  public List<Integer> armBearings() {
    return List.copyOf(armAt.keySet());
  }

  public int arm(int degrees) {
    return requireNonNull(armAt.get(degrees));
  }

  public int bearingOf(int arm) {
    return armBearings().get(List.copyOf(armAt.values()).indexOf(arm));
  }

  public double widthMetres(int degrees) {
    return LANE_WIDTH_METRES * district.sectionOf(arm(degrees)).lanes();
  }

  /** Every crosswalk, and every turn that the streets' present directions allow. */
  public List<Movement> movements() {
    return armBearings().stream()
        .flatMap(from -> armBearings().stream().map(to -> new Movement(from, to)))
        .filter(
            each ->
                each.onFoot()
                    || (district.lanesToday(District.opposite(arm(each.fromDegrees()))) > 0
                        && district.lanesToday(arm(each.toDegrees())) > 0))
        .toList();
  }

  /**
   * A saved movement, with its bearings replaced by those of this junction's arms. Empty if either
   * bearing matches no arm.
   */
  public Optional<Movement> match(Movement saved) {
    return nearestArmDegrees(saved.fromDegrees())
        .flatMap(from -> nearestArmDegrees(saved.toDegrees()).map(to -> new Movement(from, to)));
  }

  private Optional<Integer> nearestArmDegrees(int savedDegrees) {
    ToDoubleFunction<Integer> difference =
        degrees -> Math.abs(Bearings.turnDegrees(degrees, savedDegrees));
    return armBearings().stream()
        .min(Comparator.comparingDouble(difference))
        .filter(degrees -> difference.applyAsDouble(degrees) <= MATCH_TOLERANCE_DEGREES);
  }
}
