package highground.rendering.map.scene;

import java.util.List;

/** A colour gradient. Its stops are RGB colours, evenly spaced from 0 to 1. */
public record ColourRamp(List<Integer> stops) {
  ColourRamp(Integer... stops) {
    this(List.of(stops));
  }

  public int at(double share) {
    double position = Math.max(0, Math.min(1, share)) * (stops.size() - 1);
    int stop = Math.min(stops.size() - 2, (int) position);
    return blend(stops.get(stop), stops.get(stop + 1), (int) ((position - stop) * 256));
  }

  /**
   * Blends one colour over another. The weight of the upper colour is from 0 to 256. The result is
   * opaque.
   */
  public static int blend(int under, int over, int weight) {
    int rest = 256 - weight;
    int redBlue = ((under & 0xff00ff) * rest + (over & 0xff00ff) * weight) >>> 8;
    int green = ((under & 0xff00) * rest + (over & 0xff00) * weight) >>> 8;
    return 0xff000000 | (redBlue & 0xff00ff) | (green & 0xff00);
  }
}
