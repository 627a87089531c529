package highground.formats.coordinates;

import java.util.Map;
import java.util.Optional;

/**
 * The systems with codes of ESRI's own that are common in coastal data. The EPSG database does not
 * hold them.
 */
final class EsriCodes {
  /** All EPSG codes are below this number. */
  static final int FIRST = 32_768;

  private static final Map<Integer, String> WORLD_PROJECTIONS =
      Map.of(
          54_004, "Mercator",
          54_008, "Sinusoidal",
          54_009, "Mollweide",
          54_034, "Cylindrical_Equal_Area");

  private EsriCodes() {}

  /** The system as an EPSG code or as well-known text. */
  static Optional<String> definition(int code) {
    if (code == 102_100 || code == 102_113 || code == 900_913) {
      return Optional.of("EPSG:3857");
    }
    // The State Plane zones in feet follow the order of EPSG's zones in metres.
    if (code >= 102_629 && code <= 102_758) {
      int inMetres = code < 102_700 ? code - 102_600 + 26_900 : code - 102_700 + 32_100;
      return StatePlanes.inUnit(inMetres, StatePlanes.US_FOOT_METRES);
    }
    return Optional.ofNullable(WORLD_PROJECTIONS.get(code))
        .map(
            projection ->
                WellKnownText.projected(
                    "World_" + projection,
                    WellKnownText.WGS84,
                    projection,
                    Map.of("False_Easting", 0.0, "False_Northing", 0.0, "Central_Meridian", 0.0),
                    1));
  }
}
