package highground.rendering.export;

import highground.model.validation.Ranges;
import java.util.function.DoubleConsumer;

/**
 * How pictures are made.
 *
 * @param credit for the data on a map; if it is empty, the imported files are named
 * @param frames of a replay
 * @param progress gets the share of a replay that is done
 */
public record Look(int width, int height, String credit, int frames, DoubleConsumer progress) {
  public static final Look PRINT = new Look(2400, 1500, "", 240, share -> {});
  public static final Look VIDEO = new Look(1024, 640, "", 240, share -> {});

  public Look {
    Ranges.require("The width", width, 200, 10_000, " pixels");
    Ranges.require("The height", height, 150, 10_000, " pixels");
    Ranges.require("The number of frames", frames, 2, 10_000, "");
  }

  public static Look usualFor(Exhibit.Kind kind) {
    return kind == Exhibit.Kind.REPLAY ? VIDEO : PRINT;
  }
}
