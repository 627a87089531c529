package highground.source;

/** Sizes beyond which input is refused at once. They lie well above any real study. */
public final class Limits {
  public static final int TEXT_BYTES = 512 << 20;
  public static final long UNPACKED_BYTES = 2_000L << 20;
  public static final int RASTER_CELLS = 150_000_000;
  public static final int PEOPLE = 20_000_000;

  private Limits() {}
}
