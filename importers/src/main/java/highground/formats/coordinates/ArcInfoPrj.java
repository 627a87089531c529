package highground.formats.coordinates;

import java.text.ParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.opengis.referencing.datum.Ellipsoid;

/**
 * Translates a .prj file of Arc/Info. Such a file has a keyword and a value on each line, and then
 * the projection's parameters in a fixed order.
 */
final class ArcInfoPrj {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final String EASTING = "False_Easting";
  private static final String NORTHING = "False_Northing";
  private static final String CONIC =
      "Standard_Parallel_1 Standard_Parallel_2 Central_Meridian Latitude_Of_Origin";

  /**
   * Each projection's name in well-known text, and its parameters. The false easting and northing
   * follow them in the file.
   */
  private static final Map<String, String> PROJECTIONS =
      Map.of(
          "ALBERS", "Albers " + CONIC,
          "LAMBERT", "Lambert_Conformal_Conic " + CONIC,
          "TRANSVERSE", "Transverse_Mercator Scale_Factor Central_Meridian Latitude_Of_Origin",
          "MERCATOR", "Mercator Central_Meridian Standard_Parallel_1",
          "POLYCONIC", "Polyconic Central_Meridian Latitude_Of_Origin",
          "LAMBERT_AZIMUTHAL",
              "Lambert_Azimuthal_Equal_Area Radius Central_Meridian Latitude_Of_Origin");

  /** Arc/Info also names datums by the three letters of the US mapping agency, and a region. */
  private static final Map<String, String> DATUM_LETTERS =
      Map.of(
          "WGE", "WGS84",
          "NAR", "NAD83",
          "HPGN", "NAD83",
          "NAS", "NAD27",
          "EUR", "ED50",
          "TOY", "Tokyo",
          "PRP", "PSAD56",
          "SAN", "SAD69",
          "OGB", "OSGB36",
          "GEO", "NZGD49");

  /** The equatorial radius in metres, and the inverse flattening. */
  private static final Map<String, List<Double>> SPHEROIDS =
      Map.of(
          "WGS(19)?84", List.of(6_378_137.0, 298.257223563),
          "GRS(19)?80", List.of(6_378_137.0, 298.257222101),
          "WGS(19)?72", List.of(6_378_135.0, 298.26),
          "CLARKE1866", List.of(6_378_206.4, 294.9786982),
          "CLARKE1880", List.of(6_378_249.145, 293.465),
          "INT(ERNATIONAL)?19(09|24)", List.of(6_378_388.0, 297.0),
          "BESSEL", List.of(6_377_397.155, 299.1528128),
          "AIRY", List.of(6_377_563.396, 299.3249646),
          "KRASS?OVSKY|KRASSOWSKY", List.of(6_378_245.0, 298.3),
          "SPHERE", List.of(6_370_997.0, 0.0));

  private final Map<String, String> keywords = new HashMap<>();
  private final List<Double> parameters = new ArrayList<>();

  private ArcInfoPrj(String text) {
    for (String line : text.toUpperCase(Locale.ROOT).lines().toList()) {
      List<String> words = SPACES.splitAsStream(line.replaceFirst("/\\*.*", "").strip()).toList();
      if (words.isEmpty() || words.get(0).isEmpty()) {
        continue;
      }
      if (Character.isLetter(words.get(0).charAt(0))) {
        keywords.put(words.get(0), words.size() > 1 ? words.get(1) : "");
      } else {
        // An angle is given in degrees, minutes and seconds.
        double size = 0;
        for (int i = 0; i < words.size(); i++) {
          size += Math.abs(Double.parseDouble(words.get(i))) / Math.pow(60, i);
        }
        parameters.add(words.get(0).startsWith("-") ? -size : size);
      }
    }
  }

  static boolean isArcInfo(String text) {
    return text.matches("(?ims)(.*^)?\\s*Projection[ \\t]+\\w.*");
  }

  /** The system as an EPSG code or as well-known text. */
  static String definition(String text) throws ParseException {
    try {
      return new ArcInfoPrj(text).definition();
    } catch (NumberFormatException e) {
      throw problem("a number in it is damaged");
    }
  }

  private String definition() throws ParseException {
    String projection = word("PROJECTION");
    return switch (projection) {
      case "GEOGRAPHIC" -> {
        if (!word("UNITS").matches("|DD|DEGREES?") || isShifted()) {
          throw problem("its coordinates are not plain degrees");
        }
        yield datum().equals("WGS84") ? "EPSG:4326" : geographic();
      }
      case "UTM" -> utm();
      case "STATEPLANE" -> statePlane();
      case "GREATBRITAIN_GRID", "GREATBRITIAN_GRID" -> "EPSG:27700";
      case "NEWZEALAND_GRID" -> "EPSG:27200";
      default -> withParameters(projection);
    };
  }

