package highground.flood;

/** Depths are kept as whole millimetres in 16 bits, which reaches 65 m. */
public final class Depth {
  private Depth() {}

  /** Negative and unknown depths are dry. */
  public static char millimetres(double metres) {
    // The small addition keeps a float's 0.7 from becoming 699 mm.
    return metres > 0 ? (char) Math.min(Character.MAX_VALUE, metres * 1000 + 0.01) : 0;
  }
}
