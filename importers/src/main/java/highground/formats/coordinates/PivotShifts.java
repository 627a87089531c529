package highground.formats.coordinates;

import java.text.ParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.sis.referencing.IdentifiedObjects;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.datum.Ellipsoid;

/**
 * Datum shifts that rotate about a point in their country (Molodensky-Badekas), as those of Korea
 * and Costa Rica do. Apache SIS cannot apply them. They are rewritten to rotate about the centre of
 * the Earth, which gives the same result.
 */
final class PivotShifts {
  private static final double RADIANS_PER_ARC_SECOND = Math.PI / 648_000;

  // EPSG's codes of the parameters, each for x, y and z.
  private static final List<Integer> TRANSLATION = List.of(8605, 8606, 8607);
  private static final List<Integer> ROTATION = List.of(8608, 8609, 8610);
  private static final List<Integer> PIVOT = List.of(8617, 8618, 8667);
  private static final int SCALE = 8611;

  private static final String MICRORADIANS = "9109";

  /** This method turns the axes. The other one turns the points, which is the opposite way. */
  private static final String COORDINATE_FRAME = "9636";

  private PivotShifts() {}

  /** A copy of an EPSG system that carries its shift to WGS 84 itself. */
  static Optional<GeographicCRS> withOwnShift(GeographicCRS system) {
    return EpsgDatabase.rows(
            "SELECT COORD_OP_CODE, COORD_OP_METHOD_CODE FROM EPSG.\"Coordinate_Operation\" WHERE"
                + " SOURCE_CRS_CODE = ? AND TARGET_CRS_CODE = 4326 AND COORD_OP_METHOD_CODE IN"
                + " (9636, 1063) AND NOT DEPRECATED ORDER BY COORD_OP_ACCURACY",
            Integer.parseInt(IdentifiedObjects.getIdentifier(system, null).getCode()))
        .stream()
        .findFirst()
        .map(
            row ->
                withShift(
                    system,
                    aboutCentre(
                        Integer.parseInt(row.get(0)), row.get(1).equals(COORDINATE_FRAME))));
  }

  /** The seven parameters of TOWGS84: metres, arc seconds and parts per million. */
  private static double[] aboutCentre(int operation, boolean turnsAxes) {
    Map<Integer, Double> values = new HashMap<>();
    for (List<String> row :
        EpsgDatabase.rows(
            "SELECT PARAMETER_CODE, PARAMETER_VALUE, UOM_CODE FROM EPSG.\"Coordinate_Operation"
                + " Parameter Value\" WHERE COORD_OP_CODE = ?",
            operation)) {
      values.put(
          Integer.parseInt(row.get(0)),
          Double.parseDouble(row.get(1))
              * (row.get(2).equals(MICRORADIANS) ? 1e-6 / RADIANS_PER_ARC_SECOND : 1));
    }
    double[] shift = new double[7];
    double[] pivot = PIVOT.stream().mapToDouble(code -> values.getOrDefault(code, 0.0)).toArray();
    shift[6] = values.getOrDefault(SCALE, 0.0);
    for (int axis = 0; axis < 3; axis++) {
      shift[3 + axis] = values.getOrDefault(ROTATION.get(axis), 0.0) * (turnsAxes ? -1 : 1);
    }
    for (int axis = 0; axis < 3; axis++) {
      int next = (axis + 1) % 3;
      int last = (axis + 2) % 3;
      double turned = shift[3 + next] * pivot[last] - shift[3 + last] * pivot[next];
      shift[axis] =
          values.getOrDefault(TRANSLATION.get(axis), 0.0)
              - shift[6] * 1e-6 * pivot[axis]
              - turned * RADIANS_PER_ARC_SECOND;
    }
    return shift;
  }

  private static GeographicCRS withShift(GeographicCRS system, double[] shift) {
    Ellipsoid ellipsoid = DatumOrEnsemble.getEllipsoid(system).orElseThrow();
    try {
      return (GeographicCRS)
          WellKnownText.parse(
              WellKnownText.geographic(
                  "Shifted",
                  Datums.radiusMetres(ellipsoid),
                  ellipsoid.getInverseFlattening(),
                  shift));
    } catch (ParseException e) {
      throw new IllegalStateException(e);
    }
  }
}
