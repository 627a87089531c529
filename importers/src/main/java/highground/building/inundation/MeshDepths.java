package highground.building.inundation;

import static java.util.Objects.requireNonNull;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.coordinates.Reprojection;
import highground.formats.mesh.MeshFormats;
import highground.formats.mesh.MeshResults;
import highground.formats.raster.Placement;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.study.Remedy;
import highground.model.validation.Ranges;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The depths of a mesh, in any format, sampled on a grid in the study's coordinate system. Each
 * cell's depth is interpolated linearly between the three nodes of its triangle.
 */
final class MeshDepths implements DepthSeries {
  private static final double MAX_CELLS = 4_000_000;
  private static final double FINEST_CELL_METRES = 1;
  private static final int NO_TRIANGLE = -1;

  private final Path file;
  private final MeshResults mesh;
  private final int[] triangleNodes;
  private final SortedMap<Integer, Integer> stepBySeconds;
  private final List<Integer> seconds;
  private final Grid grid;
  private final BitSet nodesWithoutDepth = new BitSet();

  // For each cell: its triangle, and the barycentric weights of that triangle's second and third
  // nodes
  private final int[] triangleOfCell;
  private final float[] secondNodeWeight;
  private final float[] thirdNodeWeight;

  MeshDepths(FloodSource flood, Placement placement) {
    file = flood.source().file();
    mesh = MeshFormats.open(file);
    triangleNodes = mesh.triangleNodes();
    stepBySeconds =
        FrameTimes.framesBySeconds(
            file,
            stepSeconds(flood.timing(), placement.notes()),
            frame -> "step " + (frame + 1),
            flood.timing(),
            true,
            placement.notes());
    seconds = List.copyOf(stepBySeconds.keySet());
    List<Point> nodes = reprojectNodes(flood.source(), mesh.nodes(), placement);
    Bounds area = boundsOf(nodes).intersection(placement.area());
    grid =
        Grid.covering(
            area, Math.max(FINEST_CELL_METRES, fineEdgeMetres(nodes, area) / 4), MAX_CELLS);
    triangleOfCell = new int[grid.cellCount()];
    secondNodeWeight = new float[triangleOfCell.length];
    thirdNodeWeight = new float[triangleOfCell.length];
    Arrays.fill(triangleOfCell, NO_TRIANGLE);
    for (int triangle = 0; triangle < triangleNodes.length / 3; triangle++) {
      rasterise(triangle, cornersOf(triangle, nodes));
    }
  }

  /**
   * The time of each step on the model's clock. A start that is a date says nothing of the warning.
   */
  private List<Double> stepSeconds(FloodTiming timing, Notes notes) {
    double start = mesh.startSeconds();
    if (start == 0) {
      return mesh.stepSeconds();
    }
    String text = file.getFileName() + ": its starttime is " + Ranges.plain(start) + " s";
    if (Math.abs(start) > FrameTimes.LATEST_START_SECONDS) {
      notes.info(text + ", which is a date. That moment is taken as time 0 (--flood-start).");
      return mesh.stepSeconds();
    }
    text += ", which is added to its times.";
    if (start + timing.startSeconds() > 0) {
      notes.warnOfSafety(
          text
              + " So no water comes in the first "
              + Ranges.plain(start + timing.startSeconds())
              + " s after the warning. If the file starts at the warning, shift its clock"
              + " (--flood-start "
              + Math.round(-start)
              + ").",
          List.of(),
          Remedy.of("flood-start", String.valueOf(Math.round(-start))));
    } else {
      notes.info(text);
    }
    return mesh.stepSeconds().stream().map(time -> time + start).toList();
  }

  /** Reprojects the nodes from the first candidate system in which they overlap the streets. */
  private List<Point> reprojectNodes(Source source, List<Point> nodes, Placement placement) {
    List<CoordinateSystem> declared = mesh.candidateCoordinateSystems();
    List<CoordinateSystem> candidates =
        declared.isEmpty() || !source.coordinateSystem().isEmpty()
            ? List.of(placement.systemOf(source, null))
            : declared;
    for (CoordinateSystem system : candidates) {
      Reprojection reprojection =
          Reprojection.of(
              file, system, placement.target(), boundsOf(nodes).centre(), placement.notes());
      List<Point> moved = nodes.stream().map(reprojection::apply).toList();
      if (boundsOf(moved).overlaps(placement.area())) {
        return moved;
      }
    }
    throw placement.noOverlapError(source, candidates.get(0));
  }

