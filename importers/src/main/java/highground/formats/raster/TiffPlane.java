package highground.formats.raster;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.stream.ImageInputStream;

/**
 * Repacks one band of a band-interleaved TIFF as a TIFF of its own, still compressed. This is
 * needed because TwelveMonkeys reads only the first band of such a file.
 */
final class TiffPlane {
  private static final int PHOTOMETRIC = 262;
  private static final short LONG = 4;

  /**
   * The tags that are copied: size, bits, compression, fill order, rows per strip, predictor, tile
   * size and sample format.
   */
  private static final List<Integer> SHARED_TAGS =
      List.of(256, 257, 258, 259, 266, 278, 317, 322, 323, 339);

  private TiffPlane() {}

  static ImageInputStream of(
      ImageInputStream in, TiffTags tags, int offsetsTag, int sizesTag, int band)
      throws IOException {
    double[] offsets = tags.numbers(offsetsTag);
    int blocks = offsets.length / tags.first(TiffTags.BANDS, 1);
    int[] sizes =
        Arrays.stream(tags.numbers(sizesTag), band * blocks, (band + 1) * blocks)
            .mapToInt(size -> (int) size)
            .toArray();
    byte[] mark = new byte[2];
    in.seek(0);
    in.readFully(mark);
    ByteBuffer out =
        ByteBuffer.allocate(
                Math.toIntExact(Arrays.stream(sizes).asLongStream().sum() + 8L * blocks + 256))
            .order(mark[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    out.put(mark).putShort((short) 42).putInt(0);
    int[] starts = new int[blocks];
    for (int block = 0; block < blocks; block++) {
      starts[block] = out.position();
      in.seek((long) offsets[band * blocks + block]);
      in.readFully(out.array(), out.position(), sizes[block]);
      out.position(out.position() + sizes[block]);
    }
    Map<Integer, Integer> values = new TreeMap<>(Map.of(PHOTOMETRIC, 1, TiffTags.BANDS, 1));
    SHARED_TAGS.stream()
        .filter(tag -> tags.numbers(tag).length > 0)
        .forEach(tag -> values.put(tag, tags.first(tag, 0)));
    values.put(offsetsTag, list(out, starts));
    values.put(sizesTag, list(out, sizes));
    out.putInt(4, out.position()).putShort((short) values.size());
    values.forEach(
        (tag, value) ->
            out.putShort(tag.shortValue())
                .putShort(LONG)
                .putInt(tag == offsetsTag || tag == sizesTag ? blocks : 1)
                .putInt(value));
    return new ByteArrayImageInputStream(out.array());
  }

  /**
   * Writes a list, and returns the value of its tag entry. That value is the number itself for a
   * list of one, and otherwise the list's offset.
   */
  private static int list(ByteBuffer out, int[] numbers) {
    int place = out.position();
    Arrays.stream(numbers).forEach(out::putInt);
    return numbers.length == 1 ? numbers[0] : place;
  }
}
