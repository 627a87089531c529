package highground.formats.raster;

import highground.formats.source.SourceFiles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;

/**
 * How a TIFF stores the numbers in a row of a block.
 *
 * @param format 1 for unsigned integers, 2 for signed ones, and 3 for floating-point numbers
 * @param predictor 1 for none, 2 for differences of numbers, and 3 for differences of bytes
 * @param perPixel the number of bands that are interleaved
 */
record TiffSamples(int bits, int format, int predictor, int perPixel, ByteOrder order) {
  private static final int PREDICTOR = 317;
  private static final int SAMPLE_FORMAT = 339;
  private static final int SIGNED = 2;
  private static final int FLOATING_POINT = 3;
  private static final int UNDEFINED = 4;

  static TiffSamples of(TiffTags tags, int perPixel) {
    Path file = tags.file();
    TiffSamples samples =
        new TiffSamples(
            tags.first(TiffTags.BITS, 1),
            tags.first(SAMPLE_FORMAT, 1),
            // The predictor is a part of these compressions only.
            Set.of(1, 32_773).contains(tags.first(TiffCompression.TAG, 1))
                ? 1
                : tags.first(PREDICTOR, 1),
            perPixel,
            SourceFiles.firstBytes(file, 1)[0] == 'M'
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN);
    // Versions of libtiff disagree on the byte order here. GDAL even misreads such files that it
    // wrote itself.
    if (samples.predictor == 3 && samples.order.equals(ByteOrder.BIG_ENDIAN)) {
      throw SourceFiles.badInput(
          file,
          "is big-endian with the floating-point predictor, which programs write in different ways."
              + " Export it without one of the two.");
    }
    if (!samples.isReadable()
        || Arrays.stream(tags.numbers(TiffTags.BITS)).distinct().count() > 1) {
      throw SourceFiles.badInput(
          file,
          "stores its numbers in a way that cannot be read. Convert it, as in: gdal_translate -ot"
              + " Float32 old.tif new.tif");
    }
    return samples;
  }

  private boolean isReadable() {
    boolean isWholeBytes = Set.of(8, 16, 32, 64).contains(bits);
    return format <= UNDEFINED
        && predictor <= 3
        && (format == FLOATING_POINT
            ? isWholeBytes && bits > 8
            : isWholeBytes || (bits > 0 && bits < 32 && bits != 24 && predictor == 1));
  }

  int rowBytes(int pixels) {
    return Math.toIntExact(((long) pixels * perPixel * bits + 7) / 8);
  }

  /** Reads all numbers of the row that starts at this byte. It may change the block. */
  void readRow(byte[] block, int start, long[] into) {
    ByteBuffer bytes = ByteBuffer.wrap(block).order(order);
    if (predictor == 3) {
      readBytePlanes(block, start, into);
      return;
    }
    for (int i = 0; i < into.length; i++) {
      long stored =
          switch (bits) {
            case 8 -> block[start + i];
            case 16 -> bytes.getShort(start + 2 * i);
            case 32 -> bytes.getInt(start + 4 * i);
            case 64 -> bytes.getLong(start + 8 * i);
            default -> packedBits(block, 8L * start + (long) i * bits);
          };
      into[i] = predictor == 2 && i >= perPixel ? stored + into[i - perPixel] : stored;
    }
  }

  /** The row holds the highest byte of every number, then the next highest, all as differences. */
  private void readBytePlanes(byte[] block, int start, long[] into) {
    for (int i = start + perPixel; i < start + into.length * (bits / 8); i++) {
      block[i] = (byte) (block[i] + block[i - perPixel]);
    }
    Arrays.fill(into, 0);
    for (int plane = 0, at = start; plane < bits / 8; plane++) {
      for (int i = 0; i < into.length; i++) {
        into[i] = (into[i] << 8) | Byte.toUnsignedInt(block[at++]);
      }
    }
  }

  private long packedBits(byte[] block, long firstBit) {
    long number = 0;
    for (long bit = firstBit; bit < firstBit + bits; bit++) {
      number = (number << 1) | ((block[(int) (bit >> 3)] >> (7 - (bit & 7))) & 1);
    }
    return number;
  }

  /** The value of a number from {@link #readRow}, of which only the lowest {@code bits} count. */
  float value(long stored) {
    if (format == FLOATING_POINT) {
      return switch (bits) {
        case 16 -> halfPrecision((int) stored);
        case 32 -> Float.intBitsToFloat((int) stored);
        default -> (float) Double.longBitsToDouble(stored);
      };
    }
    int unused = Long.SIZE - bits;
    if (format == SIGNED) {
      return (float) ((stored << unused) >> unused);
    }
    long unsigned = (stored << unused) >>> unused;
    return unsigned < 0 ? (float) unsigned + 0x1p64f : (float) unsigned;
  }

  private static float halfPrecision(int stored) {
    int exponent = (stored >> 10) & 31;
    int fraction = stored & 1023;
    float size =
        switch (exponent) {
          case 0 -> Math.scalb((float) fraction, -24);
          case 31 -> fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN;
          default -> Math.scalb((float) (1024 + fraction), exponent - 25);
        };
    return (stored & 0x8000) == 0 ? size : -size;
  }
}
