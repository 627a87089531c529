package highground.rendering.map.layers;

import highground.model.flood.DisplayDepths;
import highground.model.flood.FloodDepths;
import highground.model.flood.LinkDepths;
import highground.model.geometry.Bounds;
import highground.model.network.ChangeEvents;
import highground.model.study.Study;
import highground.rendering.map.scene.ColourRamp;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Picture;
import highground.rendering.map.scene.Viewport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws the flood: its depth at one moment, its greatest extent, and the area without flood data.
 */
public final class WaterLayer {
  /** Shallower water is not drawn, because the whole sea would flicker with every ripple. */
  private static final double MIN_DRAWN_DEPTH_METRES = 0.08;

  private static final int COLOUR_STEPS_PER_LEVEL = 4;

  /** Water of unknown depth gets the middle colour of the ramp. */
  private static final int UNKNOWN_LEVEL = DisplayDepths.level(Palette.MAX_DEPTH_METRES / 4);

  private final FloodDepths water;
  private final DisplayDepths pictures;
  private final float[] levels;

  /** The arrival time of the water in each cell. Empty if the flood has depths over time. */
  private final int[] arrivalSeconds;

  public WaterLayer(FloodDepths water) {
    this.water = water;
    pictures = water.displayDepths();
    levels = new float[pictures.grid().cellCount()];
    arrivalSeconds =
        IntStream.range(0, water.detail() == FloodDepths.Detail.OVER_TIME ? 0 : levels.length)
            .map(cell -> water.arrivalTimes().secondsAt(pictures.grid().centreOf(cell)))
            .toArray();
  }

  static @Nullable DisplayDepths picturesOf(Study study) {
    FloodDepths water = study.floodDepths();
    return water == null ? null : water.displayDepths();
  }

  public void draw(Picture picture, Viewport view, Palette palette, double seconds) {
    if (!interpolateLevels(seconds)) {
      return;
    }
    int[] colours = new int[256 * COLOUR_STEPS_PER_LEVEL];
    int[] weights = new int[colours.length];
    for (int i = 0; i < colours.length; i++) {
      double metres = DisplayDepths.metres((double) i / COLOUR_STEPS_PER_LEVEL);
      colours[i] = palette.depth().at(Math.sqrt(metres / Palette.MAX_DEPTH_METRES));
      weights[i] = (int) (225 * Math.max(0, Math.min(1, (metres - MIN_DRAWN_DEPTH_METRES) / 0.2)));
    }
    GridSampler sampler = new GridSampler(pictures.grid(), view);
    float[] level = new float[view.width()];
    int[] pixels = picture.pixels();
    // A series holds the sea, which goes on beyond its grid. Any other flood ends there.
    Bounds drawn = water.detail() == FloodDepths.Detail.OVER_TIME ? null : pictures.grid().bounds();
    int left = drawn == null ? 0 : (int) Math.max(0, view.column(drawn.west()));
    int right =
        drawn == null ? view.width() : (int) Math.min(view.width(), view.column(drawn.east()));
    int top = drawn == null ? 0 : (int) Math.max(0, view.row(drawn.north()));
    int bottom =
        drawn == null ? view.height() : (int) Math.min(view.height(), view.row(drawn.south()));
    for (int row = top; row < bottom; row++) {
      if (sampler.sampleRowIfNonZero(levels, row, level)) {
        for (int column = left, pixel = row * level.length + left;
            column < right;
            column++, pixel++) {
          int colourStep = (int) (level[column] * COLOUR_STEPS_PER_LEVEL);
          if (weights[colourStep] > 0) {
            pixels[pixel] =
                ColourRamp.blend(pixels[pixel], colours[colourStep], weights[colourStep]);
          }
        }
      }
    }
  }

  /**
   * Sets the depth levels for a time. It interpolates between the two nearest frames, so that the
   * water moves smoothly. Returns false before the first frame.
   */
  private boolean interpolateLevels(double seconds) {
    LinkDepths frames = water.linkDepths();
    int frame = frames.frameAt((int) seconds);
    if (frame < 0) {
      return false;
    }
    if (water.detail() != FloodDepths.Detail.OVER_TIME) {
      for (int cell = 0; cell < levels.length; cell++) {
        levels[cell] =
            arrivalSeconds[cell] > seconds
                ? 0
                : water.detail() == FloodDepths.Detail.NONE
                    ? UNKNOWN_LEVEL
                    : pictures.level(0, cell);
      }
      return true;
    }
    int next = Math.min(frames.frameCount() - 1, frame + 1);
    float share =
        next == frame
            ? 0
            : (float)
                ((seconds - frames.frameSeconds(frame))
                    / (frames.frameSeconds(next) - frames.frameSeconds(frame)));
    for (int cell = 0; cell < levels.length; cell++) {
      int before = pictures.level(frame, cell);
      levels[cell] = before + (pictures.level(next, cell) - before) * share;
    }
    return true;
  }

  /** Tints all ground that floods at some time. */
  public void drawExtent(Picture picture, Viewport view, Palette palette) {
    int[] pixels = picture.pixels();
    for (int pixel = 0; pixel < pixels.length; pixel++) {
      int row = pixel / view.width();
      if (water.arrivalTimes().secondsAt(view.place(pixel % view.width() + 0.5, row + 0.5))
          != ChangeEvents.NEVER) {
        pixels[pixel] = ColourRamp.blend(pixels[pixel], palette.sea(), 170);
      }
    }
  }

  /** Hatches the area outside the flood rasters, where nothing is known about the water. */
  public void hatchNoDataArea(Picture picture, Viewport view, Palette palette) {
    Bounds known = pictures.grid().bounds();
    int left = (int) Math.max(0, Math.min(view.width(), view.column(known.west())));
    int right = (int) Math.max(0, Math.min(view.width(), view.column(known.east())));
    int spacingPixels = (int) (9 * view.pixelRatio());
    int[] pixels = picture.pixels();
    for (int row = 0; row < view.height(); row++) {
      boolean crossesKnown = row >= view.row(known.north()) && row < view.row(known.south());
      hatchRow(
          pixels,
          row * view.width(),
          0,
          crossesKnown ? left : view.width(),
          row % spacingPixels,
          spacingPixels,
          palette);
      hatchRow(
          pixels,
          row * view.width(),
          crossesKnown ? right : view.width(),
          view.width(),
          row % spacingPixels,
          spacingPixels,
          palette);
    }
  }

  private static void hatchRow(
      int[] pixels, int rowStart, int from, int to, int phase, int spacingPixels, Palette palette) {
    for (int column = from + Math.floorMod(-phase - from, spacingPixels);
        column < to;
        column += spacingPixels) {
      pixels[rowStart + column] = ColourRamp.blend(pixels[rowStart + column], palette.street(), 80);
    }
  }
}
