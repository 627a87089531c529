package highground.building.example;

import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.study.Terrain;

/**
 * The terrain of Heron Bay: a bay that opens to the south, a plain behind the bay, a river, and
 * hills all round.
 */
final class Landscape {
  static final Grid GRID = new Grid(-4200, 3200, 20, 20, 420, 250);
  static final double RIVER_HALF_WIDTH_METRES = 32;

  private final ValueNoise noise;
  private final float[] heightMetres = new float[GRID.cellCount()];

  Landscape(long seed) {
    noise = new ValueNoise(seed);
    for (int cell = 0; cell < heightMetres.length; cell++) {
      heightMetres[cell] = (float) heightMetres(GRID.centreOf(cell));
    }
  }

  Terrain terrain() {
    return new Terrain(GRID, heightMetres.clone());
  }

  double heightMetres(int cell) {
    return heightMetres[cell];
  }

  /** The y coordinate of the shore at this x. */
  double shoreY(double x) {
    return 620 * Math.exp(-Math.pow((x - 100) / 1450, 2)) - 620 + 45 * noise.at(x, 0, 900);
  }

  /** The x coordinate of the river at this y. */
  double riverX(double y) {
    return 330 + 150 * Math.sin(y / 330) - 0.12 * y + 50 * noise.at(3000, y, 500);
  }

  double inlandMetres(Point place) {
    return place.y() - shoreY(place.x());
  }

  double fromRiverMetres(Point place) {
    return Math.abs(place.x() - riverX(place.y())) * 0.9;
  }

  double heightMetres(Point place) {
    double inland = inlandMetres(place);
    if (inland < 0) {
      return Math.max(-40, inland * 0.03);
    }
    double plain =
        1.8 * ValueNoise.smoothStep(0, 70, inland)
            + inland * 0.0042
            + 0.8 * noise.at(place.x(), place.y(), 400) * ValueNoise.smoothStep(50, 300, inland);
    // The hills begin further from the sea in the middle of the bay, and further still along the
    // river.
    double foot =
        1500
            - 1300 * ValueNoise.smoothStep(1500, 2900, Math.abs(place.x()))
            + 450 * Math.exp(-Math.pow(fromRiverMetres(place) / 450, 2))
            + 260 * noise.at(place.x() + 900, place.y(), 800);
    double hills =
        ValueNoise.smoothStep(foot - 200, foot + 1100, inland)
            * (120 + 55 * noise.at(place.x(), place.y() + 5000, 650))
            * ValueNoise.smoothStep(0, 250, inland);
    double valley = 0.15 + 0.85 * ValueNoise.smoothStep(30, 650, fromRiverMetres(place));
    double halfWidth =
        RIVER_HALF_WIDTH_METRES
            * (1 + 0.8 * Math.exp(-inland / 120) - 0.5 * ValueNoise.smoothStep(1200, 3000, inland));
    double bank = ValueNoise.smoothStep(halfWidth - 22, halfWidth + 28, fromRiverMetres(place));
    return (plain + hills * valley + 2) * bank - 2;
  }
}
