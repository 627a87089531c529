package highground.building.safety;

import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import java.util.function.IntToDoubleFunction;

/** The elevation of the ground on a grid. It is NaN where the raster has no data. */
public record Ground(Grid grid, IntToDoubleFunction cellElevationMetres) {
  /** The height up to which empty ground may be sea. Elevation rasters often give the sea as 0. */
  private static final double SEA_LEVEL_METRES = 0;

  /** NaN if the elevation is unknown. */
  double elevationMetres(Point place) {
    int cell = grid.cellAt(place.x(), place.y());
    return cell == Grid.OUTSIDE ? Double.NaN : cellElevationMetres.applyAsDouble(cell);
  }

  /** True if the raster reaches this place, and does not show land above the sea there. */
  boolean mayBeSea(Point place) {
    return grid.cellAt(place.x(), place.y()) != Grid.OUTSIDE
        && !(elevationMetres(place) > SEA_LEVEL_METRES);
  }
}