  private String utm() throws ParseException {
    int zone = (int) number("ZONE");
    boolean isSouth = zone < 0;
    if (zone == 0 && parameters.size() >= 2) {
      // The parameters are a place in the zone.
      zone = (int) ((parameters.get(0) + 186) / 6);
      isSouth = parameters.get(1) < 0;
    }
    zone = Math.abs(zone);
    if (zone < 1 || zone > 60) {
      throw problem("it names no UTM zone");
    }
    if (Math.abs(number("YSHIFT")) == 10_000_000) {
      isSouth = true;
      keywords.remove("YSHIFT");
    }
    return datum().equals("WGS84") && metresPerUnit() == 1 && !isShifted()
        ? "EPSG:" + ((isSouth ? 32_700 : 32_600) + zone)
        : projected(
            "UTM_Zone_" + zone + (isSouth ? "S" : "N"),
            geographic(),
            "Transverse_Mercator",
            WellKnownText.utmParameters(zone, isSouth));
  }

  private String statePlane() throws ParseException {
    int zone =
        keywords.containsKey("FIPSZONE")
            ? (int) number("FIPSZONE")
            : StatePlanes.fipsZone((int) number("ZONE"));
    if (isShifted()) {
      throw problem("its State Plane zone is shifted");
    }
    boolean isOf1927 =
        datum().equals("NAD27") || (datum().isEmpty() && word("SPHEROID").equals("CLARKE1866"));
    return StatePlanes.ofFipsZone(zone, isOf1927, metresPerUnit())
        .orElseThrow(() -> problem("its State Plane zone is not known"));
  }

  private String withParameters(String projection) throws ParseException {
    String form = PROJECTIONS.get(projection);
    if (form == null) {
      throw problem("the projection " + projection + " is not known");
    }
    List<String> names = SPACES.splitAsStream(form + " " + EASTING + " " + NORTHING).toList();
    if (parameters.size() != names.size() - 1) {
      throw problem(projection + " needs " + (names.size() - 1) + " parameters");
    }
    Map<String, Double> values = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      values.put(names.get(i + 1), parameters.get(i));
    }
    Double radiusMetres = values.remove("Radius");
    return projected(
        names.get(0),
        radiusMetres == null || !datum().isEmpty()
            ? geographic()
            : WellKnownText.geographic("Sphere", radiusMetres > 0 ? radiusMetres : 6_370_997, 0),
        names.get(0),
        values);
  }

  /** The false origin is in metres whatever the unit is. The shifts are in the unit. */
  private String projected(
      String name, String geographic, String projection, Map<String, Double> inMetres)
      throws ParseException {
    double unit = metresPerUnit();
    Map<String, Double> values = new HashMap<>(inMetres);
    values.put(EASTING, inMetres.getOrDefault(EASTING, 0.0) / unit + number("XSHIFT"));
    values.put(NORTHING, inMetres.getOrDefault(NORTHING, 0.0) / unit + number("YSHIFT"));
    return WellKnownText.projected(
        (datum().isEmpty() ? "" : datum() + "_") + name, geographic, projection, values, unit);
  }

  private String geographic() throws ParseException {
    String datum = datum();
    if (datum.equals("WGS84")) {
      return WellKnownText.WGS84;
    }
    Ellipsoid known = Datums.named(datum).flatMap(DatumOrEnsemble::getEllipsoid).orElse(null);
    if (known != null) {
      return WellKnownText.geographic(
          datum, Datums.radiusMetres(known), known.isSphere() ? 0 : known.getInverseFlattening());
    }
    String spheroid = word("SPHEROID");
    String name = !datum.isEmpty() ? datum : spheroid.isEmpty() ? "Not_given" : spheroid;
    return SPHEROIDS.entrySet().stream()
        .filter(each -> (spheroid.isEmpty() ? "WGS84" : spheroid).matches(each.getKey()))
        .map(each -> WellKnownText.geographic(name, each.getValue().get(0), each.getValue().get(1)))
        .findFirst()
        .orElseThrow(() -> problem("the spheroid " + spheroid + " is not known"));
  }

  private String datum() {
    String datum = word("DATUM").replaceAll("\\W", "").replaceFirst("^D_", "");
    return datum.isEmpty() && word("SPHEROID").equals("WGS84")
        ? "WGS84"
        : DATUM_LETTERS.getOrDefault(datum.replaceFirst("_[A-Z]$", ""), datum);
  }

  private double metresPerUnit() throws ParseException {
    String units = word("UNITS");
    if (units.matches("|METERS?|METRES?")) {
      return 1;
    }
    if (units.equals("FEET")) {
      return StatePlanes.US_FOOT_METRES;
    }
    if (!units.matches("\\d*\\.?\\d+") || !(number("UNITS") > 0)) {
      throw problem("the unit " + units + " is not known");
    }
    // A number says how many units make a metre.
    double metres = 1 / number("UNITS");
    return Math.abs(metres - 0.3048) < 1e-8 ? 0.3048 : metres;
  }

  private boolean isShifted() {
    return number("XSHIFT") != 0 || number("YSHIFT") != 0;
  }

  private String word(String keyword) {
    return keywords.getOrDefault(keyword, "");
  }

  private double number(String keyword) {
    return word(keyword).isEmpty() ? 0 : Double.parseDouble(word(keyword));
  }

  private static ParseException problem(String cause) {
    return new ParseException(cause, 0);
  }
}
