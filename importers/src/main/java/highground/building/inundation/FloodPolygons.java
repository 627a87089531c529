package highground.building.inundation;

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
import highground.model.geometry.Polyline;
import highground.model.network.ChangeEvents;
import highground.model.validation.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Rasterises polygons of flooded areas into a grid of arrival times. Such a flood has no depths.
 */
final class FloodPolygons {
  private static final double MAX_CELLS = 8_000_000;

  private final Grid grid;
  private final int[] seconds;

  private FloodPolygons(Bounds area) {
    grid =
        Grid.covering(
            new Bounds(Math.floor(area.west()), area.south(), area.east(), Math.ceil(area.north())),
            1,
            MAX_CELLS);
    seconds = new int[grid.cellCount()];
    Arrays.fill(seconds, ChangeEvents.NEVER);
  }

  /**
   * Rasterises a layer that is in the study's coordinate system. Where polygons overlap, the
   * earliest time counts.
   */
  static SingleFrameFlood rasterise(Layer layer, FloodTiming timing, Placement placement) {
    int field =
        timing.hasArrival()
            ? Layer.NO_FIELD
            : layer.field(timing.arrivalField(), FieldNames.ARRIVAL);
    if (field == Layer.NO_FIELD && !timing.hasArrival()) {
      throw SourceFiles.badInput(
          layer.file(),
          "does not say when the water comes. Give the arrival time, or the field that holds it"
              + " (--arrival).");
    }
    if (!layer.bounds().overlaps(placement.area())) {
      throw SourceFiles.badInput(
          layer.file(),
          "does not overlap the streets. Check that it is for this town, and its coordinate"
              + " system.");
    }
    FloodPolygons areas = new FloodPolygons(placement.area());
    NumberColumn times = NumberColumn.ofCounts(layer, field);
    for (Feature feature : layer.features()) {
      Geometry geometry = feature.geometry();
      if (geometry != null) {
        if (geometry.getDimension() != 2) {
          throw SourceFiles.badInput(
              layer.file(),
              "holds points or lines, but a flooded area must be polygons. Give the layer of the"
                  + " flood.");
        }
        double time =
            field == Layer.NO_FIELD
                ? 0
                : times.read(feature).orElse(-1)
                    * timing.secondsPerUnitOf(layer.fieldNames().get(field));
        if (time < 0 || time > FloodTiming.LATEST_SECONDS) {
          throw layer.badInput(
              feature,
              "the arrival time is \""
                  + feature.value(field)
                  + "\". Write when the water comes, within two weeks of the warning.");
        }
        for (Geometry polygon : Shapes.polygons(geometry)) {
          areas.fill(
              Shapes.lines(polygon),
              polygon.getEnvelopeInternal(),
              timing.secondsSinceWarning(time));
        }
      }
    }
    int[] seconds = areas.seconds;
    return new SingleFrameFlood(
        String.valueOf(layer.file().getFileName()),
        areas.grid,
        cell -> seconds[cell] == ChangeEvents.NEVER ? 0 : SingleFrameFlood.UNKNOWN_DEPTH_METRES,
        cell -> seconds[cell],
        cell -> true,
        FloodDepths.Detail.NONE,
        Set.of());
  }

  /** Floods every cell that the polygon touches, so that a narrow arm of water is not lost. */
  private void fill(List<Polyline> rings, Envelope box, int time) {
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
      grid.traceWithoutSlivers(ring, (cell, from, to) -> floodCell(cell, time));
    }
    crossings.forEach(
        (row, columns) -> {
          Collections.sort(columns);
          for (int i = 1; i < columns.size(); i += 2) {
            for (int column = (int) Math.max(0, Math.ceil(columns.get(i - 1)));
                column < Math.min(grid.columns(), columns.get(i));
                column++) {
              floodCell(row * grid.columns() + column, time);
            }
          }
        });
  }

  private void floodCell(int cell, int time) {
    if (cell != Grid.OUTSIDE) {
      seconds[cell] = Math.min(seconds[cell], time);
    }
  }
}
