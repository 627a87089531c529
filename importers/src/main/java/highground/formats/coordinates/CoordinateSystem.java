package highground.formats.coordinates;

import highground.formats.source.Encodings;
import highground.formats.source.LengthUnit;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Point;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.jspecify.annotations.Nullable;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.crs.SingleCRS;
import org.opengis.referencing.cs.AxisDirection;
import org.opengis.referencing.operation.NoninvertibleTransformException;
import org.opengis.util.FactoryException;

/**
 * A coordinate reference system (CRS): how a file's coordinates relate to places on Earth. As in
 * GIS files, the first coordinate always runs east.
 *
 * <p>The EPSG database takes seconds to start. It is queried only when a code or a reprojection
 * needs it.
 */
public final class CoordinateSystem {
  public static final CoordinateSystem LOCAL = new CoordinateSystem(Study.LOCAL, null);
  public static final CoordinateSystem LONGITUDE_LATITUDE = new CoordinateSystem("EPSG:4326", null);

  /** WGS 84, for a file that names no system but whose format prescribes this one. */
  public static final CoordinateSystem ASSUMED_DEGREES = new CoordinateSystem("EPSG:4326", null);

  /** A study keeps a map projection whose scale error is below this share. */
  private static final double MAX_SCALE_ERROR = 0.002;

  private static final Pattern WGS84_UTM = Pattern.compile("EPSG:32([67])(0[1-9]|[1-5]\\d|60)");

  /**
   * This reference keeps the logger alive. A logger loses its level when it is garbage-collected.
   */
  private static final Logger SIS_LOG = Logger.getLogger("org.apache.sis");

  static {
    SIS_LOG.setLevel(Level.OFF);
    // Otherwise Derby drops a derby.log into the working folder.
    System.setProperty("derby.stream.error.method", "java.io.OutputStream.nullOutputStream");
  }

  private final String definition;
  private @Nullable CoordinateReferenceSystem parsed;
  private @Nullable Projection projection;

  /** The file whose system cannot be read, and why. */
  private record Problem(Path file, String cause) {}

  private @Nullable Problem problem;

  private CoordinateSystem(String definition, @Nullable CoordinateReferenceSystem parsed) {
    this.definition = definition;
    this.parsed = parsed;
  }

  /**
   * Parses {@code local}, an EPSG or ESRI code, a WGS 84 zone such as "UTM 10N", or the text of a
   * .prj file.
   */
  public static CoordinateSystem of(String text) {
    try {
      return parse(text.strip());
    } catch (ParseException e) {
      throw new BadInputException(
          "\""
              + text
              + "\" is no coordinate system. Give a code such as EPSG:32610, a zone such as UTM"
              + " 10N, or \"local\" for plain metres.",
          e);
    }
  }

  public static CoordinateSystem ofEpsgCode(int code) {
    return code < EsriCodes.FIRST || code > 999_999
        ? new CoordinateSystem("EPSG:" + code, null)
        : of("ESRI:" + code);
  }

  /** The system in the .prj file beside a file, if there is one. See {@link #declaredIn}. */
  public static Optional<CoordinateSystem> fromPrjFile(Path file) {
    return SourceFiles.companion(file, "prj")
        .flatMap(prj -> declaredIn(prj, Encodings.read(prj, null, new Notes())));
  }

  /**
   * The system that a file names by this text. Empty if the text says that the system is unknown.
   * Text that cannot be read is refused only when the system is used, so the user can overrule it.
   */
  public static Optional<CoordinateSystem> declaredIn(Path file, String text) {
    String plain = text.replace("\0", "").strip();
    try {
      return SystemSpellings.saysUnknown(plain) ? Optional.empty() : Optional.of(parse(plain));
    } catch (ParseException e) {
      return Optional.of(
          unreadable("?" + plain, new Problem(file, String.valueOf(e.getMessage()))));
    }
  }

  private static CoordinateSystem unreadable(String definition, Problem problem) {
    CoordinateSystem system = new CoordinateSystem(definition, null);
    system.problem = problem;
    return system;
  }

  /** The same system, with another file to blame if it cannot be read. */
  public CoordinateSystem foundIn(Path file) {
    return problem == null ? this : unreadable(definition, new Problem(file, problem.cause()));
  }

  /** Wraps a system that a reader got from Apache SIS. */
  public static CoordinateSystem of(CoordinateReferenceSystem system) {
    return new CoordinateSystem(system.toString(), system);
  }

  private static CoordinateSystem parse(String text) throws ParseException {
    String definition = SystemSpellings.definition(text);
    return new CoordinateSystem(
        definition, definition.contains("[") ? WellKnownText.parse(definition) : null);
  }

  /** The text that {@link #of(String)} parses back into this system. */
  public String definition() {
    requireReadable();
    return definition;
  }

  /** The EPSG code, if the system was defined by a code. */
  public OptionalInt epsgCode() {
    return definition.startsWith("EPSG:")
        ? OptionalInt.of(Integer.parseInt(definition.substring(5)))
        : OptionalInt.empty();
  }

  /** The system as well-known text, version 1, as in .prj files. The local system has none. */
  public String wellKnownText() {
    return definition.startsWith("PROJCS") ? definition : WellKnownText.of(eastFirst());
  }

  public boolean isLocal() {
    return definition.equals(Study.LOCAL);
  }

  @SuppressWarnings("ReferenceEquality")
  public boolean isAssumed() {
    return this == ASSUMED_DEGREES;
  }

  /** True if surveyors call the northing X in this system, as they do in Japan. */
  public boolean isNorthFirst() {
    return !isLocal()
        && !WGS84_UTM.matcher(definition).matches()
        && (isInDegrees() || AxisOrder.isNorthFirst(parsed(), epsgCode().isPresent()));
  }

