package highground.model.flood;

/** Converts depths to their stored form: whole millimetres in 16 bits, up to 65 m. */
public final class Depth {
  private Depth() {}

  /**
   * The least depth that closes a street. It is at least 1 mm, so that dry ground closes nothing.
   */
  public static int closingMillimetres(double metres) {
    return Math.max(1, millimetres(metres));
  }

  /** A negative or unknown depth counts as dry. */
  public static char millimetres(double metres) {
    // The small addition keeps a float's 0.7 from becoming 699 mm.
    return metres > 0 ? (char) Math.min(Character.MAX_VALUE, metres * 1000 + 0.01) : 0;
  }
}
