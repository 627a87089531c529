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

/**
 * Writes the replay of a run as an MP4 or GIF video, from the warning to the end, with the clock
 * and the counts of people.
 */
record ReplayVideo(MapSheet.Content content, int endSeconds) {
  private static final int FRAMES_PER_SECOND = 10;
  private static final String GIF_METADATA_FORMAT = "javax_imageio_gif_image_1.0";

  /** Receives the frames of the video, in order. */
  private interface Encoder {
    void add(BufferedImage frame) throws IOException;
  }

  void write(Path file, ExportFormat format, ImageOptions options) throws IOException {
    if (format == ExportFormat.MP4) {
      try (SeekableByteChannel out = NIOUtils.writableChannel(file.toFile())) {
        Mp4Writer video =
            new Mp4Writer(
                out,
                roundDownToEven(options.width()),
                roundDownToEven(options.height()),
                FRAMES_PER_SECOND);
        drawFrames(options, video::add);
        video.finish();
      }
      return;
    }
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream out = new FileImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      drawFrames(
          options,
          frame ->
              writer.writeToSequence(
                  new IIOImage(frame, null, loopingMetadata(writer, frame)), null));
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  private static int roundDownToEven(int pixels) {
    return pixels / 2 * 2;
  }

  private void drawFrames(ImageOptions options, Encoder encoder) throws IOException {
    MapSheet sheet =
        new MapSheet(
            content,
            options.credit(),
            roundDownToEven(options.width()),
            roundDownToEven(options.height()));
    for (int frame = 0; frame < options.frames(); frame++) {
      Cancellation.check();
      encoder.add(
          ImageFiles.opaque(sheet.draw((double) endSeconds * frame / (options.frames() - 1))));
      options.progress().accept((frame + 1.0) / options.frames());
    }
  }

  /**
   * The metadata of a frame in a GIF that loops. It has no colour table, so that the encoder picks
   * the best colours for each frame.
   */
  private static IIOMetadata loopingMetadata(ImageWriter writer, BufferedImage frame)
      throws IOException {
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(frame), null);
    IIOMetadataNode loop =
        node(
            "ApplicationExtension",
            Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
    loop.setUserObject(new byte[] {1, 0, 0});
    IIOMetadataNode root = new IIOMetadataNode(GIF_METADATA_FORMAT);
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
    metadata.setFromTree(GIF_METADATA_FORMAT, root);
    return metadata;
  }

  private static IIOMetadataNode node(String name, Map<String, String> attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    attributes.forEach(node::setAttribute);
    return node;
  }
}