  public boolean isInDegrees() {
    return equals(LONGITUDE_LATITUDE)
        || (!isLocal()
            && !WGS84_UTM.matcher(definition).matches()
            && eastFirst() instanceof GeographicCRS);
  }

  /**
   * Returns this system if it gives true metres around the place, and otherwise the UTM zone there.
   */
  public CoordinateSystem metricAround(Point place) {
    if (isLocal()
        || (WGS84_UTM.matcher(definition).matches() && Math.abs(place.x() - 500_000) < 400_000)) {
      return this;
    }
    Point degrees = inDegrees(place);
    if (!isInDegrees()
        && !runsWest(eastFirst())
        && isTrueToScale(place, new Point(place.x() + 1000, place.y()))
        && isTrueToScale(place, new Point(place.x(), place.y() + 1000))) {
      return this;
    }
    int zone = Math.floorMod((int) Math.floor((degrees.x() + 180) / 6), 60) + 1;
    return ofEpsgCode((degrees.y() >= 0 ? 32_600 : 32_700) + zone);
  }

  private boolean isTrueToScale(Point from, Point to) {
    Point a = inDegrees(from);
    Point b = inDegrees(to);
    double latitude = Math.toRadians((a.y() + b.y()) / 2);
    // The radii of curvature of the WGS 84 ellipsoid.
    double w = 1 - 0.00669438 * Math.pow(Math.sin(latitude), 2);
    double east =
        Math.toRadians(Projection.longitudeNear(b.x() - a.x(), 0))
            * Math.cos(latitude)
            * 6_378_137
            / Math.sqrt(w);
    double north = Math.toRadians(b.y() - a.y()) * 6_335_439 / Math.pow(w, 1.5);
    return Math.abs(Math.hypot(east, north) / from.distanceMetres(to) - 1) < MAX_SCALE_ERROR;
  }

  /** Longitude and latitude on this system's own datum. */
  private Point inDegrees(Point place) {
    Point degrees = Projection.apply(projection().toDegrees(), place);
    if (!Double.isFinite(degrees.x() + degrees.y())) {
      throw new BadInputException(
          "The place " + place + " lies outside " + this + ". Check the coordinate system.");
    }
    return degrees;
  }

  public boolean isInFeet() {
    return !isLocal()
        && !equals(LONGITUDE_LATITUDE)
        && !WGS84_UTM.matcher(definition).matches()
        && LengthUnit.named(
                String.valueOf(eastFirst().getCoordinateSystem().getAxis(0).getUnit().getName()))
            .equals(Optional.of(LengthUnit.FT));
  }

  synchronized Projection projection() {
    if (projection == null) {
      try {
        projection = Projection.of(withoutDatabase());
      } catch (ParseException | NoninvertibleTransformException e) {
        throw new BadInputException(
            this + " has a projection that cannot be undone. Reproject the file in your GIS.", e);
      }
    }
    return projection;
  }

  /** WGS 84 and its UTM zones are so common that they are built without the EPSG database. */
  private CoordinateReferenceSystem withoutDatabase() throws ParseException {
    Matcher utm = WGS84_UTM.matcher(definition);
    if (utm.matches()) {
      return WellKnownText.parse(
          WellKnownText.projected(
              "UTM",
              WellKnownText.WGS84,
              "Transverse_Mercator",
              WellKnownText.utmParameters(Integer.parseInt(utm.group(2)), utm.group(1).equals("7")),
              1));
    }
    return equals(LONGITUDE_LATITUDE) ? WellKnownText.parse(WellKnownText.WGS84) : eastFirst();
  }

  private CoordinateReferenceSystem eastFirst() {
    return eastFirst(parsed());
  }

  /** Refuses a system whose text could not be read. */
  public void requireReadable() {
    if (problem != null) {
      throw SourceFiles.badInput(
          problem.file(),
          "holds no coordinate system that can be read ("
              + problem.cause()
              + "). Name the layer's system (--crs-of), or reproject the layer in your GIS.");
    }
  }

  private synchronized CoordinateReferenceSystem parsed() {
    requireReadable();
    if (parsed == null) {
      try {
        parsed = EpsgDatabase.query(() -> CRS.forCode(definition));
      } catch (FactoryException e) {
        throw new BadInputException(
            definition
                + " is not a known coordinate system. Check the code in your GIS, or reproject the"
                + " file there.",
            e);
      }
    }
    return parsed;
  }

  private CoordinateReferenceSystem eastFirst(CoordinateReferenceSystem system) {
    SingleCRS horizontal = CRS.getHorizontalComponent(system);
    if (!(horizontal instanceof GeographicCRS || horizontal instanceof ProjectedCRS)) {
      throw new BadInputException(
          definition
              + " does not describe places on a map. Give a geographic or projected system.");
    }
    return runsWest(horizontal)
        ? horizontal
        : AbstractCRS.castOrCopy(horizontal).forConvention(AxesConvention.DISPLAY_ORIENTED);
  }

  /** South Africa's systems count west and south, and GIS files hold those numbers unchanged. */
  private static boolean runsWest(CoordinateReferenceSystem system) {
    return system instanceof ProjectedCRS
        && system.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.WEST);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CoordinateSystem system && definition.equals(system.definition);
  }

  @Override
  public int hashCode() {
    return definition.hashCode();
  }

  @Override
  public String toString() {
    if (problem != null) {
      return "unreadable";
    }
    return parsed == null || definition.startsWith("EPSG:")
        ? definition
        : parsed.getName().getCode().replace('_', ' ');
  }
}
