package highground.building.inundation;

import static java.util.Objects.requireNonNull;

import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.raster.Placement;
import highground.formats.source.SourceFiles;
import highground.model.flood.FloodDepths;
import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.ChangeEvents;
import highground.model.validation.Cancellation;
import highground.model.validation.Durations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Rasterises flood polygons into a grid of depths and arrival times. Where polygons overlap, the
 * greatest depth and the earliest time count.
 */
final class FloodPolygons {
  private static final double MAX_CELLS = 8_000_000;

  /** Polygons of depth 0 that cover less than this share are only the edge of the water. */
  private static final double EDGE_SHARE = 0.05;

  private final Layer layer;
  private final FloodTiming timing;
  private final int timeField;
  private final NumberColumn times;
  private final double secondsPerUnit;
  private final boolean fieldNamesUnit;
  private final Grid grid;
  private final int[] seconds;
  private final float[] depthMetres;
  private final BitSet inDryPolygon = new BitSet();

  /** The latest time in the field that has no unit. */
  private double latestBareTime;

  private FloodPolygons(Layer layer, FloodTiming timing, Bounds area) {
    this.layer = layer;
    this.timing = timing;
    timeField =
        timing.hasArrival()
            ? Layer.NO_FIELD
            : layer.field(timing.arrivalField(), FieldNames.ARRIVAL);
    if (timeField == Layer.NO_FIELD && !timing.hasArrival()) {
      throw SourceFiles.badInput(
          layer.file(),
          "does not say when the water comes. Give the arrival time, or the field that holds it"
              + " (--arrival).");
    }
    if (!layer.bounds().overlaps(area)) {
      throw SourceFiles.badInput(
          layer.file(),
          "does not overlap the streets. Check that it is for this town, and its coordinate"
              + " system.");
    }
    String timeName = timeField == Layer.NO_FIELD ? "" : layer.fieldNames().get(timeField);
    secondsPerUnit = timing.secondsPerUnitOf(timeName);
    fieldNamesUnit = FloodTiming.unitInName(timeName).isPresent();
    // Hours often have three decimals, and seconds a thousands separator.
    times =
        secondsPerUnit > 1
            ? NumberColumn.ofMeasurements(layer, timeField)
            : NumberColumn.ofCounts(layer, timeField);
    grid =
        Grid.covering(
            new Bounds(Math.floor(area.west()), area.south(), area.east(), Math.ceil(area.north())),
            1,
            MAX_CELLS);
    seconds = new int[grid.cellCount()];
    depthMetres = new float[grid.cellCount()];
    Arrays.fill(seconds, ChangeEvents.NEVER);
  }

  /** Rasterises a layer that is in the study's coordinate system. */
  static SingleFrameFlood rasterise(Layer layer, FloodSource flood, Placement placement) {
    FloodPolygons areas = new FloodPolygons(layer, flood.timing(), placement.area());
    PolygonDepths depths = new PolygonDepths(layer, flood);
    double dryArea = 0;
    double wholeArea = 0;
    for (Feature feature : layer.features()) {
      Geometry geometry = feature.geometry();
      if (geometry != null) {
        if (geometry.getDimension() != 2) {
          throw SourceFiles.badInput(
              layer.file(),
              "holds points or lines, but a flooded area must be polygons. Give the layer of the"
                  + " flood.");
        }
        double metres = depths.metres(feature);
        areas.add(feature, geometry, (float) metres);
        dryArea += metres == 0 ? geometry.getArea() : 0;
        wholeArea += geometry.getArea();
      }
    }
    String title = String.valueOf(layer.file().getFileName());
    depths.report(placement.notes(), areas::placesIn);
    flood.timing().warnIfTooFast(title, areas.latestBareTime, placement.notes());
    // A file that draws its dry ground says nothing of the ground beyond its polygons.
    boolean drawsDryGround = dryArea > (depths.hasWetField() ? 0 : EDGE_SHARE * wholeArea);
    int[] seconds = areas.seconds;
    float[] metres = areas.depthMetres;
    BitSet dry = areas.inDryPolygon;
    IntPredicate covered = cell -> !drawsDryGround || metres[cell] > 0 || dry.get(cell);
    return new SingleFrameFlood(
        title,
        areas.grid,
        cell -> covered.test(cell) ? metres[cell] : Double.NaN,
        cell -> seconds[cell],
        covered,
        cell -> false,
        depths.hasDepths() ? FloodDepths.Detail.DEEPEST : FloodDepths.Detail.NONE,
        depths.assumesMetres() ? Set.of(DepthSeries.Assumption.IN_METRES) : Set.of());
  }

