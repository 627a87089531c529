package highground.formats.coordinates;

import highground.model.geometry.Point;
import org.apache.sis.measure.Units;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.operation.matrix.Matrix3;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.opengis.parameter.ParameterValue;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.cs.AxisDirection;
import org.opengis.referencing.cs.CoordinateSystemAxis;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.NoninvertibleTransformException;
import org.opengis.referencing.operation.TransformException;

/**
 * The step between a system's coordinates and degrees from Greenwich on its own datum. Taking this
 * step apart from the datum shift spares a slow search of the EPSG database for the projection.
 *
 * @param centralLongitude the middle of the 360 degrees that the system's coordinates cover
 */
record Projection(
    GeographicCRS base,
    MathTransform toDegrees,
    MathTransform fromDegrees,
    double centralLongitude) {

  static Projection of(CoordinateReferenceSystem system) throws NoninvertibleTransformException {
    if (!(system instanceof ProjectedCRS projected)) {
      MathTransform toDegrees = inDegrees((GeographicCRS) system);
      return new Projection((GeographicCRS) system, toDegrees, toDegrees.inverse(), 0);
    }
    GeographicCRS base = projected.getBaseCRS();
    MathTransform fromDegrees =
        MathTransforms.concatenate(
            inDegrees(base).inverse(), projected.getConversionFromBase().getMathTransform());
    double centralLongitude =
        projected.getConversionFromBase().getParameterValues().values().stream()
            .filter(
                parameter ->
                    parameter
                        .getDescriptor()
                        .getName()
                        .getCode()
                        .matches("(?i)longitude.of.*|central.meridian"))
            .mapToDouble(parameter -> ((ParameterValue<?>) parameter).doubleValue(Units.DEGREE))
            .findFirst()
            .orElse(0);
    return new Projection(
        base,
        fromDegrees.inverse(),
        fromDegrees,
        centralLongitude + CRS.getGreenwichLongitude(base));
  }

  /** Converts a geographic system's own order, unit and prime meridian. */
  static MathTransform inDegrees(GeographicCRS system) {
    Matrix3 matrix = new Matrix3(0, 0, CRS.getGreenwichLongitude(system), 0, 0, 0, 0, 0, 1);
    for (int column = 0; column < 2; column++) {
      CoordinateSystemAxis axis = system.getCoordinateSystem().getAxis(column);
      AxisDirection direction = axis.getDirection();
      double degrees =
          Units.ensureAngular(axis.getUnit()).getConverterTo(Units.DEGREE).convert(1.0);
      matrix.setElement(
          direction.equals(AxisDirection.NORTH) ? 1 : 0,
          column,
          direction.equals(AxisDirection.WEST) ? -degrees : degrees);
    }
    return MathTransforms.linear(matrix);
  }

  /** The same meridian, counted to lie within 180 degrees of another. */
  static double longitudeNear(double longitude, double other) {
    return longitude - 360 * Math.rint((longitude - other) / 360);
  }

  /** A place that the transform cannot express becomes NaN. */
  static Point apply(MathTransform transform, Point place) {
    double[] xy = {place.x(), place.y()};
    try {
      transform.transform(xy, 0, xy, 0, 1);
      return new Point(xy[0], xy[1]);
    } catch (TransformException e) {
      return new Point(Double.NaN, Double.NaN);
    }
  }
}
