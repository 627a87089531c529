package highground.formats.raster;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.netcdf.NetCdfFile;
import highground.formats.netcdf.Variable;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.TimeUnits;
import highground.model.validation.BadInputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads one variable of a NetCDF file that follows the CF conventions. The variable is one grid, or
 * one grid for each time step.
 */
public final class NetCdfGrid implements Bands {
  private final Source source;
  private final NetCdfFile netCdf;
  private final Variable variable;
  private final NetCdfLayout layout;

  private NetCdfGrid(Source source, NetCdfFile netCdf, Variable variable) {
    this.source = source;
    this.netCdf = netCdf;
    this.variable = variable;
    layout = new NetCdfLayout(source.file(), netCdf, variable);
  }

  static NetCdfGrid open(Source source, Role role) {
    NetCdfFile netCdf = new NetCdfFile(source.file());
    return new NetCdfGrid(source, netCdf, NetCdfVariables.choose(netCdf, source, role));
  }

  @Override
  public String title() {
    return file().getFileName() + "#" + variable.name();
  }

  public static List<String> variableNames(Path file) {
    return NetCdfVariables.grids(new NetCdfFile(file)).stream().map(Variable::name).toList();
  }

  /** True if the variable's name says that it holds water levels above a datum, and not depths. */
  public boolean holdsLevels() {
    return NetCdfVariables.holdsLevels(variable);
  }

  /** The name of the variable with ground elevations, if the file has one. */
  public Optional<String> groundVariableName() {
    return NetCdfVariables.ground(netCdf).map(Variable::name);
  }

  @Override
  public Path file() {
    return source.file();
  }

  @Override
  public GeoTransform geoTransform() {
    return layout.geoTransform();
  }

  /** An unreadable definition counts as none, with a warning. */
  @Override
  public @Nullable CoordinateSystem coordinateSystem() {
    return ownSystem()
        .or(
            () ->
                NetCdfLayout.isInDegrees(layout.eastAxis())
                    ? Optional.of(CoordinateSystem.LONGITUDE_LATITUDE)
                    : CoordinateSystem.fromPrjFile(file()))
        .or(() -> GdalMetadata.beside(file()).coordinateSystem())
        .orElse(null);
  }

  private List<String> definitions() {
    return GridMapping.definitions(netCdf, variable, layout.eastAxis());
  }

  private Optional<CoordinateSystem> ownSystem() {
    return definitions().stream().map(NetCdfGrid::parsed).flatMap(Optional::stream).findFirst();
  }

  private static Optional<CoordinateSystem> parsed(String definition) {
    try {
      return Optional.of(CoordinateSystem.of(definition));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  @Override
  public void noteAssumptions(Notes notes) {
    if (source.coordinateSystem().isEmpty()
        && !definitions().isEmpty()
        && coordinateSystem() == null) {
      notes.warnOfSafety(
          file().getFileName()
              + ": its coordinate system cannot be read, so it is placed as a file that names none."
              + " Check it on the map, or name its system (--crs-of).",
          List.of());
    }
  }

  @Override
  public int bandCount() {
    return NetCdfVariables.hasTimeDimension(variable) ? variable.shape().get(0) : 1;
  }

  @Override
  public Raster read(int band) {
    return layout.raster(
        NetCdfVariables.hasTimeDimension(variable)
            ? netCdf.readWithMask(variable, band)
            : netCdf.readWithMask(variable));
  }

  @Override
  public String unit() {
    return variable.attribute("units").isEmpty()
        ? variable.attribute("unit")
        : variable.attribute("units");
  }

  @Override
  public String attribute(String key) {
    return key.equals(VARIABLE_NAME) ? variable.name() : variable.attribute(key);
  }

  @Override
  public List<Double> bandSeconds(double secondsPerBareUnit) {
    if (!NetCdfVariables.hasTimeDimension(variable)) {
      return List.of();
    }
    return layout
        .listsAlong(0)
        .filter(
            each ->
                each.name().equals(variable.dimensions().get(0))
                    || NetCdfVariables.nameMatches(each, "t|time.*")
                    || each.attribute("standard_name").equals("time"))
        .findFirst()
        .map(
            time -> {
              double unit =
                  TimeUnits.secondsPerUnit(time.attribute("units")).orElse(secondsPerBareUnit);
              return Arrays.stream(netCdf.readAll(time)).mapToObj(value -> value * unit).toList();
            })
        .orElse(List.of());
  }
}
