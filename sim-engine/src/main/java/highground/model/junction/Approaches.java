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

/** The roads of one junction, by which its movements are named. */
public final class Approaches {
  public static final double LANE_METRES = 3.25;
  public static final double CROSSWALK_METRES = 3;

  /** After a new import, an arm is the same if it has turned less than this. */
  private static final double SAME_DEGREES = 20;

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

  /** Where roads meet, where a footway leads across one, and at a signal. */
  public static boolean hasCrosswalks(District district, int junction, boolean signalled) {
    long roads =
        district.arms(junction).stream().filter(arm -> district.sectionOf(arm).isRoad()).count();
    return roads > 1 && (signalled || roads > 2 || district.arms(junction).size() - roads > 1);
  }

  /** From a way that comes in to one that leaves. */
  public Movement turn(int from, int to) {
    return new Movement(degreesOf(District.back(from)), degreesOf(to));
  }

  /** Clockwise. */
  public List<Integer> degrees() {
    return List.copyOf(armAt.keySet());
  }

  public int arm(int degrees) {
    return requireNonNull(armAt.get(degrees));
  }

  public int degreesOf(int arm) {
    return degrees().get(List.copyOf(armAt.values()).indexOf(arm));
  }

  public double widthMetres(int degrees) {
    return LANE_METRES * district.sectionOf(arm(degrees)).lanes();
  }

  /** Every crosswalk, and every turn that today's directions allow. */
  public List<Movement> movements() {
    return degrees().stream()
        .flatMap(from -> degrees().stream().map(to -> new Movement(from, to)))
        .filter(
            each ->
                each.onFoot()
                    || (district.lanesToday(District.back(arm(each.fromDegrees()))) > 0
                        && district.lanesToday(arm(each.toDegrees())) > 0))
        .toList();
  }

  /** A saved movement with this junction's bearings; empty if it has no such roads. */
  public Optional<Movement> match(Movement saved) {
    return nearest(saved.fromDegrees())
        .flatMap(from -> nearest(saved.toDegrees()).map(to -> new Movement(from, to)));
  }

  private Optional<Integer> nearest(int saved) {
    ToDoubleFunction<Integer> off = degrees -> Math.abs(Bearings.turn(degrees, saved));
    return degrees().stream()
        .min(Comparator.comparingDouble(off))
        .filter(degrees -> off.applyAsDouble(degrees) <= SAME_DEGREES);
  }
}
