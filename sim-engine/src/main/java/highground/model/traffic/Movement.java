package highground.model.traffic;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.geometry.Bearings;

/**
 * Vehicles from one arm of a junction into another, by the arms' bearings. From an arm to itself is
 * its crosswalk.
 */
public record Movement(
    @JsonProperty("fromDegrees") int fromDegrees, @JsonProperty("toDegrees") int toDegrees) {
  private static final double STRAIGHT_DEGREES = 40;

  public static Movement crosswalk(int degrees) {
    return new Movement(degrees, degrees);
  }

  public boolean onFoot() {
    return fromDegrees == toDegrees;
  }

  /** Above 0 to the right. */
  public double turnDegrees() {
    return Bearings.turn(fromDegrees + 180, toDegrees);
  }

  public boolean goesStraight() {
    return Math.abs(turnDegrees()) <= STRAIGHT_DEGREES;
  }

  /** True if the two must not have green together. */
  public boolean crosses(Movement other, boolean leftHand) {
    if (onFoot() || other.onFoot()) {
      return onFoot() != other.onFoot()
          && (fromDegrees == other.fromDegrees || toDegrees == other.toDegrees);
    }
    // Seen from the junction, those who come in are on the left of their arm where traffic keeps
    // right.
    int in = leftHand ? 1 : 0;
    return Bearings.chordsCross(
        2 * fromDegrees + in,
        2 * toDegrees + 1 - in,
        2 * other.fromDegrees + in,
        2 * other.toDegrees + 1 - in);
  }

  /**
   * True if one turns off across the other, which is a crosswalk. A conventional signal lets both
   * go.
   */
  public boolean turnsAcross(Movement other) {
    return onFoot() != other.onFoot()
        && toDegrees == other.toDegrees
        && !(onFoot() ? other : this).goesStraight();
  }
}
