package highground.formats.source;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Unpacks Zstandard. The library's unchecked errors for damaged data become an IOException. */
final class ZstandardStream extends InputStream {
  private final InputStream unpacked;

  ZstandardStream(InputStream packed) {
    unpacked = new ZstdInputStream(packed);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      return unpacked.read(into, offset, length);
    } catch (RuntimeException e) {
      throw new IOException("its Zstandard data are damaged, or packed with too long a window", e);
    }
  }

  @Override
  public void close() throws IOException {
    unpacked.close();
  }
}
