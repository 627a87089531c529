package highground.formats.coordinates;

import java.math.BigDecimal;
import java.text.ParseException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.sis.io.wkt.Convention;
import org.apache.sis.io.wkt.WKTFormat;
import org.apache.sis.referencing.CRS;
import org.opengis.referencing.crs.CoordinateReferenceSystem;

/**
 * Reads and writes coordinate systems as well-known text (WKT). ESRI and GDAL write version 1 in
 * dialects of their own, which are first put into the words that Apache SIS expects.
 */
final class WellKnownText {
  static final String WGS84 = geographic("WGS_1984", 6_378_137, 298.257223563);

  private static final String NUMBER = "\\s*,\\s*([-+]?\\d*\\.?\\d+\\.?(?:[Ee][-+]?\\d+)?)\\s*";
  private static final Pattern PROJECTION = Pattern.compile("PROJECTION\\[\"([^\"]*)\"");
  private static final Pattern PARIS_IN_DEGREES =
      Pattern.compile("(?i)(PRIMEM\\[\"Paris\"\\s*,\\s*)2\\.337\\d*(?=.*UNIT\\[\"(?:grad|gon))");

  private WellKnownText() {}

  static CoordinateReferenceSystem parse(String text) throws ParseException {
    try {
      if (format().parseObject(inStandardWords(onSphereIfMollweide(text)))
              instanceof CoordinateReferenceSystem system
          && CRS.getHorizontalComponent(system) != null) {
        return system;
      }
    } catch (IllegalArgumentException e) {
      throw (ParseException) new ParseException(String.valueOf(e.getMessage()), 0).initCause(e);
    }
    throw new ParseException("it is not tied to the Earth", 0);
  }

  static String of(CoordinateReferenceSystem system) {
    WKTFormat format = format();
    format.setIndentation(WKTFormat.SINGLE_LINE);
    return format.format(system);
  }

  /** A system in degrees. An inverse flattening of 0 means a sphere. The shift is optional. */
  static String geographic(
      String datum, double radiusMetres, double inverseFlattening, double... toWgs84) {
    String shift =
        Arrays.stream(toWgs84).mapToObj(WellKnownText::plain).collect(Collectors.joining(","));
    return ("GEOGCS[\"GCS_%1$s\",DATUM[\"D_%1$s\",SPHEROID[\"%1$s\",%2$s,%3$s]%4$s],"
            + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]")
        .formatted(
            datum,
            plain(radiusMetres),
            plain(inverseFlattening),
            shift.isEmpty() ? "" : ",TOWGS84[" + shift + "]");
  }

  /** A projected system. Lengths among the parameters are in the system's own unit. */
  static String projected(
      String name,
      String geographic,
      String projection,
      Map<String, Double> parameters,
      double metresPerUnit) {
    StringBuilder text =
        new StringBuilder(
            "PROJCS[\"%s\",%s,PROJECTION[\"%s\"]".formatted(name, geographic, projection));
    new TreeMap<>(parameters)
        .forEach((key, value) -> text.append(",PARAMETER[\"%s\",%s]".formatted(key, plain(value))));
    String unit =
        metresPerUnit == 1
            ? "Meter"
            : Math.abs(metresPerUnit - 0.3048) < 1e-8
                ? "Foot"
                : Math.abs(metresPerUnit - 0.3048) < 1e-6 ? "US survey foot" : "Unit";
    return text.append(",UNIT[\"%s\",%s]]".formatted(unit, plain(metresPerUnit))).toString();
  }

