package highground.formats.mesh;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.netcdf.NetCdfFile;
import highground.formats.netcdf.Variable;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Point;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads an ANUGA result (.sww). This is a NetCDF file with the water level ("stage") and the ground
 * elevation at each node of a mesh.
 */
final class AnugaFile implements MeshResults {
  private static final String TRIANGLES = "volumes";

  /** A height or depth beyond this is a fill value. */
  private static final double NO_HEIGHT_METRES = 12_000;

  private final Path file;
  private final NetCdfFile netCdf;
  private final Variable stage;
  private final Variable elevation;
  private final double[] x;
  private final double[] y;
  private final int[] triangleNodes;
  private final List<Double> stepSeconds;

  static boolean isAnuga(Path file) {
    return NetCdfFile.isNetCdf(file) && new NetCdfFile(file).variable(TRIANGLES).isPresent();
  }

  AnugaFile(Path file) {
    this.file = file;
    netCdf = new NetCdfFile(file);
    stage = variable("stage");
    elevation = netCdf.variable("elevation").orElseGet(() -> variable("z"));
    x = netCdf.readAll(variable("x"));
    y = netCdf.readAll(variable("y"));
    triangleNodes =
        Arrays.stream(netCdf.readAll(variable(TRIANGLES))).mapToInt(node -> (int) node).toArray();
    stepSeconds = Arrays.stream(netCdf.readAll(variable("time"))).boxed().toList();
    if (triangleNodes.length == 0
        || triangleNodes.length % 3 != 0
        || y.length != x.length
        || !stage.shape().equals(List.of(stepSeconds.size(), x.length))
        || !(elevation.shape().equals(stage.shape()) || elevation.shape().equals(List.of(x.length)))
        || Arrays.stream(triangleNodes).anyMatch(node -> node < 0 || node >= x.length)) {
      throw SourceFiles.badInput(
          file, "is damaged: its triangles, points and times do not fit together. Copy it again.");
    }
  }

  private Variable variable(String name) {
    return netCdf
        .variable(name)
        .orElseThrow(
            () ->
                SourceFiles.badInput(
                    file,
                    "has no \""
                        + name
                        + "\". Let ANUGA store stage and elevation, and run it again."));
  }

  @Override
  public List<Point> nodes() {
    double originX = netCdf.number("xllcorner", 0);
    double originY = netCdf.number("yllcorner", 0);
    return IntStream.range(0, x.length)
        .mapToObj(node -> new Point(x[node] + originX, y[node] + originY))
        .toList();
  }

  @Override
  public int[] triangleNodes() {
    return triangleNodes;
  }

  @Override
  public List<Double> stepSeconds() {
    return stepSeconds;
  }

  /**
   * Times count from the attribute "starttime". If the first time is already that late, they may
   * include it, and the earlier reading is taken.
   */
  @Override
  public double startSeconds() {
    double start = netCdf.number("starttime", 0);
    return Double.isFinite(start)
            && !stepSeconds.isEmpty()
            && stepSeconds.get(0) < Math.abs(start)
            && stepSeconds.get(0) >= 0
        ? start
        : 0;
  }

  @Override
  public double[] nodeDepthsMetres(int step) {
    double[] depths = netCdf.readSlice(stage, step);
    double[] ground =
        elevation.shape().size() == 1
            ? netCdf.readAll(elevation)
            : netCdf.readSlice(elevation, step);
    Arrays.setAll(
        depths,
        node ->
            Math.abs(depths[node]) > NO_HEIGHT_METRES || Math.abs(ground[node]) > NO_HEIGHT_METRES
                ? Double.NaN
                : depths[node] - ground[node]);
    return depths;
  }

  /**
   * ANUGA writes the false northing of the southern hemisphere wherever the mesh lies. So a UTM
   * zone gives two candidates, south and north.
   */
  @Override
  public List<CoordinateSystem> candidateCoordinateSystems() {
    int zone = (int) netCdf.number("zone", -1);
    int epsgCode = (int) netCdf.number("epsg", 0);
    if (epsgCode > 0) {
      return List.of(CoordinateSystem.ofEpsgCode(epsgCode));
    }
    return zone < 1 || zone > 60
        ? CoordinateSystem.fromPrjFile(file).stream().toList()
        : List.of(
            CoordinateSystem.ofEpsgCode(32_700 + zone), CoordinateSystem.ofEpsgCode(32_600 + zone));
  }
}
