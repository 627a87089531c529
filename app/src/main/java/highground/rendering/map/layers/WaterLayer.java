package highground.rendering.map.layers;

import highground.model.flood.DepthPictures;
import highground.model.flood.StreetDepths;
import highground.model.flood.Water;
import highground.model.geometry.Bounds;
import highground.model.network.ChangeEvents;
import highground.model.study.Study;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Picture;
import highground.rendering.map.scene.Ramp;
import highground.rendering.map.scene.Viewport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The flood's depth at one moment. */
public final class WaterLayer {
  /** Shallower water is not drawn, or the whole sea would flicker with every ripple. */
  private static final double SHALLOWEST_METRES = 0.08;

  private static final int SHADES_PER_LEVEL = 4;

  /** Water of unknown depth gets the middle of the ramp. */
  private static final int UNKNOWN_LEVEL = DepthPictures.level(Palette.DEEP_METRES / 4);

  private final Water water;
  private final DepthPictures pictures;
  private final float[] levels;

  /** Per cell of a flood that comes once. */
  private final int[] arrivalSeconds;

  public WaterLayer(Water water) {
    this.water = water;
    pictures = water.pictures();
    levels = new float[pictures.grid().cellCount()];
    arrivalSeconds =
        IntStream.range(0, water.detail() == Water.Detail.OVER_TIME ? 0 : levels.length)
            .map(cell -> water.arrivals().secondsAt(pictures.grid().centreOf(cell)))
            .toArray();
  }

  static @Nullable DepthPictures picturesOf(Study study) {
    Water water = study.water();
    return water == null ? null : water.pictures();
  }

  public void draw(Picture picture, Viewport view, Palette palette, double seconds) {
    if (!blendFrames(seconds)) {
      return;
    }
    int[] colours = new int[256 * SHADES_PER_LEVEL];
    int[] weights = new int[colours.length];
    for (int i = 0; i < colours.length; i++) {
      double metres = DepthPictures.metres((double) i / SHADES_PER_LEVEL);
      colours[i] = palette.depth().at(Math.sqrt(metres / Palette.DEEP_METRES));
      weights[i] = (int) (225 * Math.max(0, Math.min(1, (metres - SHALLOWEST_METRES) / 0.2)));
    }
    GridSampler sampler = new GridSampler(pictures.grid(), view);
    float[] level = new float[view.width()];
    int[] pixels = picture.pixels();
    for (int row = 0; row < view.height(); row++) {
      if (sampler.read(levels, row, level)) {
        for (int column = 0, pixel = row * level.length; column < level.length; column++, pixel++) {
          int shade = (int) (level[column] * SHADES_PER_LEVEL);
          if (weights[shade] > 0) {
            pixels[pixel] = Ramp.mix(pixels[pixel], colours[shade], weights[shade]);
          }
        }
      }
    }
  }

  /** Glides from frame to frame, so that the water does not jump. */
  private boolean blendFrames(double seconds) {
    StreetDepths frames = water.streets();
    int frame = frames.frameAt((int) seconds);
    if (frame < 0) {
      return false;
    }
    if (water.detail() != Water.Detail.OVER_TIME) {
      for (int cell = 0; cell < levels.length; cell++) {
        levels[cell] =
            arrivalSeconds[cell] > seconds
                ? 0
                : water.detail() == Water.Detail.NONE ? UNKNOWN_LEVEL : pictures.level(0, cell);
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
      if (water.arrivals().secondsAt(view.place(pixel % view.width() + 0.5, row + 0.5))
          != ChangeEvents.NEVER) {
        pixels[pixel] = Ramp.mix(pixels[pixel], palette.sea(), 170);
      }
    }
  }

  /** Fades what lies beyond the rasters, where nothing is known of the water. */
  public void veilUnknown(Picture picture, Viewport view, Palette palette) {
    Bounds known = pictures.grid().bounds();
    int left = (int) Math.max(0, Math.min(view.width(), view.column(known.west())));
    int right = (int) Math.max(0, Math.min(view.width(), view.column(known.east())));
    int hatch = (int) (9 * view.density());
    int[] pixels = picture.pixels();
    for (int row = 0; row < view.height(); row++) {
      boolean crossesKnown = row >= view.row(known.north()) && row < view.row(known.south());
      veil(
          pixels,
          row * view.width(),
          0,
          crossesKnown ? left : view.width(),
          row % hatch,
          hatch,
          palette);
      veil(
          pixels,
          row * view.width(),
          crossesKnown ? right : view.width(),
          view.width(),
          row % hatch,
          hatch,
          palette);
    }
  }

  private static void veil(
      int[] pixels, int rowStart, int from, int to, int phase, int hatch, Palette palette) {
    for (int column = from + Math.floorMod(-phase - from, hatch); column < to; column += hatch) {
      pixels[rowStart + column] = Ramp.mix(pixels[rowStart + column], palette.street(), 80);
    }
  }
}
