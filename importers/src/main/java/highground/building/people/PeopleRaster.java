package highground.building.people;

import highground.formats.coordinates.Reprojection;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Field;
import highground.formats.layer.Layer;
import highground.formats.netcdf.NetCdfFile;
import highground.formats.raster.Bands;
import highground.formats.raster.Placement;
import highground.formats.raster.Raster;
import highground.formats.raster.Warp;
import highground.formats.source.InputLimits;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Turns a raster of people per cell into polygons with counts. */
public final class PeopleRaster {
  private PeopleRaster() {}

  public static boolean isRaster(Path file) {
    return Raster.hasRasterExtension(file) || NetCdfFile.isNetCdf(file);
  }

  /**
   * One polygon, in the study's coordinate system, for each inhabited cell whose centre is in the
   * placement's area.
   */
  public static Layer layer(Source source, Placement placement) {
    Bands bands = Bands.open(source, Bands.Role.ANY);
    Raster raster = bands.readOnlyBand();
    Grid grid = bands.grid();
    Reprojection reprojection = placement.reprojection(source, bands);
    Bounds near = Warp.reprojectBounds(placement.area(), reprojection.inverse());
    List<Feature> cells = new ArrayList<>();
    double peopleOutside = 0;
    int noDataCells = 0;
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      float people = raster.value(cell);
      if (people > 0 && Raster.isNoDataMark(people)) {
        noDataCells++;
      } else if (people > 0 && !near.contains(grid.centreOf(cell))) {
        peopleOutside += people;
      } else if (people > 0) {
        Envelope box = new Envelope(Shapes.coordinate(grid.centreOf(cell)));
        box.expandBy(grid.cellWidth() / 2, grid.cellHeight() / 2);
        cells.add(
            new Feature(
                cell + 1,
                Shapes.transform(Shapes.FACTORY.toGeometry(box), reprojection::apply),
                List.of(new BigDecimal(Float.toString(people)).toPlainString())));
        InputLimits.requireFeatureCount(source.file(), cells.size());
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
    notes.info(
        name
            + ": each cell is read as its number of people, and not as people per square"
            + " kilometre.");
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
              + Notes.people(Math.round(peopleOutside))
              + " who live beyond the streets' extent.");
    }
    return new Layer(
        source.file(), placement.target(), false, List.of(new Field("people", true)), cells);
  }
}
