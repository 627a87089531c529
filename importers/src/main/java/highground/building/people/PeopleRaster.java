package highground.building.people;

import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Field;
import highground.formats.layer.Layer;
import highground.formats.netcdf.NetCdfFile;
import highground.formats.raster.Bands;
import highground.formats.raster.GridProjection;
import highground.formats.raster.Placement;
import highground.formats.raster.Raster;
import highground.formats.raster.UnreadRasterFormats;
import highground.formats.source.InputLimits;
import highground.formats.source.LengthUnit;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Turns a raster of people per cell into polygons with counts. */
public final class PeopleRaster {
  /** WorldPop marks its densities with "pd". */
  private static final String DENSITY_NAMES = "(?i).*(densit|densid|kepadatan|密度|_pd_).*";

  private PeopleRaster() {}

  public static boolean isRaster(Path file) {
    return Raster.hasRasterExtension(file)
        || NetCdfFile.isNetCdf(file)
        || UnreadRasterFormats.includes(file);
  }

  /**
   * One polygon, in the study's coordinate system, for each inhabited cell in the placement's area.
   */
  public static Layer layer(Source source, Placement placement) {
    Bands bands = Bands.open(source, Bands.Role.ANY);
    Raster raster = bands.readOnlyBand();
    Grid grid = bands.grid();
    GridProjection projection = placement.projection(source, bands);
    List<Bounds> near = projection.partsUnder(placement.area());
    Envelope area =
        new Envelope(
            placement.area().west(),
            placement.area().east(),
            placement.area().south(),
            placement.area().north());
    OptionalDouble unitSquareMetres = squareMetresOfDensity(bands.unit());
    List<Feature> cells = new ArrayList<>();
    double peopleOutside = 0;
    int noDataCells = 0;
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      float value = raster.value(cell);
      if (value > 0 && Raster.isNoDataMark(value)) {
        noDataCells++;
      } else if (value > 0) {
        Point centre = grid.centreOf(cell);
        Geometry outline = containsAny(near, centre) ? outline(grid, centre, projection) : null;
        if (outline == null || !area.intersects(outline.getEnvelopeInternal())) {
          peopleOutside += value;
        } else {
          float people =
              unitSquareMetres.isEmpty()
                  ? value
                  : (float) (value * outline.getArea() / unitSquareMetres.getAsDouble());
          cells.add(
              new Feature(
                  cell + 1,
                  outline,
                  List.of(new BigDecimal(Float.toString(people)).toPlainString())));
          InputLimits.requireFeatureCount(source.file(), cells.size());
        }
      }
    }
    if (cells.isEmpty()) {
      throw SourceFiles.badInput(
          source.file(),
          "does not overlap the streets, or counts nobody there. Check that it is for this town,"
              + " and its coordinate system.");
    }
    String name = String.valueOf(source.file().getFileName());
    Notes notes = placement.notes();
    noteUnit(bands, notes);
    if (noDataCells > 0) {
      notes.warn(
          name
              + ": left out "
              + Notes.count(noDataCells, "cell")
              + " with a value such as 9999 or 65535, which marks no data.");
    }
    if (peopleOutside >= 0.5) {
      notes.warn(
          name
              + ": left out "
              + (unitSquareMetres.isEmpty()
                  ? Notes.people(Math.round(peopleOutside))
                  : "the people")
              + " who live beyond the streets' extent.");
    }
    return new Layer(
        source.file(), placement.target(), false, List.of(new Field("people", true)), cells);
  }

  private static boolean containsAny(List<Bounds> parts, Point place) {
    for (Bounds part : parts) {
      if (part.contains(place)) {
        return true;
      }
    }
    return false;
  }

  private static Geometry outline(Grid grid, Point centre, GridProjection projection) {
    Envelope box = new Envelope(Shapes.coordinate(centre));
    box.expandBy(grid.cellWidth() / 2, grid.cellHeight() / 2);
    return Shapes.transform(Shapes.FACTORY.toGeometry(box), projection::toStudy);
  }

  /** The area that a unit such as "persons per km2" counts by. Empty for a count per cell. */
  private static OptionalDouble squareMetresOfDensity(String unit) {
    String words = unit.toLowerCase(Locale.ROOT).strip();
    if (words.matches(".*(/|per ) ?(km.{0,2}[2²]|sq(uare|\\.)? ?(km|kilomet\\w+))|.*km\\^?-2")) {
      return OptionalDouble.of(1e6);
    }
    return words.matches(".*(/|per ) ?(ha|hectares?)|.*\\bha\\^?-1")
        ? OptionalDouble.of(1e4)
        : OptionalDouble.empty();
  }

  private static void noteUnit(Bands bands, Notes notes) {
    String name = String.valueOf(bands.file().getFileName());
    String asCounts =
        name
            + ": each cell is read as its number of people, and not as people per square"
            + " kilometre.";
    if (squareMetresOfDensity(bands.unit()).isPresent()) {
      notes.info(
          name + ": is in " + bands.unit() + ", so each value is multiplied by its cell's area.");
    } else if (LengthUnit.isUnstated(bands.unit()) && bands.title().matches(DENSITY_NAMES)) {
      notes.warnOfSafety(
          asCounts
              + " Its name suggests a density. If it is one, give the raster of counts instead.",
          List.of());
    } else {
      notes.info(asCounts);
    }
  }
}
