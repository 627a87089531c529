package highground.formats.raster;

import highground.formats.netcdf.NetCdfFile;
import highground.formats.netcdf.Values;
import highground.formats.netcdf.Variable;
import highground.formats.source.LengthUnit;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.validation.BadInputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the cells of a NetCDF variable lie. Its coordinates are a list for each of its last two
 * dimensions or, for a rotated grid, an x and a y for each cell.
 */
final class NetCdfLayout {
  private enum Direction {
    EAST("x|(grid|nav)?(lon|east).*|projectionxcoordinate|xcoord.*|degrees?e(ast)?"),
    NORTH("y|(grid|nav)?(lat|north).*|projectionycoordinate|ycoord.*|degrees?n(orth)?");

    private final String words;

    Direction(String words) {
      this.words = words;
    }

    /** The attributes come before the name, because in some countries x runs north. */
    boolean isThatOf(Variable axis) {
      // These standard names mean degrees about another pole.
      return !axis.attribute("standard_name").matches("grid_l(ong|at)itude")
          && Stream.concat(
                  Stream.of("units", "standard_name", "axis", "long_name").map(axis::attribute),
                  Stream.of(axis.name()))
              .map(NetCdfVariables::letters)
              .flatMap(word -> Stream.of(values()).filter(each -> word.matches(each.words)))
              .findFirst()
              .equals(Optional.of(this));
    }
  }

  /** An axis resampled to evenly spaced cells, with the file's index for each cell. */
  private record Axis(double from, double step, List<Integer> fileIndices) {}

  private final Path file;
  private final NetCdfFile netCdf;
  private final Variable variable;
  private final Variable eastAxis;
  private final GeoTransform transform;

  /** A cell's index in the file is the sum of its column's offset and its row's. */
  private final int[] columnOffsets;

  private final int[] rowOffsets;

  NetCdfLayout(Path file, NetCdfFile netCdf, Variable variable) {
    this.file = file;
    this.netCdf = netCdf;
    this.variable = variable;
    int last = variable.shape().size() - 1;
    int lastLength = variable.shape().get(last);
    boolean eastIsLast =
        list(last - 1, Direction.EAST).isEmpty() || list(last, Direction.NORTH).isEmpty();
    Optional<Variable> eastList = list(eastIsLast ? last : last - 1, Direction.EAST);
    Optional<Variable> northList = list(eastIsLast ? last - 1 : last, Direction.NORTH);
    if (eastList.isPresent() && northList.isPresent()) {
      eastAxis = eastList.get();
      Axis east = axis(eastAxis);
      Axis north = axis(northList.get());
      int rows = north.fileIndices().size();
      Grid grid =
          new Grid(
              east.from(),
              north.from() + rows * north.step(),
              east.step(),
              north.step(),
              east.fileIndices().size(),
              rows);
      transform = Raster.requireValid(file, rotatedByGdal(grid).orElse(GeoTransform.of(grid)));
      columnOffsets =
          east.fileIndices().stream().mapToInt(x -> eastIsLast ? x : x * lastLength).toArray();
      rowOffsets =
          IntStream.range(0, rows)
              .map(row -> north.fileIndices().get(rows - 1 - row) * (eastIsLast ? lastLength : 1))
              .toArray();
    } else {
      eastAxis = table(Direction.EAST);
      transform =
          Raster.requireValid(
              file, fitted(coordinates(eastAxis), coordinates(table(Direction.NORTH))));
      columnOffsets = IntStream.range(0, lastLength).toArray();
      rowOffsets = IntStream.range(0, transform.rows()).map(row -> row * lastLength).toArray();
    }
  }

  /** True for a variable that gives each cell's x or y, and so is no layer. */
  static boolean holdsCoordinates(Variable variable) {
    return NetCdfVariables.nameMatches(variable, "[xy]|(nav)?(lon|lat|longitude|latitude)")
        || variable
            .attribute("standard_name")
            .matches("projection_[xy]_coordinate|longitude|latitude");
  }

  GeoTransform geoTransform() {
    return transform;
  }

  Variable eastAxis() {
    return eastAxis;
  }

  Raster raster(Values stored) {
    float[] values = new float[columnOffsets.length * rowOffsets.length];
    BitSet masked = new BitSet();
    int cell = 0;
    for (int rowOffset : rowOffsets) {
      for (int columnOffset : columnOffsets) {
        if (stored.masked().get(rowOffset + columnOffset)) {
          masked.set(cell);
        }
        values[cell++] = (float) stored.values()[rowOffset + columnOffset];
      }
    }
    return transform.raster(values, masked);
  }

