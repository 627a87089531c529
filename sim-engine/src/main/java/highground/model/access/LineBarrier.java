package highground.model.access;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.util.List;

/** Lines that nobody crosses from either side: walls, motorways, and the middle of rivers. */
public final class LineBarrier implements Barrier {
  /** A place or a street that is drawn on the line may be on either side of it. */
  private static final double ON_LINE_METRES = 0.5;

  private final SegmentIndex lines;
  private final boolean water;

  private LineBarrier(List<Polyline> lines, boolean water) {
    this.lines = new SegmentIndex(lines);
    this.water = water;
  }

  public static LineBarrier ofWalls(List<Polyline> walls) {
    return new LineBarrier(walls, false);
  }

  public static LineBarrier ofRivers(List<Polyline> centreLines) {
    return new LineBarrier(centreLines, true);
  }

  @Override
  public boolean separates(Point place, Point street) {
    double lastMetres = place.distanceMetres(street) - ON_LINE_METRES;
    return lines.crossings(place, street).stream()
        .anyMatch(crossing -> crossing.metres() > ON_LINE_METRES && crossing.metres() < lastMetres);
  }

  @Override
  public boolean isWater() {
    return water;
  }
}
