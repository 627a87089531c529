package highground.formats.raster;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.netcdf.NetCdfFile;
import highground.formats.netcdf.Variable;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.source.TimeUnits;
import highground.model.geometry.Grid;
import highground.model.validation.BadInputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one variable of a NetCDF file that follows the CF conventions. The variable is one grid, or
 * one grid for each time step.
 */
public final class NetCdfGrid implements Bands {
  private static final String DEPTH =
      "(max)?(water|flow|flood|inundation)(depth|dep)(max)?|max(depth|h)|(depth|h)max|waterheight|hs";
  private static final String DEPTH_IF_TIMED = "depth|h|d|dep";
  private static final String LEVEL =
      "(max)?(eta|zeta|stage|ha|wse|zs|ssh|wl|waterlevel|waveheight|watersurfaceelevation)(max)?";
  private static final String GROUND =
      "elevation|elev|topo|topography|ground|dem|dtm|zb|b|bedlevel|bathymetry|bathy";
  private static final String ARRIVAL = ".*arriv.*|toa|tarr";
  private static final String EAST = "x|lon.*|east.*|projectionxcoordinate";
  private static final String NORTH = "y|lat.*|north.*|projectionycoordinate";

  /** An axis resampled to evenly spaced cells, with the file's index for each cell. */
  private record Axis(double from, double step, List<Integer> fileIndices) {}

  private final Path file;
  private final NetCdfFile netCdf;
  private final Variable variable;
  private final boolean eastIsLast;
  private final Variable eastAxis;
  private final Axis east;
  private final Axis north;
  private final Grid grid;

  /** -1 for ground elevations that are positive downwards, and otherwise 1. */
  private final int sign;

  private NetCdfGrid(Path file, NetCdfFile netCdf, Variable variable, Role role) {
    sign = role == Role.GROUND && variable.attribute("positive").equalsIgnoreCase("down") ? -1 : 1;
    this.file = file;
    this.netCdf = netCdf;
    this.variable = variable;
    int rank = variable.shape().size();
    Variable last = coordinates(rank - 1);
    Variable before = coordinates(rank - 2);
    eastIsLast = !(runsTowards(last, NORTH) && runsTowards(before, EAST));
    if (!runsTowards(eastIsLast ? last : before, EAST)
        || !runsTowards(eastIsLast ? before : last, NORTH)) {
      throw noGrid();
    }
    eastAxis = eastIsLast ? last : before;
    east = axis(eastAxis);
    north = axis(eastIsLast ? before : last);
    grid =
        Raster.requireValidGrid(
            file,
            new Grid(
                isInDegrees() && east.from() > 180 ? east.from() - 360 : east.from(),
                north.from() + north.fileIndices().size() * north.step(),
                east.step(),
                north.step(),
                east.fileIndices().size(),
                north.fileIndices().size()));
  }

