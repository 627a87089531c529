package highground.optimisation.signals;

import highground.model.district.District;
import highground.model.district.Section;
import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.junction.Approaches;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where people walk in a zone: a pavement on each side of each road, footways, and crosswalks. They
 * meet at corners.
 */
final class Walkways {

  /**
   * One walkway, between two corners.
   *
   * @param crossedArm the road that it crosses, or {@link District#NONE}
   */
  record Walkway(
      String name,
      int from,
      int to,
      Polyline line,
      double lengthMetres,
      double widthMetres,
      int crossedArm) {}

  private final District district;

  /** For each arm, the corner on its right and on its left, as seen from the junction. */
  private final int[] right;

  private final int[] left;
  private final List<Walkway> all = new ArrayList<>();
  private int cornerCount;

  Walkways(Zone zone) {
    district = zone.district();
    right = new int[district.wayCount()];
    left = new int[district.wayCount()];
    IntStream.range(0, district.junctionCount())
        .forEach(junction -> numberCorners(junction, zone.exits().contains(junction)));
    for (int way = 0; way < district.wayCount(); way++) {
      Section section = district.sectionOf(way);
      if (section.isRoad() || way % 2 == 0) {
        all.add(
            new Walkway(
                section.name(),
                right[way],
                left[District.back(way)],
                section.isRoad()
                    ? Bearings.beside(district.line(way), kerbMetres(way))
                    : section.line(),
                section.lengthMetres(),
                section.widthMetres() / (section.isRoad() ? 2 : 1),
                District.NONE));
      }
      if (section.isRoad()
          && Approaches.hasCrosswalks(
              district, district.tail(way), zone.signals().contains(district.tail(way)))) {
        Point middle = district.line(way).pointAt(Math.min(section.lengthMetres() / 2, 10));
        double across = district.bearingDegrees(way) + 90;
        all.add(
            new Walkway(
                section.name(),
                left[way],
                right[way],
                Polyline.between(
                    Bearings.step(middle, across, -kerbMetres(way)),
                    Bearings.step(middle, across, kerbMetres(way))),
                Approaches.LANE_METRES * section.lanes(),
                Approaches.CROSSWALK_METRES,
                way));
      }
    }
  }

  private double kerbMetres(int way) {
    return Approaches.LANE_METRES * district.sectionOf(way).lanes() / 2 + 1.5;
  }

  /**
   * A corner reaches from one road round to the next. Nobody walks round the end of a road that
   * goes on outside.
   */
  private void numberCorners(int junction, boolean isExit) {
    List<Integer> arms = district.arms(junction);
    int first =
        arms.stream()
            .filter(arm -> district.sectionOf(arm).isRoad())
            .findFirst()
            .orElse(arms.get(0));
    int arm = first;
    do {
      left[arm] = cornerCount - 1;
      cornerCount += arm == first || district.sectionOf(arm).isRoad() ? 1 : 0;
      right[arm] = cornerCount - 1;
      arm = district.nextArm(arm);
    } while (arm != first);
    left[first] = isExit ? cornerCount++ : cornerCount - 1;
  }

  List<Walkway> all() {
    return Collections.unmodifiableList(all);
  }

  int cornerCount() {
    return cornerCount;
  }

  /** That of a junction on whose side a place lies. */
  int cornerTowards(int junction, Point place) {
    double degrees = Bearings.of(district.place(junction), place);
    return right[
        Collections.min(
            district.arms(junction),
            Comparator.comparingDouble(
                arm -> (degrees - district.bearingDegrees(arm) + 360) % 360))];
  }
}
