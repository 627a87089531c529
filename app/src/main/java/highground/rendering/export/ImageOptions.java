package highground.rendering.export;

import highground.model.validation.Ranges;
import java.util.function.DoubleConsumer;

/**
 * The options for exported pictures and videos. The width and height are in pixels.
 *
 * @param credit the source of the data, printed on a map; if it is empty, the imported files are
 *     named
 * @param frames the number of frames of a video
 * @param progress receives the share of a video that has been written, from 0 to 1
 */
public record ImageOptions(
    int width, int height, String credit, int frames, DoubleConsumer progress) {
  public static final ImageOptions PRINT = new ImageOptions(2400, 1500, "", 240, share -> {});
  public static final ImageOptions VIDEO = new ImageOptions(1024, 640, "", 240, share -> {});

  public ImageOptions {
    Ranges.require("The width", width, 200, 10_000, " pixels");
    Ranges.require("The height", height, 150, 10_000, " pixels");
    Ranges.require("The number of frames", frames, 2, 10_000, "");
  }

  public static ImageOptions defaultFor(Exhibit.Kind kind) {
    return kind == Exhibit.Kind.REPLAY ? VIDEO : PRINT;
  }
}
