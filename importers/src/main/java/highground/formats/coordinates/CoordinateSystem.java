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
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TimeZone;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.sis.io.wkt.Convention;
import org.apache.sis.io.wkt.WKTFormat;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.jspecify.annotations.Nullable;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.crs.SingleCRS;
import org.opengis.referencing.cs.AxisDirection;
import org.opengis.referencing.operation.TransformException;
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

  /** A study keeps a map projection whose scale error is below this share. */
  private static final double MAX_SCALE_ERROR = 0.002;

  private static final Pattern CODE = Pattern.compile("(?i)\\s*(?:EPSG\\s*:*\\s*)?(\\d{4,6})\\s*");
  private static final Pattern UTM_ZONE =
      Pattern.compile("(?i)UTM\\s*(?:zone)?\\s*(0?[1-9]|[1-5]\\d|60)\\s*([NS])");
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

  private CoordinateSystem(String definition, @Nullable CoordinateReferenceSystem parsed) {
    this.definition = definition;
    this.parsed = parsed;
  }

  /** Parses {@code local}, an EPSG code, a WGS 84 zone such as "UTM 10N", or well-known text. */
  public static CoordinateSystem of(String text) {
    if (text.strip().equalsIgnoreCase(Study.LOCAL)) {
      return LOCAL;
    }
    Matcher code = CODE.matcher(text);
    if (code.matches()) {
      return ofEpsgCode(Integer.parseInt(code.group(1)));
    }
    Matcher zone = UTM_ZONE.matcher(text.strip());
    if (zone.matches()) {
      return ofEpsgCode(
          (zone.group(2).equalsIgnoreCase("n") ? 32_600 : 32_700)
              + Integer.parseInt(zone.group(1)));
    }
    try {
      return ofWellKnownText(text);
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
    return new CoordinateSystem("EPSG:" + code, null);
  }

  /** The system in the .prj file beside a file, if there is one. */
  public static Optional<CoordinateSystem> fromPrjFile(Path file) {
    return SourceFiles.companion(file, "prj")
        .flatMap(
            prj -> {
              String text = Encodings.read(prj, null, new Notes()).strip();
              try {
                return text.isEmpty() ? Optional.empty() : Optional.of(ofWellKnownText(text));
              } catch (ParseException e) {
                throw SourceFiles.badInput(
                    prj,
                    "holds no coordinate system that can be read ("
                        + e.getMessage()
                        + "). Export the layer again, or delete this file and name the system"
                        + " (--crs).");
              }
            });
  }

  /** Wraps a system that a reader got from Apache SIS. */
  public static CoordinateSystem of(CoordinateReferenceSystem system) {
    return new CoordinateSystem(system.toString(), system);
  }

  private static CoordinateSystem ofWellKnownText(String text) throws ParseException {
    WKTFormat format = new WKTFormat(Locale.ROOT, TimeZone.getTimeZone("UTC"));
    // The "common units" convention would read State Plane false eastings as metres.
    format.setConvention(Convention.WKT1);
    if (!(format.parseObject(text.strip()) instanceof CoordinateReferenceSystem system)
        || CRS.getHorizontalComponent(system) == null) {
      throw new ParseException("it is not tied to the Earth", 0);
    }
    return new CoordinateSystem(text.strip(), system);
  }

  /** The text that {@link #of(String)} parses back into this system. */
  public String definition() {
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
    if (definition.startsWith("PROJCS")) {
      return definition;
    }
    WKTFormat format = new WKTFormat(Locale.ROOT, TimeZone.getTimeZone("UTC"));
    format.setConvention(Convention.WKT1);
    format.setIndentation(WKTFormat.SINGLE_LINE);
    return format.format(eastFirst());
  }

  public boolean isLocal() {
    return definition.equals(Study.LOCAL);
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
    double east = Math.toRadians(b.x() - a.x()) * Math.cos(latitude) * 6_378_137 / Math.sqrt(w);
    double north = Math.toRadians(b.y() - a.y()) * 6_335_439 / Math.pow(w, 1.5);
    return Math.abs(Math.hypot(east, north) / from.distanceMetres(to) - 1) < MAX_SCALE_ERROR;
  }

  /** Longitude and latitude on this system's own datum. */
  Point inDegrees(Point place) {
    if (equals(LONGITUDE_LATITUDE) || !(eastFirst() instanceof ProjectedCRS projected)) {
      return place;
    }
    try {
      double[] xy = {place.x(), place.y()};
      projected.getConversionFromBase().getMathTransform().inverse().transform(xy, 0, xy, 0, 1);
      boolean latitudeFirst =
          projected
              .getBaseCRS()
              .getCoordinateSystem()
              .getAxis(0)
              .getDirection()
              .equals(AxisDirection.NORTH);
      return latitudeFirst ? new Point(xy[1], xy[0]) : new Point(xy[0], xy[1]);
    } catch (TransformException e) {
      throw new BadInputException(
          "The place " + place + " lies outside " + this + ". Check the coordinate system.", e);
    }
  }

  public boolean isInFeet() {
    return !isLocal()
        && !equals(LONGITUDE_LATITUDE)
        && !WGS84_UTM.matcher(definition).matches()
        && LengthUnit.named(
                String.valueOf(eastFirst().getCoordinateSystem().getAxis(0).getUnit().getName()))
            .equals(Optional.of(LengthUnit.FT));
  }

  synchronized CoordinateReferenceSystem eastFirst() {
    if (parsed == null) {
      try {
        parsed = EpsgDatabase.query(() -> CRS.forCode(definition));
      } catch (FactoryException e) {
        throw new BadInputException(
            definition + " is not a known coordinate system. Check the code in your GIS.", e);
      }
    }
    return eastFirst(parsed);
  }

  private CoordinateReferenceSystem eastFirst(CoordinateReferenceSystem system) {
    SingleCRS horizontal = CRS.getHorizontalComponent(system);
    if (horizontal == null) {
      throw new BadInputException(
          definition
              + " does not describe places on a map. Give a geographic or projected system.");
    }
    return AbstractCRS.castOrCopy(horizontal).forConvention(AxesConvention.DISPLAY_ORIENTED);
  }

  /**
   * This system with the EPSG database's version of its datum. Only that version has datum shifts.
   */
  CoordinateReferenceSystem withEpsgDatum() {
    CoordinateReferenceSystem system = eastFirst();
    return definition.startsWith("EPSG:") ? system : Datums.withEpsgDatum(system);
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
    return parsed == null || definition.startsWith("EPSG:")
        ? definition
        : parsed.getName().getCode().replace('_', ' ');
  }
}