  private void add(Feature feature, Geometry geometry, float metres) {
    int time =
        metres == 0 ? ChangeEvents.NEVER : timing.secondsSinceWarning(arrivalSeconds(feature));
    IntConsumer mark =
        cell -> {
          if (metres == 0) {
            inDryPolygon.set(cell);
          } else {
            seconds[cell] = Math.min(seconds[cell], time);
            depthMetres[cell] = Math.max(depthMetres[cell], metres);
          }
        };
    fill(geometry, mark);
  }

  private List<Point> placesIn(List<Feature> features) {
    BitSet cells = new BitSet();
    features.forEach(feature -> fill(requireNonNull(feature.geometry()), cells::set));
    return CellPlaces.of(grid, cells);
  }

  private void fill(Geometry geometry, IntConsumer mark) {
    for (Geometry polygon : Shapes.polygons(geometry)) {
      fill(Shapes.lines(polygon), polygon.getEnvelopeInternal(), mark);
    }
  }

  /** A polygon's time on the file's clock. */
  private double arrivalSeconds(Feature feature) {
    if (timeField == Layer.NO_FIELD) {
      return 0;
    }
    OptionalDouble withUnit = Durations.secondsWithUnit(feature.value(timeField));
    double time = withUnit.orElseGet(() -> times.read(feature).orElse(-1) * secondsPerUnit);
    if (time < 0 || time > FloodTiming.LATEST_SECONDS) {
      throw layer.badInput(
          feature,
          "the arrival time is \""
              + feature.value(timeField)
              + "\". Write when the water comes, within two weeks of the warning.");
    }
    if (withUnit.isEmpty() && !fieldNamesUnit) {
      latestBareTime = Math.max(latestBareTime, time);
    }
    return time;
  }

  /** Marks every cell that the polygon touches, so that a narrow arm of water is not lost. */
  private void fill(List<Polyline> rings, Envelope box, IntConsumer mark) {
    Cancellation.check();
    if (!box.intersects(Shapes.envelope(grid.bounds()))) {
      return;
    }
    Map<Integer, List<Double>> crossings = new HashMap<>();
    for (Polyline ring : rings) {
      for (int i = 1; i < ring.size(); i++) {
        double from = (grid.north() - ring.y(i - 1)) / grid.cellHeight() - 0.5;
        double to = (grid.north() - ring.y(i)) / grid.cellHeight() - 0.5;
        for (int row = (int) Math.max(0, Math.ceil(Math.min(from, to)));
            row < Math.min(grid.rows(), Math.max(from, to));
            row++) {
          double x = ring.x(i - 1) + (ring.x(i) - ring.x(i - 1)) * (row - from) / (to - from);
          crossings
              .computeIfAbsent(row, unused -> new ArrayList<>())
              .add((x - grid.west()) / grid.cellWidth() - 0.5);
        }
      }
      grid.traceWithoutSlivers(
          ring,
          (cell, from, to) -> {
            if (cell != Grid.OUTSIDE) {
              mark.accept(cell);
            }
          });
    }
    crossings.forEach(
        (row, columns) -> {
          Collections.sort(columns);
          for (int i = 1; i < columns.size(); i += 2) {
            for (int column = (int) Math.max(0, Math.ceil(columns.get(i - 1)));
                column < Math.min(grid.columns(), columns.get(i));
                column++) {
              mark.accept(row * grid.columns() + column);
            }
          }
        });
  }
}
