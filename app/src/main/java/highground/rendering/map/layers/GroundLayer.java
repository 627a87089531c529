package highground.rendering.map.layers;

import highground.model.flood.DisplayDepths;
import highground.model.geometry.Grid;
import highground.model.shelter.Destination;
import highground.model.study.Study;
import highground.model.study.Terrain;
import highground.rendering.map.scene.ColourRamp;
import highground.rendering.map.scene.MapScene;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Picture;
import highground.rendering.map.scene.Viewport;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Draws the base of the map, which does not change over time: land, hills, open water, the backdrop
 * and safe areas.
 */
public final class GroundLayer {
  private final Study study;
  private final @Nullable Grid grid;

  /** For each cell of the grid: above 0 on land, and below 0 on open water. */
  private final float[] heights;

  private final float[] hillshade;

  public GroundLayer(Study study) {
    this.study = study;
    Terrain terrain = study.terrain();
    DisplayDepths pictures = WaterLayer.picturesOf(study);
    grid = terrain != null ? terrain.grid() : pictures != null ? pictures.grid() : null;
    heights = new float[grid == null ? 0 : grid.cellCount()];
    hillshade = new float[heights.length];
    for (int cell = 0; cell < heights.length; cell++) {
      if (terrain != null) {
        heights[cell] = terrain.elevationMetres(cell);
        hillshade[cell] = hillshadeOf(terrain, cell);
      } else if (pictures != null) {
        heights[cell] = landVote(pictures, cell);
      }
    }
  }

  /** The hillshade of a cell, from -1 (dark) to 1 (bright). The light comes from the north-west. */
  private static float hillshadeOf(Terrain terrain, int cell) {
    Grid grid = terrain.grid();
    float rise =
        Math.max(0, terrain.elevationMetres(neighbour(grid, cell, 1, 1)))
            - Math.max(0, terrain.elevationMetres(neighbour(grid, cell, -1, -1)));
    return (float) Math.max(-1, Math.min(1, rise / grid.cellWidth() * 1.3));
  }

  /**
   * Above 0 if a cell and its neighbours are mostly land. The weighted vote smooths the steps of
   * the shoreline.
   */
  private static float landVote(DisplayDepths pictures, int cell) {
    float vote = 0;
    for (int rowOffset = -1; rowOffset <= 1; rowOffset++) {
      for (int columnOffset = -1; columnOffset <= 1; columnOffset++) {
        float weight =
            columnOffset == 0 && rowOffset == 0
                ? 5
                : columnOffset == 0 || rowOffset == 0 ? 1.5f : 0.6f;
        vote +=
            pictures.isOpenWater(neighbour(pictures.grid(), cell, columnOffset, rowOffset))
                ? -weight
                : weight * 0.75f;
      }
    }
    return vote / 8;
  }

  private static int neighbour(Grid grid, int cell, int columnOffset, int rowOffset) {
    return Math.max(0, Math.min(grid.rows() - 1, cell / grid.columns() + rowOffset))
            * grid.columns()
        + Math.max(0, Math.min(grid.columns() - 1, cell % grid.columns() + columnOffset));
  }

  public void draw(Picture picture, MapScene scene) {
    Viewport view = scene.view();
    Palette palette = scene.palette();
    Arrays.fill(picture.pixels(), 0xff000000 | palette.land());
    if (grid != null) {
      drawRelief(picture.pixels(), grid, view, palette);
    }
    Graphics2D graphics = picture.graphics();
    Optional.ofNullable(scene.backdrop()).ifPresent(backdrop -> backdrop.draw(graphics, view));
    SketchLayer.drawOutlines(graphics, view, palette, scene.sketch());
    for (Destination destination : study.destinations()) {
      Path2D area = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      destination.outline().forEach(ring -> area.append(MarkerLayer.screenPath(ring, view), false));
      graphics.setColor(MarkerLayer.withOpacity(palette.safeArea(), 0.3));
      graphics.fill(area);
      graphics.setColor(new Color(palette.safe()));
      graphics.setStroke(new BasicStroke((float) (1.2 * view.pixelRatio())));
      graphics.draw(area);
    }
    graphics.dispose();
  }

  private void drawRelief(int[] pixels, Grid cells, Viewport view, Palette palette) {
    GridSampler sampler = new GridSampler(cells, view);
    float[] height = new float[view.width()];
    float[] light = new float[view.width()];
    float sharpness = (float) (256 * Math.max(0.5, cells.cellWidth() / view.metresPerPixel() / 2));
    for (int row = 0; row < view.height(); row++) {
      sampler.sampleRow(heights, row, height);
      sampler.sampleRow(hillshade, row, light);
      for (int column = 0; column < height.length; column++) {
        int land =
            ColourRamp.blend(
                palette.land(), palette.hills(), clampBlendWeight((height[column] - 2) * 5));
        land =
            light[column] < 0
                ? ColourRamp.blend(land, 0, (int) (light[column] * -60))
                : ColourRamp.blend(land, 0xffffff, (int) (light[column] * 50));
        pixels[row * height.length + column] =
            ColourRamp.blend(
                palette.sea(), land, clampBlendWeight(128 + height[column] * sharpness));
      }
    }
  }

  private static int clampBlendWeight(float value) {
    return Math.max(0, Math.min(256, (int) value));
  }
}
