package highground.model.access;

import highground.model.access.SegmentIndex.Crossing;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.util.List;

/** The sea, or lakes and wide rivers, as a map draws their shores. */
public final class MappedWater extends WaterBody {
  private static final double TOLERANCE_METRES = 5;

  /** A place further than this from every shore counts as land. */
  private static final double FARTHEST_SHORE_METRES = 30_000;

  private final SegmentIndex shores;

  /** Each shore has the land on its left. It need not be a closed ring. */
  public MappedWater(List<Polyline> shores) {
    this.shores = new SegmentIndex(shores);
  }

  @Override
  List<Crossing> shoreCrossings(Point from, Point to) {
    return shores.crossings(from, to);
  }

  @Override
  double toleranceMetres() {
    return TOLERANCE_METRES;
  }

  @Override
  public boolean covers(Point place) {
    return nearestShore(place, FARTHEST_SHORE_METRES)
        .filter(shore -> !shore.toTheRight())
        .isPresent();
  }
}
