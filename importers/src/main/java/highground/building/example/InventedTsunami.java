package highground.building.example;

import highground.building.inundation.DepthSeries;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The invented tsunami of Heron Bay. It crosses the bay, runs up the plain and the river, and
 * drains slowly. It only looks plausible, and is not a hydraulic model.
 */
final class InventedTsunami implements DepthSeries {
  private static final double HEIGHT_METRES = 8.5;
  private static final double LEVEL_LOSS_PER_METRE = 0.0021;
  private static final int ENTERS_SECONDS = 1_080;
  private static final double RISE_SECONDS = 100;

  /** When the wave front reaches a cell, and the water level that it brings. */
  private record Front(int cell, double seconds, double levelMetres) {}

  private final Landscape land;
  private final Front[] fronts = new Front[Landscape.GRID.cellCount()];

  InventedTsunami(Landscape land) {
    this.land = land;
    Grid grid = grid();
    PriorityQueue<Front> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(Front::seconds).thenComparingInt(Front::cell));
    for (int column = 0; column < grid.columns(); column++) {
      open.add(
          new Front(
              (grid.rows() - 1) * grid.columns() + column,
              ENTERS_SECONDS + column * 0.2,
              HEIGHT_METRES));
    }
    while (!open.isEmpty()) {
      Front front = open.remove();
      if (fronts[front.cell()] == null) {
        fronts[front.cell()] = front;
        spread(front, open);
      }
    }
  }

  private void spread(Front front, Queue<Front> open) {
    Point here = grid().centreOf(front.cell());
    for (int i = 0; i < 9; i++) {
      Point there =
          new Point(
              here.x() + (i % 3 - 1) * grid().cellWidth(),
              here.y() + Math.floorDiv(i, 3) * grid().cellHeight() - grid().cellHeight());
      int cell = grid().cellAt(there.x(), there.y());
      if (cell != Grid.OUTSIDE && fronts[cell] == null) {
        double ground = land.heightMetres(cell);
        double metres = here.distanceMetres(there);
        boolean atSea = land.inlandMetres(there) < 0;
        double level =
            front.levelMetres()
                - (atSea ? 0 : metres * LEVEL_LOSS_PER_METRE * (ground < 0 ? 0.9 : 1));
        if (level > Math.max(0, ground)) {
          double speed =
              atSea
                  ? Math.sqrt(9.81 * (2 - ground))
                  : (ground < 0 ? 1.5 : 1) * (0.5 + 0.9 * Math.sqrt(level - Math.max(0, ground)));
          open.add(new Front(cell, front.seconds() + metres / speed, level));
        }
      }
    }
  }

  @Override
  public String title() {
    return "Tsunami";
  }

  @Override
  public Grid grid() {
    return Landscape.GRID;
  }

  @Override
  public List<Integer> frameSeconds() {
    return IntStream.rangeClosed(0, 112).mapToObj(frame -> frame * 30).toList();
  }

  @Override
  public IntToDoubleFunction depthsMetres(int frame) {
    double seconds = frame * 30;
    return cell -> {
      Front front = fronts[cell];
      if (front == null || seconds <= front.seconds()) {
        return 0;
      }
      double since = seconds - front.seconds();
      double full = front.levelMetres() - Math.max(0, land.heightMetres(cell));
      return full
          * ValueNoise.smoothStep(0, RISE_SECONDS, since)
          * (1 - 0.45 * ValueNoise.smoothStep(500, 2200, since));
    };
  }
}
