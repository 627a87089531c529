package highground.ui.pictures;

import highground.rendering.map.scene.Picture;
import java.nio.IntBuffer;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** Shows a picture at one pixel per pixel of the screen. */
public final class PictureView extends ImageView {
  private @Nullable PixelBuffer<IntBuffer> buffer;

  public PictureView() {
    setManaged(false);
  }

  public static double densityAt(Node node) {
    return node.getScene() == null || node.getScene().getWindow() == null
        ? 1
        : node.getScene().getWindow().getOutputScaleX();
  }

  /** Copies the picture, which is then free to be drawn on again. */
  public void show(Picture picture, double density) {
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
    setFitWidth(picture.width() / density);
    setFitHeight(picture.height() / density);
  }
}