  /**
   * Opens the variable that the user named. Without a name, it opens the variable whose name fits
   * the role, or the only variable.
   */
  static NetCdfGrid open(Source source, Role role) {
    NetCdfFile netCdf = new NetCdfFile(source.file());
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
                  depths.and(NetCdfGrid::hasTimeDimension),
                  levels.and(NetCdfGrid::hasTimeDimension),
                  depths);
          case DEPTH -> List.of(depths.and(each -> !hasTimeDimension(each)));
          case LEVEL -> List.of(levels.and(NetCdfGrid::hasTimeDimension), levels);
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
    return new NetCdfGrid(
        source.file(), netCdf, source.choosePart(grids, Variable::name, likely::contains), role);
  }

  @Override
  public String title() {
    return file.getFileName() + "#" + variable.name();
  }

  public static List<String> variableNames(Path file) {
    return grids(new NetCdfFile(file)).stream().map(Variable::name).toList();
  }

  private static List<Variable> grids(NetCdfFile netCdf) {
    return netCdf.variables().stream()
        .filter(
            each ->
                (each.shape().size() == 2 || hasTimeDimension(each))
                    && !each.name().matches(".*_(bnds|bounds)"))
        .toList();
  }

  private static boolean hasTimeDimension(Variable variable) {
    return variable.shape().size() == 3;
  }

  private static boolean nameMatches(Variable variable, String names) {
    return variable.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "").matches(names);
  }

  /** True if the variable's name says that it holds water levels above a datum, and not depths. */
  public boolean holdsLevels() {
    return nameMatches(variable, LEVEL)
        || variable.attribute("standard_name").contains("surface_height");
  }

  /** The name of the variable with ground elevations, if the file has one. */
  public Optional<String> groundVariableName() {
    return grids(netCdf).stream()
        .filter(
            each ->
                !hasTimeDimension(each)
                    && nameMatches(each, GROUND)
                    // Bathymetry may be positive up or down. It is picked only if the file says
                    // which.
                    && (!nameMatches(each, "bathy.*") || !each.attribute("positive").isEmpty()))
        .map(Variable::name)
        .findFirst();
  }

  private Variable coordinates(int dimension) {
    return coordinateVariable(dimension).orElseThrow(this::noGrid);
  }

  private Optional<Variable> coordinateVariable(int dimension) {
    String name = variable.dimensions().get(dimension);
    return netCdf.variables().stream()
        .filter(
            each ->
                each.dimensions().equals(List.of(name))
                    && each.shape().get(0).equals(variable.shape().get(dimension)))
        .filter(
            each -> each.name().equals(name) || nameMatches(each, EAST + "|" + NORTH + "|t|time.*"))
        .max(Comparator.comparing(each -> each.name().equals(name)));
  }

  private BadInputException noGrid() {
    return SourceFiles.badInput(
        file,
        variable.name()
            + " does not lie on a grid with one list of x or longitude and one of y or latitude."
            + " Export it on such a grid.");
  }

  private static boolean runsTowards(Variable axis, String direction) {
    return nameMatches(axis, direction)
        || Stream.of("axis", "standard_name")
            .anyMatch(
                key ->
                    axis.attribute(key)
                        .toLowerCase(Locale.ROOT)
                        .replace("_", "")
                        .matches(direction));
  }

  private Axis axis(Variable coordinates) {
    double scale = coordinates.attribute("units").matches("km|kilomet.*") ? 1000 : 1;
    double[] cellCentres =
        Arrays.stream(netCdf.readAll(coordinates)).map(value -> value * scale).toArray();
    int count = cellCentres.length;
    boolean isDescending = count > 1 && cellCentres[0] > cellCentres[count - 1];
    double[] rising =
        IntStream.range(0, count)
            .mapToDouble(i -> cellCentres[isDescending ? count - 1 - i : i])
            .toArray();
    double finest =
        IntStream.range(1, count).mapToDouble(i -> rising[i] - rising[i - 1]).min().orElse(0);
    if (!(finest > 0)) {
      throw noGrid();
    }
    double mean = (rising[count - 1] - rising[0]) / (count - 1);
    // Unevenly spaced cells are laid on a grid as fine as the finest of them.
    boolean even =
        IntStream.range(0, count)
            .allMatch(i -> Math.abs(rising[i] - rising[0] - i * mean) < mean / 4);
    int cells =
        even ? count : (int) Math.min(8.0 * count, Math.ceil(mean * (count - 1) / finest) + 1);
    double step = mean * (count - 1) / (cells - 1);
    int[] stored = new int[cells];
    for (int cell = 0, nearest = 0; cell < cells; cell++) {
      while (nearest + 1 < count
          && rising[0] + cell * step > (rising[nearest] + rising[nearest + 1]) / 2) {
        nearest++;
      }
      stored[cell] = isDescending ? count - 1 - nearest : nearest;
    }
    return new Axis(rising[0] - step / 2, step, Arrays.stream(stored).boxed().toList());
  }

  private boolean isInDegrees() {
    return eastAxis.attribute("units").startsWith("degree") || nameMatches(eastAxis, "lon.*");
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public @Nullable CoordinateSystem coordinateSystem() {
    Optional<Variable> mapping =
        netCdf
            .variable(variable.attribute("grid_mapping"))
            .or(() -> netCdf.variable("crs"))
            .or(() -> netCdf.variable("spatial_ref"));
    Optional<String> definition =
        Stream.of("epsg_code", "crs_wkt", "spatial_ref", "epsg")
            .flatMap(
                key ->
                    Stream.of(
                        mapping.map(each -> each.attribute(key)).orElse(""), netCdf.attribute(key)))
            .map(value -> value.replaceFirst("\\.0$", ""))
            .filter(value -> value.length() > 3)
            .findFirst();
    try {
      return definition
          .map(CoordinateSystem::of)
          .or(
              () ->
                  isInDegrees()
                      ? Optional.of(CoordinateSystem.LONGITUDE_LATITUDE)
                      : CoordinateSystem.fromPrjFile(file))
          .orElse(null);
    } catch (BadInputException e) {
      // Treat the file as naming no system, so that the user is asked for one.
      return null;
    }
  }

  @Override
  public int bandCount() {
    return hasTimeDimension(variable) ? variable.shape().get(0) : 1;
  }

  @Override
  public Raster read(int band) {
    double[] stored =
        hasTimeDimension(variable) ? netCdf.readSlice(variable, band) : netCdf.readAll(variable);
    int lastLength = variable.shape().get(variable.shape().size() - 1);
    float[] values = new float[grid.cellCount()];
    for (int row = 0, cell = 0; row < grid.rows(); row++) {
      int y = north.fileIndices().get(grid.rows() - 1 - row);
      for (int x : east.fileIndices()) {
        values[cell++] =
            (float) (sign * stored[eastIsLast ? y * lastLength + x : x * lastLength + y]);
      }
    }
    return new Raster(grid, values, null);
  }

  @Override
  public String unit() {
    return variable.attribute("units");
  }

  @Override
  public List<Double> bandSeconds(double secondsPerBareUnit) {
    return hasTimeDimension(variable)
        ? coordinateVariable(0)
            .map(
                time -> {
                  double unit =
                      TimeUnits.secondsPerUnit(time.attribute("units")).orElse(secondsPerBareUnit);
                  return Arrays.stream(netCdf.readAll(time))
                      .mapToObj(value -> value * unit)
                      .toList();
                })
            .orElse(List.of())
        : List.of();
  }
}
