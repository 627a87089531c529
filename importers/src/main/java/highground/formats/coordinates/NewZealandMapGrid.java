package highground.formats.coordinates;

import highground.model.geometry.Point;
import java.util.Map;
import org.apache.sis.measure.Units;
import org.apache.sis.parameter.ParameterBuilder;
import org.apache.sis.referencing.operation.DefaultOperationMethod;
import org.apache.sis.referencing.operation.transform.AbstractMathTransform2D;
import org.apache.sis.referencing.operation.transform.MathTransformProvider;
import org.apache.sis.util.ComparisonMode;
import org.jspecify.annotations.Nullable;
import org.opengis.parameter.ParameterDescriptor;
import org.opengis.parameter.ParameterDescriptorGroup;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.MathTransform2D;
import org.opengis.referencing.operation.Matrix;

/**
 * The projection of New Zealand's maps until 2010 (EPSG:27200), which Apache SIS lacks. SIS finds
 * this class as a service. The projection is a complex polynomial with fixed constants, so the
 * parameters in a file are not used.
 */
public final class NewZealandMapGrid extends DefaultOperationMethod
    implements MathTransformProvider {
  private static final long serialVersionUID = 1;

  private static final double RADIUS_METRES = 6_378_388;
  private static final double ORIGIN_LONGITUDE = 173;
  private static final double ORIGIN_LATITUDE = -41;
  private static final double ORIGIN_EASTING = 2_510_000;
  private static final double ORIGIN_NORTHING = 6_023_150;

  /** The first series counts latitude in units of 100,000 arc seconds. */
  private static final double UNITS_PER_DEGREE = 0.036;

  /** From latitude to isometric latitude. All series start with the first power. */
  private static final double[] ISOMETRIC = {
    0.6399175073, -0.1358797613, 0.063294409, -0.02526853, 0.0117879,
    -0.0055161, 0.0026906, -0.001333, 0.00067, -0.00034
  };

  private static final double[] GRID_REAL = {
    0.7557853228, 0.249204646, -0.001541739, -0.10162907, -0.26623489, -0.6870983
  };
  private static final double[] GRID_IMAGINARY = {
    0, 0.003371507, 0.041058560, 0.01727609, -0.36249218, -1.1651967
  };

  public NewZealandMapGrid() {
    super(Map.of(NAME_KEY, "New Zealand Map Grid"), parameters());
  }

  private static ParameterDescriptorGroup parameters() {
    ParameterBuilder builder = new ParameterBuilder();
    ParameterDescriptor<?>[] parameters = {
      builder
          .addName("Latitude of natural origin")
          .addName("Latitude_Of_Origin")
          .create(ORIGIN_LATITUDE, Units.DEGREE),
      builder
          .addName("Longitude of natural origin")
          .addName("Longitude_Of_Origin")
          .addName("Central_Meridian")
          .create(ORIGIN_LONGITUDE, Units.DEGREE),
      builder.addName("False easting").create(ORIGIN_EASTING, Units.METRE),
      builder.addName("False northing").create(ORIGIN_NORTHING, Units.METRE)
    };
    return builder.addName("New Zealand Map Grid").createGroupForMapProjection(parameters);
  }

  @Override
  public MathTransform createMathTransform(Context context) {
    return new Step(true);
  }

  private static Point toGrid(Point degrees) {
    double latitude = (degrees.y() - ORIGIN_LATITUDE) * UNITS_PER_DEGREE;
    double north = 0;
    for (int i = ISOMETRIC.length - 1; i >= 0; i--) {
      north = (north + ISOMETRIC[i]) * latitude;
    }
    double east = Math.toRadians(degrees.x() - ORIGIN_LONGITUDE);
    double real = 0;
    double imaginary = 0;
    for (int i = GRID_REAL.length - 1; i >= 0; i--) {
      double a = real + GRID_REAL[i];
      double b = imaginary + GRID_IMAGINARY[i];
      real = a * north - b * east;
      imaginary = a * east + b * north;
    }
    return new Point(
        ORIGIN_EASTING + RADIUS_METRES * imaginary, ORIGIN_NORTHING + RADIUS_METRES * real);
  }

  /** Corrects a guess until it projects onto the place. Far from New Zealand that gives NaN. */
  private static Point toDegrees(Point place) {
    Point degrees = new Point(ORIGIN_LONGITUDE, ORIGIN_LATITUDE);
    for (int round = 0; round < 60; round++) {
      Point reached = toGrid(degrees);
      if (reached.distanceMetres(place) < 1e-6) {
        return degrees;
      }
      double east = (place.x() - reached.x()) / Math.cos(Math.toRadians(degrees.y()));
      degrees =
          new Point(
              degrees.x() + Math.toDegrees(east / RADIUS_METRES),
              degrees.y() + Math.toDegrees((place.y() - reached.y()) / RADIUS_METRES));
    }
    return new Point(Double.NaN, Double.NaN);
  }

  /** One direction of the projection. */
  private static final class Step extends AbstractMathTransform2D {
    private final boolean isToGrid;

    Step(boolean isToGrid) {
      this.isToGrid = isToGrid;
    }

    @Override
    public @Nullable Matrix transform(
        double[] from, int fromIndex, double @Nullable [] to, int toIndex, boolean derive) {
      Point given = new Point(from[fromIndex], from[fromIndex + 1]);
      Point result = isToGrid ? toGrid(given) : toDegrees(given);
      if (to != null) {
        to[toIndex] = result.x();
        to[toIndex + 1] = result.y();
      }
      return null;
    }

    @Override
    public MathTransform2D inverse() {
      return new Step(!isToGrid);
    }

    @Override
    protected int computeHashCode() {
      return Boolean.hashCode(isToGrid);
    }

    @Override
    public boolean equals(Object other, ComparisonMode mode) {
      return other instanceof Step step && step.isToGrid == isToGrid;
    }
  }
}
