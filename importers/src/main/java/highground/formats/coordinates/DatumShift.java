package highground.formats.coordinates;

import highground.model.geometry.Point;
import java.util.Optional;
import org.apache.sis.metadata.iso.extent.DefaultGeographicBoundingBox;
import org.apache.sis.metadata.iso.extent.Extents;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.CommonCRS;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.apache.sis.referencing.datum.DefaultGeodeticDatum;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.apache.sis.util.Utilities;
import org.opengis.metadata.extent.GeographicBoundingBox;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.operation.CoordinateOperation;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.NoninvertibleTransformException;
import org.opengis.util.FactoryException;

/**
 * Carries longitudes and latitudes from one datum to another. Both are in degrees from Greenwich.
 *
 * @param accuracyMetres infinite if a shift is not known, and was left out
 */
record DatumShift(MathTransform transform, double accuracyMetres) {
  /** A shift that is less accurate than this gets a warning. */
  static final double MAX_ACCURACY_METRES = 30;

  /** Apache SIS reports an accuracy of kilometres when it had to leave out a datum shift. */
  private static final double LEFT_OUT_METRES = 1000;

  /** The accuracy that is assumed for an old datum's shift outside the region it was made for. */
  private static final double ELSEWHERE_METRES = 200;

  /** EPSG's regions end at the coast, but the middle of a flood's grid may lie at sea. */
  private static final double MARGIN_DEGREES = 0.5;

  private static final DatumShift NONE = new DatumShift(MathTransforms.identity(2), 0);
  private static final DatumShift UNKNOWN =
      new DatumShift(MathTransforms.identity(2), Double.POSITIVE_INFINITY);

  /** Shifts differ by region, so {@code degrees} gives the place. */
  static DatumShift between(GeographicCRS from, GeographicCRS to, Point degrees)
      throws FactoryException, NoninvertibleTransformException {
    if ((Datums.isWgs84(from) && Datums.isWgs84(to)) || Utilities.equalsIgnoreMetadata(from, to)) {
      return NONE;
    }
    if (!Datums.isWgs84(from) && !Datums.isWgs84(to)) {
      Optional<GeographicCRS> source = Datums.inEpsg(from);
      Optional<GeographicCRS> target = Datums.inEpsg(to);
      if (source.isPresent() && target.isPresent()) {
        DatumShift direct =
            source.equals(target) ? NONE : find(source.get(), target.get(), degrees);
        if (direct.accuracyMetres < MAX_ACCURACY_METRES / 2) {
          return direct;
        }
      }
    }
    DatumShift there = toWgs84(from, degrees);
    DatumShift back = toWgs84(to, degrees);
    return new DatumShift(
        MathTransforms.concatenate(there.transform, back.transform.inverse()),
        Math.hypot(there.accuracyMetres, back.accuracyMetres));
  }

  private static DatumShift toWgs84(GeographicCRS system, Point degrees)
      throws FactoryException, NoninvertibleTransformException {
    boolean hasOwnShift =
        DatumOrEnsemble.asDatum(system) instanceof DefaultGeodeticDatum datum
            && datum.getBursaWolfParameters().length > 0;
    if (Datums.isWgs84(system) || (Datums.isGlobalWithoutName(system) && !hasOwnShift)) {
      return NONE;
    }
    Optional<GeographicCRS> inEpsg = Datums.inEpsg(system);
    GeographicCRS wgs84 = EpsgDatabase.query(CommonCRS.WGS84::geographic);
    DatumShift shift = inEpsg.isPresent() ? find(inEpsg.get(), wgs84, degrees) : UNKNOWN;
    if (shift.isKnown()) {
      return shift;
    }
    Optional<GeographicCRS> shifted =
        hasOwnShift ? Optional.of(system) : inEpsg.flatMap(PivotShifts::withOwnShift);
    if (shifted.isPresent()) {
      return find(shifted.get(), wgs84, degrees);
    }
    return inEpsg.isPresent() && Datums.isEarthSized(system) ? NONE : UNKNOWN;
  }

  private static DatumShift find(GeographicCRS from, GeographicCRS to, Point degrees)
      throws NoninvertibleTransformException {
    double longitude = Projection.longitudeNear(degrees.x(), 0);
    DefaultGeographicBoundingBox region =
        Math.abs(degrees.y()) < 89 && Double.isFinite(longitude)
            ? new DefaultGeographicBoundingBox(
                longitude - 1e-3, longitude + 1e-3, degrees.y() - 1e-3, degrees.y() + 1e-3)
            : null;
    CoordinateOperation operation;
    try {
      operation = EpsgDatabase.query(() -> CRS.findOperation(from, to, region));
    } catch (FactoryException e) {
      // The shift uses a method or a grid file that Apache SIS does not have.
      return UNKNOWN;
    }
    double accuracyMetres = CRS.getLinearAccuracy(operation);
    if (region != null && !Datums.isEarthSized(from) && isMadeForElsewhere(operation, region)) {
      accuracyMetres = Math.max(accuracyMetres, ELSEWHERE_METRES);
    }
    return accuracyMetres >= LEFT_OUT_METRES
        ? UNKNOWN
        : new DatumShift(
            MathTransforms.concatenate(
                Projection.inDegrees(from).inverse(),
                operation.getMathTransform(),
                Projection.inDegrees(to)),
            Double.isNaN(accuracyMetres) ? 0 : accuracyMetres);
  }

  private static boolean isMadeForElsewhere(
      CoordinateOperation operation, DefaultGeographicBoundingBox region) {
    GeographicBoundingBox domain = CRS.getGeographicBoundingBox(operation);
    DefaultGeographicBoundingBox around =
        new DefaultGeographicBoundingBox(
            region.getWestBoundLongitude() - MARGIN_DEGREES,
            region.getEastBoundLongitude() + MARGIN_DEGREES,
            region.getSouthBoundLatitude() - MARGIN_DEGREES,
            region.getNorthBoundLatitude() + MARGIN_DEGREES);
    return domain != null && !(Extents.area(Extents.intersection(domain, around)) > 0);
  }

  boolean isKnown() {
    return Double.isFinite(accuracyMetres);
  }
}
