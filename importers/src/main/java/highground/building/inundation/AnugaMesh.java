package highground.building.inundation;

import static java.util.Objects.requireNonNull;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.coordinates.Reprojection;
import highground.formats.netcdf.NetCdfFile;
import highground.formats.netcdf.Variable;
import highground.formats.raster.Placement;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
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
 * An ANUGA result: stage and elevation at the corners of triangles, read on a grid in the study's
 * system.
 */
final class AnugaMesh implements DepthSeries {
  private static final double MOST_CELLS = 4_000_000;
  private static final double FINEST_CELL_METRES = 1;
  private static final int NO_TRIANGLE = -1;

  private final Path file;
  private final NetCdfFile data;
  private final Variable stage;
  private final Variable elevation;
  private final int[] corners;
  private final SortedMap<Integer, Integer> timetable;
  private final List<Integer> seconds;
  private final Grid grid;

  // Per cell: its triangle, and the weights of that triangle's second and third corners
  private final int[] triangle;
  private final float[] second;
  private final float[] third;

  AnugaMesh(FloodSource flood, Placement placement) {
    file = flood.source().file();
    data = new NetCdfFile(file);
    stage = variable("stage");
    elevation = data.variable("elevation").orElseGet(() -> variable("z"));
    double[] x = data.all(variable("x"));
    double[] y = data.all(variable("y"));
    corners =
        Arrays.stream(data.all(variable("volumes"))).mapToInt(corner -> (int) corner).toArray();
    List<Double> times = Arrays.stream(data.all(variable("time"))).boxed().toList();
    if (corners.length == 0
        || corners.length % 3 != 0
        || y.length != x.length
        || !stage.shape().equals(List.of(times.size(), x.length))
        || !(elevation.shape().equals(stage.shape()) || elevation.shape().equals(List.of(x.length)))
        || Arrays.stream(corners).anyMatch(corner -> corner < 0 || corner >= x.length)) {
      throw SourceFiles.bad(
          file, "is damaged: its triangles, points and times do not fit together. Copy it again.");
    }
    timetable =
        Timetable.of(
            file, times, frame -> "step " + (frame + 1), flood.timing(), true, placement.notes());
    seconds = List.copyOf(timetable.keySet());
    List<Point> points =
        place(
            flood.source(),
            IntStream.range(0, x.length)
                .mapToObj(
                    i ->
                        new Point(
                            x[i] + data.number("xllcorner", 0), y[i] + data.number("yllcorner", 0)))
                .toList(),
            placement);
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

  private Variable variable(String name) {
    return data.variable(name)
        .orElseThrow(
            () ->
                SourceFiles.bad(
                    file,
                    "has no \""
                        + name
                        + "\". Let ANUGA store stage and elevation, and run it again."));
  }

  /**
   * ANUGA writes a false northing of the south wherever the mesh lies, so both halves of its zone
   * are tried.
   */
  private List<Point> place(Source source, List<Point> points, Placement placement) {
    int zone = (int) data.number("zone", -1);
    int code = (int) data.number("epsg", 0);
    List<CoordinateSystem> candidates =
        !source.system().isEmpty() || code > 0 || zone < 1 || zone > 60
            ? List.of(
                placement.systemOf(
                    source,
                    code > 0
                        ? CoordinateSystem.ofCode(code)
                        : CoordinateSystem.beside(file).orElse(null)))
            : List.of(
                CoordinateSystem.ofCode(32_700 + zone), CoordinateSystem.ofCode(32_600 + zone));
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

  /** The size of the smaller triangles in the area: a tenth are finer still. */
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
    double[] depths = data.at(stage, step);
    double[] ground =
        elevation.shape().size() == 1 ? data.all(elevation) : data.at(elevation, step);
    Arrays.setAll(depths, point -> depths[point] - ground[point]);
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
