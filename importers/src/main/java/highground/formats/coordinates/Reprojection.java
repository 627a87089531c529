package highground.formats.coordinates;

import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Point;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.jspecify.annotations.Nullable;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.NoninvertibleTransformException;
import org.opengis.util.FactoryException;

/**
 * Transforms coordinates from one coordinate system to another, usually from a file's to the
 * study's. Longitudes may run from 0 to 360, or across the antimeridian.
 */
public final class Reprojection {
  private static final Reprojection IDENTITY = new Reprojection(null, null);

  /**
   * One direction of the transform.
   *
   * @param toDegrees gives degrees on the datum of the result
   * @param centralLongitude the longitudes are brought to within 180 degrees of this one
   */
  private record Steps(MathTransform toDegrees, double centralLongitude, MathTransform project) {
    Point apply(Point place) {
      Point degrees = Projection.apply(toDegrees, place);
      return Projection.apply(
          project, new Point(Projection.longitudeNear(degrees.x(), centralLongitude), degrees.y()));
    }
  }

  private final @Nullable Steps forward;
  private final @Nullable Steps backward;

  private Reprojection(@Nullable Steps forward, @Nullable Steps backward) {
    this.forward = forward;
    this.backward = backward;
  }

  /**
   * Finds the transform. Datum shifts differ by region, so {@code near} gives a place in the file's
   * own coordinates. The inverse gives longitudes within 180 degrees of that place, so that they
   * are counted as the file counts them.
   */
  public static Reprojection of(
      Path file, CoordinateSystem from, CoordinateSystem to, Point near, Notes notes) {
    if (from.equals(to)) {
      return IDENTITY;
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
    Projection source = from.projection();
    Projection target = to.projection();
    Point degrees = Projection.apply(source.toDegrees(), near);
    try {
      DatumShift shift = DatumShift.between(source.base(), target.base(), degrees);
      warnIfInexact(file, from, to, shift, notes);
      Steps forward =
          new Steps(
              MathTransforms.concatenate(source.toDegrees(), shift.transform()),
              target.centralLongitude(),
              target.fromDegrees());
      Steps backward =
          new Steps(
              MathTransforms.concatenate(target.toDegrees(), shift.transform().inverse()),
              from.isInDegrees() ? degrees.x() : source.centralLongitude(),
              source.fromDegrees());
      return MathTransforms.concatenate(forward.toDegrees(), forward.project()).isIdentity()
              || (!from.isInDegrees() && movesNothing(forward, near))
          ? IDENTITY
          : new Reprojection(forward, backward);
    } catch (FactoryException | NoninvertibleTransformException e) {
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

  /** Two texts of one projection may differ in the last digits of their parameters. */
  private static boolean movesNothing(Steps steps, Point near) {
    return Stream.of(near, new Point(near.x() + 1e4, near.y()), new Point(near.x(), near.y() + 1e4))
        .allMatch(place -> steps.apply(place).distanceMetres(place) < 1e-5);
  }

  private static void warnIfInexact(
      Path file, CoordinateSystem from, CoordinateSystem to, DatumShift shift, Notes notes) {
    if (shift.accuracyMetres() > DatumShift.MAX_ACCURACY_METRES) {
      notes.warnOfSafety(
          file.getFileName()
              + ": no exact shift from "
              + from
              + " to "
              + to
              + " is known, so it may lie "
              + (shift.isKnown() ? Notes.distance(shift.accuracyMetres()) : "some hundred metres")
              + " off. Check it on the map. Name its system by an EPSG code (--crs-of), or"
              + " reproject it in your GIS.",
          List.of());
    }
  }

  public boolean isIdentity() {
    return forward == null;
  }

  public Reprojection inverse() {
    return new Reprojection(backward, forward);
  }

  /** A place that the other system cannot express becomes NaN. */
  public Point apply(Point place) {
    return forward == null ? place : forward.apply(place);
  }
}
