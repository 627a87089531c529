package highground.building.inundation;

import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Marks an area for a warning, so closely that the streets through it are found. */
final class CellPlaces {
  private static final double SPACING_METRES = 20;
  private static final int MAX_PLACES = 5_000;

  private CellPlaces() {}

  /** One of these cells in each square of a lattice. A large area gets a wider lattice. */
  static List<Point> of(Grid grid, BitSet cells) {
    int stride =
        (int)
            Math.max(
                1,
                Math.max(
                    SPACING_METRES / grid.cellWidth(),
                    Math.sqrt(cells.cardinality() / (double) MAX_PLACES)));
    List<Point> places = oneInEachSquare(grid, cells, stride);
    while (places.size() > MAX_PLACES) {
      stride += 1 + stride / 4;
      places = oneInEachSquare(grid, cells, stride);
    }
    return places;
  }

  private static List<Point> oneInEachSquare(Grid grid, BitSet cells, int stride) {
    BitSet squares = new BitSet();
    List<Point> places = new ArrayList<>();
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      int square = cell / grid.columns() / stride * grid.columns() + cell % grid.columns() / stride;
      if (!squares.get(square)) {
        squares.set(square);
        places.add(grid.centreOf(cell));
      }
    }
    return places;
  }
}
