package highground.formats.raster;

import com.twelvemonkeys.io.enc.DecoderStream;
import com.twelvemonkeys.io.enc.PackBitsDecoder;
import highground.formats.source.SourceFiles;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.zip.InflaterInputStream;

/** Unpacks the bytes of one strip or tile of a TIFF. */
final class TiffCompression {
  static final int TAG = 259;
  static final int ZSTD = 50_000;

  private static final int NONE = 1;
  private static final int LZW = 5;
  private static final int DEFLATE = 8;
  private static final int PACK_BITS = 32_773;
  private static final int OLD_DEFLATE = 32_946;
  private static final int ZSTD_DESCRIPTOR = 4;
  private static final int ZSTD_HAS_NO_WINDOW = 0x20;
  private static final int LZW_CLEAR = 256;
  private static final int LZW_END = 257;
  private static final int LZW_CODES = 4096;

  private TiffCompression() {}

  static void requireKnown(Path file, int compression) {
    if (!Set.of(NONE, LZW, DEFLATE, PACK_BITS, OLD_DEFLATE, ZSTD).contains(compression)) {
      String name =
          switch (compression) {
            case 2, 3, 4 -> "CCITT";
            case 6, 7 -> "JPEG";
            case 34_887 -> "LERC";
            case 34_925 -> "LZMA";
            case 50_001 -> "WebP";
            default -> "an unknown";
          };
      throw SourceFiles.badInput(
          file,
          "has "
              + name
              + " compression, which cannot be read. Export it with Deflate, LZW or ZSTD"
              + " compression, as in: gdal_translate -co COMPRESS=DEFLATE old.tif new.tif");
    }
  }

  /**
   * Unpacks at least the first {@code length} bytes of a block. A shorter block is an error.
   *
   * @param fullLength the length with the rows that lie below the image's edge
   */
  static byte[] unpack(int compression, byte[] packed, int length, int fullLength)
      throws IOException {
    byte[] unpacked =
        switch (compression) {
          case NONE -> packed;
          case LZW -> unpackLzw(packed, length);
          case ZSTD -> unpackZstd(packed, fullLength);
          default -> {
            InputStream stored = new ByteArrayInputStream(packed);
            try (InputStream in =
                compression == PACK_BITS
                    ? new DecoderStream(stored, new PackBitsDecoder())
                    : new InflaterInputStream(stored)) {
              yield in.readNBytes(length);
            }
          }
        };
    if (unpacked.length < length) {
      throw new EOFException();
    }
    return unpacked;
  }

  private static byte[] unpackZstd(byte[] packed, int fullLength) {
    // The library refuses the large windows that the highest levels declare. A block that is
    // unpacked in one piece needs no window, so the header is given the smallest.
    if ((packed[ZSTD_DESCRIPTOR] & ZSTD_HAS_NO_WINDOW) == 0) {
      packed[ZSTD_DESCRIPTOR + 1] = 0;
    }
    byte[] out = new byte[fullLength];
    int length = new ZstdDecompressor().decompress(packed, 0, packed.length, out, 0, out.length);
    return length == fullLength ? out : Arrays.copyOf(out, length);
  }

  /**
   * LZW as in section 13 of the TIFF 6.0 specification. TwelveMonkeys does not export its decoder.
   * Each code's string has been written before, so the table holds only where it starts and ends.
   */
  private static byte[] unpackLzw(byte[] packed, int length) throws IOException {
    byte[] out = new byte[length];
    int[] starts = new int[LZW_CODES];
    int[] sizes = new int[LZW_CODES];
    int nextCode = LZW_END + 1;
    int buffer = 0;
    int bufferedBits = 0;
    for (int read = 0, written = 0; written < length; ) {
      int bits = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(nextCode));
      for (; bufferedBits < bits; bufferedBits += 8) {
        if (read == packed.length) {
          throw new EOFException();
        }
        buffer = (buffer << 8) | Byte.toUnsignedInt(packed[read++]);
      }
      bufferedBits -= bits;
      int code = (buffer >>> bufferedBits) & ((1 << bits) - 1);
      if (code == LZW_CLEAR) {
        nextCode = LZW_END + 1;
        continue;
      }
      if (code == LZW_END || code >= nextCode) {
        throw new IOException("the LZW data end early");
      }
      int size = code < LZW_CLEAR ? 1 : Math.min(sizes[code], length - written);
      // The last byte of a string may be the first that this loop writes, so it copies one by one.
      for (int i = 0; i < size; i++) {
        out[written + i] = code < LZW_CLEAR ? (byte) code : out[starts[code] + i];
      }
      if (nextCode < LZW_CODES) {
        starts[nextCode] = written;
        sizes[nextCode++] = size + 1;
      }
      written += size;
    }
    return out;
  }
}