  /**
   * The variables that lie along one dimension of the grid. Its own coordinate variable is first.
   */
  Stream<Variable> listsAlong(int dimension) {
    String name = variable.dimensions().get(dimension);
    return netCdf.variables().stream()
        .filter(
            each ->
                each.dimensions().equals(List.of(name))
                    && each.shape().get(0).equals(variable.shape().get(dimension)))
        .sorted(Comparator.comparing(each -> !each.name().equals(name)));
  }

  private Optional<Variable> list(int dimension, Direction direction) {
    return listsAlong(dimension).filter(direction::isThatOf).findFirst();
  }

  /** The variable with one coordinate for each cell. Metres come before degrees. */
  private Variable table(Direction direction) {
    int rank = variable.shape().size();
    return netCdf.variables().stream()
        .filter(
            each ->
                !each.equals(variable)
                    && each.dimensions().equals(variable.dimensions().subList(rank - 2, rank))
                    && each.shape().equals(variable.shape().subList(rank - 2, rank))
                    && (holdsCoordinates(each)
                        || List.of(variable.attribute("coordinates").split(" ", -1))
                            .contains(each.name()))
                    && direction.isThatOf(each))
        .min(Comparator.comparing(NetCdfLayout::isInDegrees))
        .orElseThrow(this::noGrid);
  }

  static boolean isInDegrees(Variable axis) {
    return axis.attribute("units").toLowerCase(Locale.ROOT).startsWith("deg")
        || axis.attribute("standard_name").matches("longitude|latitude")
        || (NetCdfVariables.nameMatches(axis, "(grid|nav)?(lon|lat).*")
            && LengthUnit.named(axis.attribute("units")).isEmpty()
            && !isInKilometres(axis));
  }

  static boolean isInKilometres(Variable axis) {
    return axis.attribute("units").matches("(?i)km|kilomet.*");
  }

  /** Reads coordinates. Longitudes are made to run on where they jump by 360 degrees. */
  private double[] coordinates(Variable axis) {
    double[] values = netCdf.readAll(axis);
    boolean isInDegrees =
        isInDegrees(axis) && Arrays.stream(values).allMatch(value -> Math.abs(value) <= 720);
    double scale = isInKilometres(axis) ? 1000 : 1;
    for (int i = 0; i < values.length; i++) {
      values[i] *= scale;
      if (isInDegrees && i > 0) {
        values[i] -= 360 * Math.rint((values[i] - values[i - 1]) / 360);
      }
    }
    return values;
  }

  private Axis axis(Variable coordinates) {
    double[] cellCentres = coordinates(coordinates);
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

  /** GDAL writes a rotated grid with the lists of an unrotated one. An attribute has the truth. */
  private Optional<GeoTransform> rotatedByGdal(Grid grid) {
    Optional<GeoTransform> rotated =
        GridMapping.of(netCdf, variable)
            .flatMap(
                each ->
                    GeoTransform.parse(grid.columns(), grid.rows(), each.attribute("geotransform")))
            .filter(GeoTransform::isRotated);
    if (rotated.isPresent()
        && rotated.get().placeAt(0, 0).distanceMetres(new Point(grid.west(), grid.north()))
            > grid.cellWidth() / 4) {
      throw noGrid();
    }
    return rotated;
  }

  /** The even grid through the given centres of the cells. A curved grid is refused. */
  private GeoTransform fitted(double[] x, double[] y) {
    int columns = variable.shape().get(variable.shape().size() - 1);
    int rows = variable.shape().get(variable.shape().size() - 2);
    if (columns < 2 || rows < 2) {
      throw noGrid();
    }
    int lastRow = (rows - 1) * columns;
    GeoTransform even =
        new GeoTransform(
                columns,
                rows,
                x[0],
                (x[columns - 1] - x[0]) / (columns - 1),
                (x[lastRow] - x[0]) / (rows - 1),
                y[0],
                (y[columns - 1] - y[0]) / (columns - 1),
                (y[lastRow] - y[0]) / (rows - 1))
            .withOriginAtCellCentre();
    for (int cell = 0; cell < x.length; cell++) {
      int row = cell / columns;
      Point at = even.columnAndRowAt(new Point(x[cell], y[cell]));
      if (!(Math.hypot(at.x() - cell % columns - 0.5, at.y() - row - 0.5) < 0.25)) {
        throw noGrid();
      }
    }
    return even;
  }

  private BadInputException noGrid() {
    return SourceFiles.badInput(
        file,
        variable.name()
            + " does not lie on a grid of straight rows and columns whose x and y, or longitude and"
            + " latitude, the file gives. Export it on such a grid.");
  }
}
