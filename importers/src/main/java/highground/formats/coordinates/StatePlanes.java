package highground.formats.coordinates;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.sis.measure.Units;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.crs.DefaultProjectedCRS;
import org.apache.sis.referencing.cs.CoordinateSystems;
import org.apache.sis.referencing.operation.DefaultConversion;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.cs.CartesianCS;
import org.opengis.referencing.operation.Conversion;
import org.opengis.util.FactoryException;

/** Finds the State Plane zones of the United States by their numbers. */
final class StatePlanes {
  static final double US_FOOT_METRES = 1200 / 3937.0;

  /** The FIPS numbers of Arc/Info's zones 3101, 3126, 3151 and so on. */
  private static final List<String> FIPS_ZONES =
      List.of(
          """
          101 102 201 202 203 301 302 401 402 403 404 405 406 407 501 502 503 600 700 903 901 902
          1001 1002 1101 1102 1103 1201 1202 1301 1302 1401 1402 1501 1502 1601 1602 1701 1702
          1801 1802 1900 2001 2002 2101 2102 2103 2201 2202 2203 2301 2302 2401 2402 2403 2501
          2502 2503 2601 2602 2701 2702 2703 2800 2900 3001 3002 3003 3101 3102 3103 3104 3200
          3301 3302 3401 3402 3501 3502 3601 3602 3701 3702 3800 3901 3902 4001 4002 4100 4201
          4202 4203 4204 4205 4301 4302 4303 4400 4501 4502 4601 4602 4701 4702 4801 4802 4803
          4901 4902 4903 4904 5101 5102 5103 5104 5105 5201 5200 5202 5200 5001 5002 5003 5004
          5005 5006 5007 5008 5009 5010 2111 2112 2113 1703\
          """
              .split("\\s+"));

  private StatePlanes() {}

  /** The FIPS number of one of Arc/Info's own zone numbers, or 0 if there is no such zone. */
  static int fipsZone(int arcInfoZone) {
    int index = (arcInfoZone - 3101) / 25;
    return arcInfoZone % 25 == 1 && arcInfoZone >= 3101 && index < FIPS_ZONES.size()
        ? Integer.parseInt(FIPS_ZONES.get(index))
        : 0;
  }

  /** A zone of 1927 or of 1983 as well-known text. */
  static Optional<String> ofFipsZone(int zone, boolean isOf1927, double metresPerUnit) {
    // EPSG numbers the projections after the FIPS zones. It has replaced a few of them since.
    int projection = 10_000 + zone + (isOf1927 ? 0 : 30);
    return EpsgDatabase.rows(
            "SELECT COORD_REF_SYS_CODE FROM EPSG.\"Coordinate Reference System\" WHERE"
                + " PROJECTION_CONV_CODE = ? ORDER BY DEPRECATED, ABS(BASE_CRS_CODE - 4268)",
            replacement(projection))
        .stream()
        .findFirst()
        .flatMap(row -> inUnit(Integer.parseInt(row.get(0)), metresPerUnit));
  }

  private static int replacement(int projection) {
    return EpsgDatabase.rows(
            "SELECT REPLACED_BY FROM EPSG.\"Deprecation\" WHERE OBJECT_CODE = ? AND"
                + " OBJECT_TABLE_NAME = 'Coordinate_Operation' AND REPLACED_BY IS NOT NULL",
            projection)
        .stream()
        .findFirst()
        .map(row -> Integer.parseInt(row.get(0)))
        .orElse(projection);
  }

  /** A projected EPSG system with another unit of length, as well-known text. */
  static Optional<String> inUnit(int epsgCode, double metresPerUnit) {
    try {
      if (!(EpsgDatabase.query(() -> CRS.forCode("EPSG:" + epsgCode))
          instanceof ProjectedCRS zone)) {
        return Optional.empty();
      }
      Conversion projection = zone.getConversionFromBase();
      Map<String, String> name = Map.of("name", zone.getName().getCode());
      return Optional.of(
          WellKnownText.of(
              new DefaultProjectedCRS(
                  name,
                  zone.getBaseCRS(),
                  new DefaultConversion(
                      name, projection.getMethod(), null, projection.getParameterValues()),
                  (CartesianCS)
                      CoordinateSystems.replaceLinearUnit(
                          zone.getCoordinateSystem(),
                          metresPerUnit == US_FOOT_METRES
                              ? Units.US_SURVEY_FOOT
                              : Units.METRE.multiply(metresPerUnit)))));
    } catch (FactoryException e) {
      return Optional.empty();
    }
  }
}
