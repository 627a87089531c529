package highground.formats.coordinates;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.crs.DefaultProjectedCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.apache.sis.referencing.factory.GeodeticAuthorityFactory;
import org.apache.sis.referencing.operation.DefaultConversion;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.operation.Conversion;
import org.opengis.util.FactoryException;

/**
 * Finds the registered datum behind a .prj file's name for it. Without that, NAD27 lands 200 m off.
 */
final class Datums {
  private static final Map<String, String> ESRI_NAMES =
      Map.of(
          "northamerican1927",
          "4267",
          "northamerican1983",
          "4269",
          "wgs1984",
          "4326",
          "european1950",
          "4230",
          "osgb1936",
          "4277",
          "etrs1989",
          "4258",
          "gda1994",
          "4283",
          "nzgd2000",
          "4167",
          "jgd2000",
          "4612",
          "jgd2011",
          "6668");

  private Datums() {}

  static CoordinateReferenceSystem withRegisteredDatum(CoordinateReferenceSystem system) {
    GeographicCRS base =
        system instanceof ProjectedCRS projected ? projected.getBaseCRS() : (GeographicCRS) system;
    Optional<GeographicCRS> registered = registered(base);
    if (registered.isEmpty()) {
      return system;
    }

    if (system instanceof ProjectedCRS projected) {
      Map<String, String> name = Map.of("name", system.getName().getCode());
      Conversion bound = projected.getConversionFromBase();
      return new DefaultProjectedCRS(
          name,
          registered.get(),
          new DefaultConversion(name, bound.getMethod(), null, bound.getParameterValues()),
          projected.getCoordinateSystem());
    }
    return AbstractCRS.castOrCopy(registered.get()).forConvention(AxesConvention.DISPLAY_ORIENTED);
  }

  private static Optional<GeographicCRS> registered(GeographicCRS base) {
    if (base.getDatum() == null) {
      // It has an ensemble of datums, which only the database gives.
      return Optional.empty();
    }
    String name =
        base.getDatum()
            .getName()
            .getCode()
            .replaceFirst("^D_", "")
            .replaceAll("[^A-Za-z0-9]", "")
            .toLowerCase(Locale.ROOT);
    String code = ESRI_NAMES.get(name.replace("datum", ""));
    try {

      // The database also finds a system by its name.
      return Optional.of(
          Registry.ask(
              () ->
                  ((GeodeticAuthorityFactory) CRS.getAuthorityFactory("EPSG"))
                      .createGeographicCRS(
                          code != null
                              ? code
                              : base.getName()
                                  .getCode()
                                  .replaceFirst("^GCS_", "")
                                  .replace('_', ' '))));
    } catch (FactoryException e) {
      return Optional.empty();
    }
  }
}
