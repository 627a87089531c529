package highground.formats.raster;

import highground.formats.netcdf.NetCdfFile;
import highground.formats.netcdf.Variable;
import highground.formats.source.Source;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** Picks the variable of a NetCDF file that serves a role, by its name. */
final class NetCdfVariables {
  private static final String DEPTH =
      "(max)?(water|flow|flood|inundation)(depth|dep)(max)?|max(depth|h)|(depth|h)max|waterheight|hs";
  private static final String DEPTH_IF_TIMED = "depth|h|d|dep";
  private static final String LEVEL =
      "(max)?(eta|zeta|stage|ha|wse|zs|ssh|wl|waterlevel|waveheight|watersurfaceelevation)(max)?";
  private static final String GROUND =
      "elevation|elev|topo|topography|ground|dem|dtm|zb|b|bedlevel|(original|deformed)?bathy(metry)?";
  private static final String ARRIVAL = ".*arriv.*|toa|tarr";

  private NetCdfVariables() {}

  /**
   * The variable that the user named, or else the one whose name fits the role, or the only one.
   */
  static Variable choose(NetCdfFile netCdf, Source source, Bands.Role role) {
    List<Variable> grids = grids(netCdf);
    Predicate<Variable> depths =
        each ->
            nameMatches(each, DEPTH)
                || (hasTimeDimension(each) && nameMatches(each, DEPTH_IF_TIMED));
    Predicate<Variable> levels = each -> nameMatches(each, LEVEL);
    List<Predicate<Variable>> tests =
        switch (role) {
          case WATER ->
              List.of(
                  depths.and(NetCdfVariables::hasTimeDimension),
                  levels.and(NetCdfVariables::hasTimeDimension),
                  depths);
          case DEPTH -> List.of(depths.and(each -> !hasTimeDimension(each)));
          case LEVEL -> List.of(levels.and(NetCdfVariables::hasTimeDimension), levels);
          case ARRIVAL -> List.of(each -> nameMatches(each, ARRIVAL));
          case GROUND -> List.of(each -> !hasTimeDimension(each) && nameMatches(each, GROUND));
          case ANY -> List.of();
        };
    List<Variable> likely =
        tests.stream()
            .map(test -> grids.stream().filter(test).toList())
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(grids);
    return source.choosePart(grids, Variable::name, likely::contains);
  }

  /** The variables that hold one grid, or one for each time step. */
  static List<Variable> grids(NetCdfFile netCdf) {
    return netCdf.variables().stream()
        .filter(
            each ->
                (each.shape().size() == 2 || hasTimeDimension(each))
                    && !each.name().matches(".*_(bnds|bounds)")
                    && !NetCdfLayout.holdsCoordinates(each))
        .toList();
  }

  /** A fourth dimension is allowed if it has one step only, such as one layer of water. */
  static boolean hasTimeDimension(Variable variable) {
    return variable.shape().size() == 3
        || (variable.shape().size() == 4 && variable.shape().get(1) == 1);
  }

  static boolean nameMatches(Variable variable, String names) {
    return letters(variable.name()).matches(names);
  }

  static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }

  static boolean holdsLevels(Variable variable) {
    return nameMatches(variable, LEVEL)
        || variable.attribute("standard_name").contains("surface_height");
  }

  /**
   * The ground elevations, if the file has them. Bathymetry is picked only if the file says which
   * way it counts. The ground after an earthquake comes before the original one.
   */
  static Optional<Variable> ground(NetCdfFile netCdf) {
    return grids(netCdf).stream()
        .filter(
            each ->
                !hasTimeDimension(each)
                    && nameMatches(each, GROUND)
                    && VerticalDirection.of(each.name(), each::attribute)
                        != VerticalDirection.DOUBTFUL)
        .min(Comparator.comparing(each -> nameMatches(each, "original.*")));
  }
}
