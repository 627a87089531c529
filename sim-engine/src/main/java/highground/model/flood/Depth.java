package highground.model.flood;

/** Depths are kept as whole millimetres in 16 bits, which reaches 65 m. */
public final class Depth {
  private Depth() {}

  /** The least depth that closes a street. It is never 0, or dry ground would count. */
  public static int closingMillimetres(double metres) {
    return Math.max(1, millimetres(metres));
  }

  /** Negative and unknown depths are dry. */
  public static char millimetres(double metres) {
    // The small addition keeps a float's 0.7 from becoming 699 mm.
    return metres > 0 ? (char) Math.min(Character.MAX_VALUE, metres * 1000 + 0.01) : 0;
  }
}
