package highground.formats.coordinates;

import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Point;
import java.nio.file.Path;
import org.apache.sis.metadata.iso.extent.DefaultGeographicBoundingBox;
import org.apache.sis.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.operation.CoordinateOperation;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/**
 * Transforms coordinates from one coordinate system to another, usually from a file's to the
 * study's.
 */
public final class Reprojection {
  /** Apache SIS reports an accuracy of kilometres when it had to leave out a datum shift. */
  private static final double MAX_ACCURACY_METRES = 30;

  private final @Nullable MathTransform transform;

  private Reprojection(@Nullable MathTransform transform) {
    this.transform = transform;
  }

  /**
   * Finds the transform. Datum shifts differ by region, so {@code near} gives a place in the file's
   * own coordinates.
   */
  public static Reprojection of(
      Path file, CoordinateSystem from, CoordinateSystem to, Point near, Notes notes) {
    if (from.equals(to)) {
      return new Reprojection(null);
    }
    if (from.isLocal() || to.isLocal()) {
      throw SourceFiles.badInput(
          file,
          "is in "
              + from
              + " coordinates, but the streets are in "
              + to
              + " ones, and the two cannot be matched. Give the real system of the files that name"
              + " none (--crs).");
    }
    Point degrees = from.inDegrees(near);
    try {
      DefaultGeographicBoundingBox region =
          Math.abs(degrees.y()) <= 90 && Math.abs(degrees.x()) <= 180
              ? new DefaultGeographicBoundingBox(
                  degrees.x() - 1e-3, degrees.x() + 1e-3, degrees.y() - 1e-3, degrees.y() + 1e-3)
              : null;
      CoordinateReferenceSystem source = from.withEpsgDatum();
      CoordinateReferenceSystem target = to.withEpsgDatum();
      CoordinateOperation operation =
          EpsgDatabase.query(() -> CRS.findOperation(source, target, region));
      if (CRS.getLinearAccuracy(operation) > MAX_ACCURACY_METRES) {
        notes.warn(
            file.getFileName()
                + ": no exact shift from "
                + from
                + " to "
                + to
                + " is known, so it may lie some hundred metres off. Check it on the map, or"
                + " reproject it in your GIS.");
      }
      return new Reprojection(
          operation.getMathTransform().isIdentity() ? null : operation.getMathTransform());
    } catch (FactoryException e) {
      throw SourceFiles.badInput(
          file,
          "cannot be carried from "
              + from
              + " to "
              + to
              + " ("
              + e.getMessage()
              + "). Reproject it in your GIS.");
    }
  }

  public boolean isIdentity() {
    return transform == null;
  }

  public Reprojection inverse() {
    try {
      return transform == null ? this : new Reprojection(transform.inverse());
    } catch (TransformException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A place that the other system cannot express becomes NaN. */
  public Point apply(Point place) {
    if (transform == null) {
      return place;
    }
    double[] xy = {place.x(), place.y()};
    try {
      transform.transform(xy, 0, xy, 0, 1);
      return new Point(xy[0], xy[1]);
    } catch (TransformException e) {
      return new Point(Double.NaN, Double.NaN);
    }
  }
}
