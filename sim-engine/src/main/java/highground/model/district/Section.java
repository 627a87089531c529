package highground.model.district;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.util.List;

/**
 * A street from one junction of a district to the next.
 *
 * @param links the network links, in the direction of the line
 * @param lanesForward today's lanes for cars in the direction of the line
 * @param lanesBackward today's lanes for cars in the opposite direction
 * @param freeSpeedMetresPerSecond the free speed of cars; 0 on a footway
 * @param widthMetres the width for walkers at the narrowest point
 */
public record Section(
    int from,
    int to,
    List<Integer> links,
    Polyline line,
    String name,
    int lanesForward,
    int lanesBackward,
    double freeSpeedMetresPerSecond,
    double widthMetres) {
  /** The lanes of both directions together. */
  public int lanes() {
    return lanesForward + lanesBackward;
  }

  public boolean isRoad() {
    return lanes() > 0;
  }

  public double lengthMetres() {
    return line.lengthMetres();
  }

  public double freeFlowSeconds() {
    return lengthMetres() / freeSpeedMetresPerSecond;
  }

  public Point middle() {
    return line.pointAt(lengthMetres() / 2);
  }
}
