package highground.rendering.export;

import highground.model.validation.Cancellation;
import highground.rendering.map.sheet.MapSheet;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;

/** A replay from the warning to its end, with the clock and the counters. */
record Film(MapSheet.Subject subject, int endSeconds) {
  private static final int FRAMES_PER_SECOND = 10;
  private static final String GIF = "javax_imageio_gif_image_1.0";

  private interface Encoder {
    void add(BufferedImage frame) throws IOException;
  }

  void write(Path file, Format format, Look look) throws IOException {
    if (format == Format.MP4) {
      try (SeekableByteChannel out = NIOUtils.writableChannel(file.toFile())) {
        Mp4Writer video =
            new Mp4Writer(out, even(look.width()), even(look.height()), FRAMES_PER_SECOND);
        draw(look, video::add);
        video.finish();
      }
      return;
    }
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream out = new FileImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      draw(
          look,
          frame -> writer.writeToSequence(new IIOImage(frame, null, looping(writer, frame)), null));
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  private static int even(int pixels) {
    return pixels / 2 * 2;
  }

  private void draw(Look look, Encoder encoder) throws IOException {
    MapSheet sheet = new MapSheet(subject, look.credit(), even(look.width()), even(look.height()));
    for (int frame = 0; frame < look.frames(); frame++) {
      Cancellation.check();
      encoder.add(Pictures.opaque(sheet.draw((double) endSeconds * frame / (look.frames() - 1))));
      look.progress().accept((frame + 1.0) / look.frames());
    }
  }

  /** Without a table of colours, so that each frame gets the one that fits it. */
  private static IIOMetadata looping(ImageWriter writer, BufferedImage frame) throws IOException {
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(frame), null);
    IIOMetadataNode loop =
        node(
            "ApplicationExtension",
            Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
    loop.setUserObject(new byte[] {1, 0, 0});
    IIOMetadataNode root = new IIOMetadataNode(GIF);
    root.appendChild(
        node(
            "GraphicControlExtension",
            Map.of(
                "disposalMethod",
                "none",
                "userInputFlag",
                "FALSE",
                "transparentColorFlag",
                "FALSE",
                "transparentColorIndex",
                "0",
                "delayTime",
                String.valueOf(100 / FRAMES_PER_SECOND))));
    root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
    metadata.setFromTree(GIF, root);
    return metadata;
  }

  private static IIOMetadataNode node(String name, Map<String, String> attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    attributes.forEach(node::setAttribute);
    return node;
  }
}