  /** The parameters of a UTM zone, in metres. */
  static Map<String, Double> utmParameters(int zone, boolean isSouth) {
    return Map.of(
        "False_Easting", 500_000.0,
        "False_Northing", isSouth ? 10_000_000.0 : 0,
        "Central_Meridian", 6.0 * zone - 183,
        "Scale_Factor", 0.9996,
        "Latitude_Of_Origin", 0.0);
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).toPlainString();
  }

  private static WKTFormat format() {
    WKTFormat format = new WKTFormat(Locale.ROOT, TimeZone.getTimeZone("UTC"));
    // The "common units" convention would read State Plane false eastings as metres.
    format.setConvention(Convention.WKT1);
    return format;
  }

  /**
   * Mollweide has formulas for a sphere only. ESRI and GDAL give the sphere the radius of the
   * equator. Apache SIS would take a smaller one, and land up to 20 km off.
   */
  private static String onSphereIfMollweide(String text) {
    return text.matches("(?is).*(PROJECTION|METHOD)\\[\"(Mollweide|Robinson)\".*")
        ? text.replaceFirst(
            "((?:SPHEROID|ELLIPSOID|Ellipsoid)\\[\"[^\"]*\"\\s*,[^,]*,)[^,\\]]*", "$10")
        : text;
  }

  private static String inStandardWords(String given) {
    if (!given.matches("(?s)(PROJCS|GEOGCS|COMPD_CS).*")) {
      return given;
    }
    String text =
        given
            .replaceAll("\\R\\s*", "")
            // ESRI puts a vertical system after the horizontal one.
            .replaceFirst("\\]\\s*,\\s*VERTCS\\[.*", "]");
    // Both dialects give the meridian of Paris in degrees, even if all other angles are in grads.
    text = PARIS_IN_DEGREES.matcher(text).replaceFirst("$12.5969213");
    Matcher projection = PROJECTION.matcher(text);
    if (!projection.find()) {
      return text;
    }
    return switch (projection.group(1).toLowerCase(Locale.ROOT)) {
      case "lambert_conformal_conic" -> lambert(text);
      case "mercator" ->
          named(text, has(text, "Standard_Parallel_1") ? "Mercator_2SP" : "Mercator_1SP");
      // GDAL writes Web Mercator as a plain Mercator, and tells the truth in an extension.
      case "mercator_1sp" ->
          text.contains("+a=6378137 +b=6378137")
              ? named(without(text, "Scale_Factor"), "Popular Visualisation Pseudo Mercator")
              : text;
      // ESRI turns the axes of South Africa's systems round by a scale of -1.
      case "transverse_mercator" -> value(text, "Scale_Factor") == -1 ? southOriented(text) : text;
      case "transverse_mercator_south_orientated" -> southOriented(text);
      case "gauss_kruger" -> named(text, "Transverse_Mercator");
      case "double_stereographic" -> named(text, "Oblique_Stereographic");
      case "hotine_oblique_mercator_azimuth_natural_origin",
          "rectified_skew_orthomorphic_natural_origin" ->
          obliqueMercator(text, "A");
      case "hotine_oblique_mercator_azimuth_center", "rectified_skew_orthomorphic_center" ->
          obliqueMercator(text, "B");
      default -> text;
    };
  }

  /** ESRI has one name for the projections with one and with two standard parallels. */
  private static String lambert(String text) {
    double first = value(text, "Standard_Parallel_1");
    boolean hasOneParallel =
        !has(text, "Standard_Parallel_2") || value(text, "Standard_Parallel_2") == first;
    if (hasOneParallel && (Double.isNaN(first) || first == value(text, "Latitude_Of_Origin"))) {
      return named(without(text, "Standard_Parallel_[12]"), "Lambert_Conformal_Conic_1SP");
    }
    return value(text, "Scale_Factor") == 1 || !has(text, "Scale_Factor")
        ? named(without(text, "Scale_Factor"), "Lambert_Conformal_Conic_2SP")
        : text;
  }

  private static String southOriented(String text) {
    String scaled =
        parameter("Scale_Factor").matcher(text).replaceFirst(",PARAMETER[\"Scale_Factor\",1]");
    return named(
        text.contains("AXIS[")
            ? scaled
            : scaled.replaceFirst("\\]$", ",AXIS[\"Westing\",WEST],AXIS[\"Southing\",SOUTH]]"),
        "Transverse_Mercator_South_Orientated");
  }

  private static String obliqueMercator(String text, String variant) {
    return named(
        text.replaceFirst("(?i)XY_Plane_Rotation", "rectified_grid_angle"),
        "Hotine Oblique Mercator (variant " + variant + ")");
  }

  private static String named(String text, String projection) {
    return PROJECTION.matcher(text).replaceFirst("PROJECTION[\"" + projection + "\"");
  }

  private static Pattern parameter(String name) {
    return Pattern.compile("(?i),\\s*PARAMETER\\[\"" + name + "\"" + NUMBER + "\\]");
  }

  private static boolean has(String text, String name) {
    return parameter(name).matcher(text).find();
  }

  /** A parameter's value, or NaN if the text has no such parameter. */
  private static double value(String text, String name) {
    Matcher found = parameter(name).matcher(text);
    return found.find() ? Double.parseDouble(found.group(1)) : Double.NaN;
  }

  private static String without(String text, String name) {
    return parameter(name).matcher(text).replaceAll("");
  }
}
