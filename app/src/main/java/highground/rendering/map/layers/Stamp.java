package highground.rendering.map.layers;

import highground.rendering.map.scene.Ramp;
import highground.rendering.map.scene.Viewport;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A small symbol that is pressed straight into the pixels, which is what lets a city's crowd move.
 */
final class Stamp {
  private final int reach;
  private final int width;
  private final int height;
  private final int[] offsets;
  private final int[] weights;
  private final int[] rims;
  private final int rimColour;

  /**
   * {@code outside} gives how far a pixel lies outside the symbol's core; the rim lies around that.
   */
  private Stamp(
      Viewport view, double radius, double rimWidth, int rimColour, DoubleBinaryOperator outside) {
    this.rimColour = rimColour;
    reach = (int) Math.ceil(radius + rimWidth);
    width = view.width();
    height = view.height();
    int side = 2 * reach + 1;
    IntToDoubleFunction distance =
        i -> outside.applyAsDouble(i % side - reach, Math.floorDiv(i, side) - reach);
    int[] touched =
        IntStream.range(0, side * side)
            .filter(i -> distance.applyAsDouble(i) < rimWidth + 0.4)
            .toArray();
    offsets =
        Arrays.stream(touched).map(i -> (i / side - reach) * width + i % side - reach).toArray();
    weights =
        Arrays.stream(touched)
            .map(i -> weight(rimWidth + 0.5 - distance.applyAsDouble(i)))
            .toArray();
    rims =
        Arrays.stream(touched)
            .map(i -> rimWidth == 0 ? 0 : weight(0.5 + distance.applyAsDouble(i)) * 2 / 3)
            .toArray();
  }

  private static int weight(double share) {
    return (int) (256 * Math.max(0, Math.min(1, share)));
  }

  /** A dot too small for a rim has none. */
  static Stamp dot(Viewport view, double radius, int rimColour) {
    return new Stamp(
        view,
        radius,
        radius < 1.4 * view.density() ? 0 : 0.6 * view.density(),
        rimColour,
        (x, y) -> Math.hypot(x, y) - radius);
  }

  static Stamp square(Viewport view, double radius, int rimColour) {
    return new Stamp(
        view,
        radius,
        0.7 * view.density(),
        rimColour,
        (x, y) -> Math.max(Math.abs(x), Math.abs(y)) - radius);
  }

  static Stamp ring(Viewport view, double radius, int rimColour) {
    return new Stamp(
        view,
        radius + view.density(),
        0.8 * view.density(),
        rimColour,
        (x, y) -> Math.abs(Math.hypot(x, y) - radius) - 0.7 * view.density());
  }

  static Stamp cross(Viewport view, double radius, int rimColour) {
    return new Stamp(
        view,
        radius + view.density(),
        0.9 * view.density(),
        rimColour,
        (x, y) ->
            Math.max(
                Math.abs(Math.abs(x) - Math.abs(y)) / Math.sqrt(2) - 0.8 * view.density(),
                Math.max(Math.abs(x), Math.abs(y)) - radius));
  }

  void press(int[] pixels, double column, double row, int colour) {
    if (column >= reach && column < width - reach && row >= reach && row < height - reach) {
      int centre = ((int) row) * width + (int) column;
      for (int i = 0; i < offsets.length; i++) {
        int pixel = centre + offsets[i];
        pixels[pixel] =
            Ramp.mix(
                pixels[pixel],
                rims[i] == 0 ? colour : Ramp.mix(colour, rimColour, rims[i]),
                weights[i]);
      }
    }
  }
}
