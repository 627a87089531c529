package highground.rendering.map.scene;

import highground.rendering.theme.Theme;

/**
 * The colours of maps and charts, as RGB. For colour-blind readers, different meanings also differ
 * in lightness or shape.
 *
 * @param background the background
 * @param foreground text and outlines
 * @param faintForeground grid lines and other faint lines
 * @param depth water, from shallow to {@link #MAX_DEPTH_METRES}
 */
public record Palette(
    int background,
    int foreground,
    int faintForeground,
    int land,
    int hills,
    int sea,
    int safeArea,
    int safe,
    int street,
    int floodedStreet,
    int slowedStreet,
    int caught,
    int queue,
    int selection,
    ColourRamp depth) {
  public static final Palette LIGHT =
      new Palette(
          0xffffff,
          0x1f2328,
          0xd8dee4,
          0xf5f2ea,
          0xd5d9bd,
          0xcfe2ec,
          0x8fcf9f,
          0x0b7a5c,
          0xa9a69e,
          0x0b2a5b,
          0xb98300,
          0xc2187e,
          0x5b2d90,
          0xff7a00,
          new ColourRamp(0xa5dcf2, 0x62b4e4, 0x3a8bd0, 0x2a66b4, 0x21489a));
  public static final Palette DARK =
      new Palette(
          0x0d1117,
          0xe6edf3,
          0x30363d,
          0x20252b,
          0x38412f,
          0x13293b,
          0x2f7a52,
          0x4cc9a0,
          0x6b737c,
          0xbfe3ff,
          0xe0a82e,
          0xff6ec0,
          0xd0b0ff,
          0xffa040,
          new ColourRamp(0x1d4f70, 0x1f639a, 0x2576bd, 0x2f7fd8, 0x4a8cf0));

  /**
   * The colours from a short evacuation time to a long one. The green is bluish and the red is
   * dark, so that colour-blind readers can tell them apart.
   */
  public static final ColourRamp EVACUATION_TIME =
      new ColourRamp(0x00a878, 0x8fd14f, 0xffd92f, 0xf5821f, 0xc4161c);

  /** The water depth at the end of the depth ramp. */
  public static final double MAX_DEPTH_METRES = 8;

  /**
   * The colour of a legend class. The dark palette lightens dark colours, which would vanish, and
   * dims the neutral grey, which would glare.
   */
  public int colourOf(Theme.LegendClass legendClass) {
    return background > foreground
        ? legendClass.colour()
        : legendClass.colour() == Theme.LegendClass.NEUTRAL
            ? street
            : ColourRamp.blend(
                    legendClass.colour(),
                    0xffffff,
                    Math.max(0, 120 - (legendClass.colour() >> 8 & 0xff)) / 2)
                & 0xffffff;
  }

  public int colourOf(Sketch.Style style) {
    return switch (style) {
      case DEAD_END, DOUBTFUL_GROUND, DOUBT -> slowedStreet;
      case BRIDGE, ROUTE, RACER, DRAFT, OUTLINE, SIGNAL, GATE -> foreground;
      case CLOSED -> 0xd1242f;
      case CHANGED, NEW, EXIT, CONFIRMED -> safe;
      case ZONE, VENUE -> queue;
      case CAR_PARK, STOP -> floodedStreet;
    };
  }
}
