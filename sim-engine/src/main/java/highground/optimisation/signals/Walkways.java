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
 * The pedestrian network of a zone (Zhang 2012, section 4.1.3): a pavement on each side of each
 * road, the footways, and the crosswalks. Its nodes are the corners of the junctions.
 */
final class Walkways {

  /**
   * One pavement, footway or crosswalk, from one corner to another.
   *
   * @param crossedArm the road that a crosswalk crosses; {@link District#NONE} for other walkways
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

  /** For each arm, the corner on its right, as seen from the junction. */
  private final int[] rightCorner;

  /** For each arm, the corner on its left. */
  private final int[] leftCorner;

  private final List<Walkway> all = new ArrayList<>();
  private int cornerCount;

  Walkways(SignalZone zone) {
    district = zone.district();
    rightCorner = new int[district.wayCount()];
    leftCorner = new int[district.wayCount()];
    IntStream.range(0, district.junctionCount())
        .forEach(junction -> numberCorners(junction, zone.exitJunctions().contains(junction)));
    for (int way = 0; way < district.wayCount(); way++) {
      Section section = district.sectionOf(way);
      if (district.isWalkable(way) && (section.isRoad() || way % 2 == 0)) {
        all.add(
            new Walkway(
                section.name(),
                rightCorner[way],
                leftCorner[District.opposite(way)],
                section.isRoad()
                    ? Bearings.offsetLine(district.line(way), kerbMetres(way))
                    : section.line(),
                section.lengthMetres(),
                section.widthMetres() / (section.isRoad() ? 2 : 1),
                District.NONE));
      }
      if (section.isRoad()
          && Approaches.hasCrosswalks(
              district, district.tail(way), zone.signalJunctions().contains(district.tail(way)))) {
        Point middle = district.line(way).pointAt(Math.min(section.lengthMetres() / 2, 10));
        double across = district.bearingDegrees(way) + 90;
        all.add(
            new Walkway(
                section.name(),
                leftCorner[way],
                rightCorner[way],
                Polyline.between(
                    Bearings.pointAtBearing(middle, across, -kerbMetres(way)),
                    Bearings.pointAtBearing(middle, across, kerbMetres(way))),
                Approaches.LANE_WIDTH_METRES * section.lanes(),
                Approaches.CROSSWALK_WIDTH_METRES,
                way));
      }
    }
  }

  private double kerbMetres(int way) {
    return Approaches.LANE_WIDTH_METRES * district.sectionOf(way).lanes() / 2 + 1.5;
  }

  /**
   * Numbers the corners of a junction. A corner reaches from one road clockwise to the next road.
   * At an exit the road continues outside the zone, so its two sides get separate corners and
   * nobody walks round its end.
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
      leftCorner[arm] = cornerCount - 1;
      cornerCount += arm == first || district.sectionOf(arm).isRoad() ? 1 : 0;
      rightCorner[arm] = cornerCount - 1;
      arm = district.nextArm(arm);
    } while (arm != first);
    leftCorner[first] = isExit ? cornerCount++ : cornerCount - 1;
  }

  List<Walkway> all() {
    return Collections.unmodifiableList(all);
  }

  int cornerCount() {
    return cornerCount;
  }

  /** The corner of a junction that faces a place. */
  int cornerTowards(int junction, Point place) {
    double degrees = Bearings.of(district.place(junction), place);
    return rightCorner[
        Collections.min(
            district.arms(junction),
            Comparator.comparingDouble(
                arm -> (degrees - district.bearingDegrees(arm) + 360) % 360))];
  }
}
