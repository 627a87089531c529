package highground.ui.pictures;

import highground.rendering.map.scene.Picture;
import java.nio.IntBuffer;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** Shows a picture without scaling: one pixel of the picture is one pixel of the screen. */
public final class PictureView extends ImageView {
  private @Nullable PixelBuffer<IntBuffer> buffer;

  public PictureView() {
    setManaged(false);
  }

  /** The screen pixels per layout unit in the window of a node. */
  public static double pixelRatioOf(Node node) {
    return node.getScene() == null || node.getScene().getWindow() == null
        ? 1
        : node.getScene().getWindow().getOutputScaleX();
  }

  /** Shows a copy of the picture, so the caller may draw on the picture again. */
  public void show(Picture picture, double pixelRatio) {
    if (buffer == null
        || buffer.getWidth() != picture.width()
        || buffer.getHeight() != picture.height()) {
      buffer =
          new PixelBuffer<>(
              picture.width(),
              picture.height(),
              IntBuffer.allocate(picture.pixels().length),
              PixelFormat.getIntArgbPreInstance());
      setImage(new WritableImage(buffer));
    }
    buffer.updateBuffer(
        pixels -> {
          pixels.getBuffer().put(0, picture.pixels());
          return null;
        });
    setFitWidth(picture.width() / pixelRatio);
    setFitHeight(picture.height() / pixelRatio);
  }
}
