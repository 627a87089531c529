package highground.rendering.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.VideoEncoder;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Picture;
import org.jcodec.common.model.Size;
import org.jcodec.containers.mp4.muxer.MP4Muxer;
import org.jcodec.scale.AWTUtil;

/** Encodes frames as H.264 video in an MP4 file. The width and height of a frame must be even. */
final class Mp4Writer implements RateControl {
  /** At any coarser setting, JCodec's colours drift across flat areas. */
  private static final int QUANTISER = 12;

  private final H264Encoder encoder = new H264Encoder(this);
  private final MP4Muxer muxer;
  private final MuxerTrack track;
  private final int framesPerSecond;
  private int frameCount;

  Mp4Writer(SeekableByteChannel out, int width, int height, int framesPerSecond)
      throws IOException {
    this.framesPerSecond = framesPerSecond;
    muxer = MP4Muxer.createMP4MuxerToChannel(out);
    track =
        muxer.addVideoTrack(
            Codec.H264,
            VideoCodecMeta.createSimpleVideoCodecMeta(new Size(width, height), ColorSpace.YUV420J));
  }

  void add(BufferedImage image) throws IOException {
    Picture picture = AWTUtil.fromBufferedImage(image, ColorSpace.YUV420J);
    VideoEncoder.EncodedFrame frame =
        encoder.encodeFrame(picture, ByteBuffer.allocate(6 * image.getWidth() * image.getHeight()));
    track.addFrame(
        Packet.createPacket(
            frame.getData(),
            frameCount,
            framesPerSecond,
            1,
            frameCount,
            frame.isKeyFrame() ? Packet.FrameType.KEY : Packet.FrameType.INTER,
            null));
    frameCount++;
  }

  void finish() throws IOException {
    muxer.finish();
  }

  @Override
  public int startPicture(Size size, int maxBytes, SliceType type) {
    return QUANTISER;
  }

  @Override
  public int initialQpDelta() {
    return 0;
  }

  @Override
  public int accept(int bits) {
    return 0;
  }
}