  private static Bounds boundsOf(List<Point> nodes) {
    return nodes.stream()
        .filter(point -> Double.isFinite(point.x() + point.y()))
        .reduce(Bounds.EMPTY, Bounds::including, Bounds::including);
  }

  private List<Point> cornersOf(int triangle, List<Point> nodes) {
    return List.of(
        nodes.get(triangleNodes[3 * triangle]),
        nodes.get(triangleNodes[3 * triangle + 1]),
        nodes.get(triangleNodes[3 * triangle + 2]));
  }

  /** The edge length of the small triangles in the area: the 10th percentile, and at most 20 m. */
  private double fineEdgeMetres(List<Point> nodes, Bounds area) {
    double[] edges =
        IntStream.range(0, triangleNodes.length / 3)
            .mapToObj(triangle -> cornersOf(triangle, nodes))
            .filter(corners -> area.contains(corners.get(0)))
            .mapToDouble(corners -> corners.get(0).distanceMetres(corners.get(1)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return edges.length == 0 ? 0 : Math.min(20, edges[edges.length / 10]);
  }

  /** Assigns a triangle to every cell whose centre lies inside it. */
  private void rasterise(int triangle, List<Point> corners) {
    Point a = corners.get(0);
    double bx = corners.get(1).x() - a.x();
    double by = corners.get(1).y() - a.y();
    double cx = corners.get(2).x() - a.x();
    double cy = corners.get(2).y() - a.y();
    double twiceArea = bx * cy - cx * by;
    Bounds box = boundsOf(corners).intersection(grid.bounds());
    for (int row = (int) ((grid.north() - box.north()) / grid.cellHeight());
        !box.isEmpty()
            && row < Math.min(grid.rows(), (grid.north() - box.south()) / grid.cellHeight());
        row++) {
      for (int column = (int) ((box.west() - grid.west()) / grid.cellWidth());
          column < Math.min(grid.columns(), (box.east() - grid.west()) / grid.cellWidth());
          column++) {
        int cell = row * grid.columns() + column;
        Point middle = grid.centreOf(cell);
        double weightB = ((middle.x() - a.x()) * cy - cx * (middle.y() - a.y())) / twiceArea;
        double weightC = (bx * (middle.y() - a.y()) - (middle.x() - a.x()) * by) / twiceArea;
        if (weightB > -1e-6 && weightC > -1e-6 && weightB + weightC < 1 + 1e-6) {
          triangleOfCell[cell] = triangle;
          secondNodeWeight[cell] = (float) weightB;
          thirdNodeWeight[cell] = (float) weightC;
        }
      }
    }
  }

  @Override
  public String title() {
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
    return triangleOfCell[cell] != NO_TRIANGLE;
  }

  @Override
  public boolean isMasked(int cell) {
    int first = 3 * triangleOfCell[cell];
    return first >= 0
        && (nodesWithoutDepth.get(triangleNodes[first])
            || nodesWithoutDepth.get(triangleNodes[first + 1])
            || nodesWithoutDepth.get(triangleNodes[first + 2]));
  }

  @Override
  public IntToDoubleFunction depthsMetres(int frame) {
    int step = requireNonNull(stepBySeconds.get(seconds.get(frame)));
    double[] depths = mesh.nodeDepthsMetres(step);
    IntStream.range(0, depths.length)
        .filter(node -> Double.isNaN(depths[node]))
        .forEach(nodesWithoutDepth::set);
    return cell -> {
      int first = 3 * triangleOfCell[cell];
      return first < 0
          ? Double.NaN
          : Math.max(
              0,
              depths[triangleNodes[first]] * (1 - secondNodeWeight[cell] - thirdNodeWeight[cell])
                  + depths[triangleNodes[first + 1]] * secondNodeWeight[cell]
                  + depths[triangleNodes[first + 2]] * thirdNodeWeight[cell]);
    };
  }
}
