package highground.rendering.export;

import highground.rendering.map.scene.Picture;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Prepares pictures for files: it replaces transparency with white, and writes PNG. */
final class ImageFiles {
  private ImageFiles() {}

  static BufferedImage opaque(Picture picture) {
    BufferedImage image =
        new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.drawImage(picture.image(), 0, 0, java.awt.Color.WHITE, null);
    graphics.dispose();
    return image;
  }

  static void writePng(Path file, Picture picture) throws IOException {
    try (OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(file));
        ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(opaque(picture), "png", out);
    }
  }
}
