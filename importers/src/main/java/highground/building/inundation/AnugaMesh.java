package highground.building.inundation;

import static java.util.Objects.requireNonNull;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.coordinates.Reprojection;
import highground.formats.mesh.MeshFormats;
import highground.formats.mesh.MeshResults;
import highground.formats.raster.Placement;
import highground.formats.source.Source;
import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The depths of a mesh, in any format, sampled on a grid in the study's coordinate system. Each
 * cell's depth is interpolated linearly between the three nodes of its triangle.
 */
final class AnugaMesh implements DepthSeries {
  private static final double MOST_CELLS = 4_000_000;
  private static final double FINEST_CELL_METRES = 1;
  private static final int NO_TRIANGLE = -1;

  private final Path file;
  private final MeshResults mesh;
  private final int[] corners;
  private final SortedMap<Integer, Integer> timetable;
  private final List<Integer> seconds;
  private final Grid grid;

  // For each cell: its triangle, and the barycentric weights of that triangle's second and third
  // nodes
  private final int[] triangle;
  private final float[] second;
  private final float[] third;

  AnugaMesh(FloodSource flood, Placement placement) {
    file = flood.source().file();
    mesh = MeshFormats.open(file);
    corners = mesh.triangleNodes();
    timetable =
        Timetable.of(
            file,
            mesh.stepSeconds(),
            frame -> "step " + (frame + 1),
            flood.timing(),
            true,
            placement.notes());
    seconds = List.copyOf(timetable.keySet());
    List<Point> points = place(flood.source(), mesh.nodes(), placement);
    Bounds area = boundsOf(points).within(placement.area());
    grid =
        Grid.over(area, Math.max(FINEST_CELL_METRES, fineEdgeMetres(points, area) / 4), MOST_CELLS);
    triangle = new int[grid.cellCount()];
    second = new float[triangle.length];
    third = new float[triangle.length];
    Arrays.fill(triangle, NO_TRIANGLE);
    for (int each = 0; each < corners.length / 3; each++) {
      lay(each, cornersOf(each, points));
    }
  }

  /** Reprojects the nodes from the first candidate system in which they overlap the streets. */
  private List<Point> place(Source source, List<Point> points, Placement placement) {
    List<CoordinateSystem> declared = mesh.candidateCoordinateSystems();
    List<CoordinateSystem> candidates =
        declared.isEmpty() || !source.system().isEmpty()
            ? List.of(placement.systemOf(source, null))
            : declared;
    for (CoordinateSystem system : candidates) {
      Reprojection reprojection =
          Reprojection.of(
              file, system, placement.target(), boundsOf(points).centre(), placement.notes());
      List<Point> moved = points.stream().map(reprojection::apply).toList();
      if (boundsOf(moved).overlaps(placement.area())) {
        return moved;
      }
    }
    throw placement.apart(source, candidates.get(0));
  }

  private static Bounds boundsOf(List<Point> points) {
    return points.stream()
        .filter(point -> Double.isFinite(point.x() + point.y()))
        .reduce(Bounds.EMPTY, Bounds::including, Bounds::including);
  }

  private List<Point> cornersOf(int each, List<Point> points) {
    return List.of(
        points.get(corners[3 * each]),
        points.get(corners[3 * each + 1]),
        points.get(corners[3 * each + 2]));
  }

  /** The edge length of the small triangles in the area: the 10th percentile, and at most 20 m. */
  private double fineEdgeMetres(List<Point> points, Bounds area) {
    double[] edges =
        IntStream.range(0, corners.length / 3)
            .mapToObj(each -> cornersOf(each, points))
            .filter(three -> area.contains(three.get(0)))
            .mapToDouble(three -> three.get(0).distanceMetres(three.get(1)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return edges.length == 0 ? 0 : Math.min(20, edges[edges.length / 10]);
  }

  /** Assigns a triangle to every cell whose centre lies inside it. */
  private void lay(int each, List<Point> three) {
    Point a = three.get(0);
    double bx = three.get(1).x() - a.x();
    double by = three.get(1).y() - a.y();
    double cx = three.get(2).x() - a.x();
    double cy = three.get(2).y() - a.y();
    double twiceArea = bx * cy - cx * by;
    Bounds box = boundsOf(three).within(grid.bounds());
    for (int row = (int) ((grid.north() - box.north()) / grid.cellHeight());
        !box.isEmpty()
            && row < Math.min(grid.rows(), (grid.north() - box.south()) / grid.cellHeight());
        row++) {
      for (int column = (int) ((box.west() - grid.west()) / grid.cellWidth());
          column < Math.min(grid.columns(), (box.east() - grid.west()) / grid.cellWidth());
          column++) {
        int cell = row * grid.columns() + column;
        Point middle = grid.centreOf(cell);
        double towardsB = ((middle.x() - a.x()) * cy - cx * (middle.y() - a.y())) / twiceArea;
        double towardsC = (bx * (middle.y() - a.y()) - (middle.x() - a.x()) * by) / twiceArea;
        if (towardsB > -1e-6 && towardsC > -1e-6 && towardsB + towardsC < 1 + 1e-6) {
          triangle[cell] = each;
          second[cell] = (float) towardsB;
          third[cell] = (float) towardsC;
        }
      }
    }
  }

  @Override
  public String source() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public List<Integer> frameSeconds() {
    return seconds;
  }

  @Override
  public boolean covers(int cell) {
    return triangle[cell] != NO_TRIANGLE;
  }

  @Override
  public IntToDoubleFunction frame(int frame) {
    int step = requireNonNull(timetable.get(seconds.get(frame)));
    double[] depths = mesh.nodeDepthsMetres(step);
    return cell -> {
      int first = 3 * triangle[cell];
      return first < 0
          ? Double.NaN
          : Math.max(
              0,
              depths[corners[first]] * (1 - second[cell] - third[cell])
                  + depths[corners[first + 1]] * second[cell]
                  + depths[corners[first + 2]] * third[cell]);
    };
  }
}
