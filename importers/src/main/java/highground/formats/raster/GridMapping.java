package highground.formats.raster;

import highground.formats.netcdf.NetCdfFile;
import highground.formats.netcdf.Variable;
import highground.formats.source.LengthUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads the coordinate system of a NetCDF variable, from a definition or from CF's parameters. */
final class GridMapping {
  /** A projection's name in well-known text, and that of each CF parameter. */
  private record Projection(String name, Map<String, String> parameters) {}

  private static final Map<String, Projection> PROJECTIONS =
      Map.of(
          "transverse_mercator",
          new Projection(
              "Transverse_Mercator",
              Map.of(
                  "latitude_of_projection_origin", "latitude_of_origin",
                  "longitude_of_central_meridian", "central_meridian",
                  "scale_factor_at_central_meridian", "scale_factor")),
          "lambert_conformal_conic",
          new Projection(
              "Lambert_Conformal_Conic_2SP",
              Map.of(
                  "latitude_of_projection_origin", "latitude_of_origin",
                  "longitude_of_central_meridian", "central_meridian",
                  "standard_parallel", "standard_parallel_")),
          "albers_conical_equal_area",
          new Projection(
              "Albers_Conic_Equal_Area",
              Map.of(
                  "latitude_of_projection_origin", "latitude_of_center",
                  "longitude_of_central_meridian", "longitude_of_center",
                  "standard_parallel", "standard_parallel_")),
          "lambert_azimuthal_equal_area",
          new Projection(
              "Lambert_Azimuthal_Equal_Area",
              Map.of(
                  "latitude_of_projection_origin", "latitude_of_center",
                  "longitude_of_projection_origin", "longitude_of_center")));

  private static final double WGS84_RADIUS_METRES = 6_378_137;
  private static final double WGS84_INVERSE_FLATTENING = 298.257223563;

  private GridMapping() {}

  /** The variable that describes the system. CF allows the long form "crs: x y" too. */
  static Optional<Variable> of(NetCdfFile netCdf, Variable variable) {
    return netCdf
        .variable(variable.attribute("grid_mapping").replaceFirst("(?s)[:\\s].*", ""))
        .or(() -> netCdf.variable("crs"))
        .or(() -> netCdf.variable("spatial_ref"));
  }

  /** Every definition that the file gives, the best first. */
  static List<String> definitions(NetCdfFile netCdf, Variable variable, Variable eastAxis) {
    Optional<Variable> mapping = of(netCdf, variable);
    Stream<String> written =
        Stream.of("epsg_code", "crs_wkt", "spatial_ref", "epsg", "esri_pe_string")
            .flatMap(
                key ->
                    Stream.of(
                        mapping.map(each -> each.attribute(key)).orElse(""),
                        variable.attribute(key),
                        netCdf.attribute(key)))
            .map(value -> value.replaceFirst("\\.0$", ""))
            .filter(value -> value.length() > 3);
    Stream<String> fromParameters =
        mapping
            .filter(each -> !NetCdfLayout.isInDegrees(eastAxis))
            .filter(each -> !each.attribute("grid_mapping_name").matches("|latitude_longitude"))
            .map(each -> wellKnownText(each, eastAxis))
            .stream();
    return Stream.concat(written, fromParameters).toList();
  }

  /** A projection that is unknown or incomplete gives only its name, which no parser takes. */
  private static String wellKnownText(Variable mapping, Variable eastAxis) {
    String name = mapping.attribute("grid_mapping_name");
    Projection projection = PROJECTIONS.get(name);
    if (projection == null
        || projection.parameters().keySet().stream()
            .anyMatch(key -> mapping.numbers(key).length == 0)) {
      return name;
    }
    List<String> parts =
        new ArrayList<>(
            List.of(geographicSystem(mapping), "PROJECTION[\"" + projection.name() + "\"]"));
    new TreeMap<>(projection.parameters())
        .forEach(
            (key, parameter) -> {
              double[] numbers = mapping.numbers(key);
              if (parameter.endsWith("_")) {
                parts.add(parameter(parameter + 1, numbers[0]));
                parts.add(parameter(parameter + 2, numbers[numbers.length - 1]));
              } else {
                parts.add(parameter(parameter, numbers[0]));
              }
            });
    for (String key : List.of("false_easting", "false_northing")) {
      parts.add(
          parameter(
              key, mapping.number(key, 0) * (NetCdfLayout.isInKilometres(eastAxis) ? 1000 : 1)));
    }
    String unit = eastAxis.attribute("units");
    parts.add(
        !LengthUnit.named(unit).equals(Optional.of(LengthUnit.FT))
            ? "UNIT[\"metre\",1]"
            : unit.matches("(?i).*(us|survey).*")
                ? "UNIT[\"US survey foot\",0.304800609601219]"
                : "UNIT[\"foot\",0.3048]");
    return "PROJCS[\"" + name + "\"," + String.join(",", parts) + "]";
  }

  private static String parameter(String name, double value) {
    return "PARAMETER[\"" + name + "\"," + value + "]";
  }

  /** CF gives an ellipsoid and seldom a datum. That of WGS 84 or GRS 80 is taken to mean WGS 84. */
  private static String geographicSystem(Variable mapping) {
    double radius =
        mapping.number("semi_major_axis", mapping.number("earth_radius", WGS84_RADIUS_METRES));
    double flattening = 1 - mapping.number("semi_minor_axis", radius) / radius;
    double inverseFlattening =
        mapping.number(
            "inverse_flattening",
            flattening > 0
                ? 1 / flattening
                : radius == WGS84_RADIUS_METRES ? WGS84_INVERSE_FLATTENING : 0);
    boolean isWgs84 =
        radius == WGS84_RADIUS_METRES
            && Math.abs(inverseFlattening - WGS84_INVERSE_FLATTENING) < 1e-3;
    String datum = mapping.attribute("horizontal_datum_name").replace('"', ' ');
    return "GEOGCS[\"unnamed\",DATUM[\""
        + (!datum.isEmpty() ? datum : isWgs84 ? "WGS_1984" : "unnamed")
        + "\",SPHEROID[\"unnamed\","
        + radius
        + ","
        + (isWgs84 && datum.isEmpty() ? WGS84_INVERSE_FLATTENING : inverseFlattening)
        + "]],PRIMEM[\"unnamed\","
        + mapping.number("longitude_of_prime_meridian", 0)
        + "],UNIT[\"degree\",0.0174532925199433]]";
  }
}
