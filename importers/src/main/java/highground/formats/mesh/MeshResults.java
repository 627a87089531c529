package highground.formats.mesh;

import highground.formats.coordinates.CoordinateSystem;
import highground.model.geometry.Point;
import java.util.List;

/**
 * The results of a flood model on a mesh of triangles, whatever file they come from. A format
 * implements this interface, and the rest of the import is shared. Time steps are read one at a
 * time, so that a long flood fits in memory.
 */
public interface MeshResults {
  /** The nodes of the mesh, in the file's own coordinates. */
  List<Point> nodes();

  /** Three indices into {@link #nodes} for each triangle. There is at least one triangle. */
  int[] triangleNodes();

  /** The time of each step, on the file's own clock. */
  List<Double> stepSeconds();

  /** The model time at which the file's clock reads 0. It is later for a run that was continued. */
  default double startSeconds() {
    return 0;
  }

  /**
   * Reads the water depth at each node for one time step. A dry node has 0, or a negative depth if
   * the water level is below the ground. An unknown depth is NaN.
   */
  double[] nodeDepthsMetres(int step);

  /**
   * The coordinate systems that the file may be in. The import takes the first system in which the
   * mesh overlaps the streets. The list is empty if the file names no system.
   */
  List<CoordinateSystem> candidateCoordinateSystems();
}
