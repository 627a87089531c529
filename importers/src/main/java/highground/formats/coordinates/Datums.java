package highground.formats.coordinates;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
 * Finds the EPSG datum that a .prj file names. Without it, no datum shift is applied, and NAD27
 * coordinates land 200 m off.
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

  private static final Pattern UTM_ZONE = Pattern.compile("(?i)UTM[ _]zone[ _](\\d{1,2}[NS])$");

  private Datums() {}

  static CoordinateReferenceSystem withEpsgDatum(CoordinateReferenceSystem system) {
    GeographicCRS base =
        system instanceof ProjectedCRS projected ? projected.getBaseCRS() : (GeographicCRS) system;
    Optional<GeographicCRS> epsgBase = findInEpsg(base);
    if (epsgBase.isEmpty()) {
      return system;
    }

    if (system instanceof ProjectedCRS projected) {
      Map<String, String> name = Map.of("name", system.getName().getCode());
      Conversion projection = projected.getConversionFromBase();
      return new DefaultProjectedCRS(
          withUtmCode(name, system, epsgBase.get()),
          epsgBase.get(),
          new DefaultConversion(
              name, projection.getMethod(), null, projection.getParameterValues()),
          projected.getCoordinateSystem());
    }
    return AbstractCRS.castOrCopy(epsgBase.get()).forConvention(AxesConvention.DISPLAY_ORIENTED);
  }

  /**
   * Adds the likely EPSG code to the properties of a system that is named like a UTM zone. Without
   * a code, Apache SIS builds every projected system of the datum to find one, which takes 10 s or
   * more. SIS checks the code against the parameters, so a misleading name does no harm.
   */
  private static Map<String, ?> withUtmCode(
      Map<String, String> properties, CoordinateReferenceSystem system, GeographicCRS base) {
    Matcher zone = UTM_ZONE.matcher(system.getName().getCode());
    if (!zone.find()) {
      return properties;
    }
    String epsgName =
        base.getName().getCode() + " / UTM zone " + zone.group(1).toUpperCase(Locale.ROOT);
    try {
      ProjectedCRS utm =
          EpsgDatabase.query(() -> CRS.getAuthorityFactory("EPSG").createProjectedCRS(epsgName));
      Map<String, Object> withCode = new HashMap<>(properties);
      withCode.put("identifiers", utm.getIdentifiers().iterator().next());
      return withCode;
    } catch (FactoryException e) {
      return properties;
    }
  }

  private static Optional<GeographicCRS> findInEpsg(GeographicCRS base) {
    if (base.getDatum() == null) {
      // The system has a datum ensemble, so it comes from the EPSG database already.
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
          EpsgDatabase.query(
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
