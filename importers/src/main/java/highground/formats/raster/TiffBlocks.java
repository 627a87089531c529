package highground.formats.raster;

import highground.model.validation.Cancellation;
import java.awt.Rectangle;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.stream.ImageInputStream;

/**
 * Reads the numbers of one TIFF image from its strips or tiles. No library reads all that GDAL
 * writes: TwelveMonkeys lacks ZSTD, sparse files and signed bytes, and Apache SIS misreads some
 * predictors.
 */
final class TiffBlocks {
  private static final int FILL_ORDER = 266;
  private static final int STRIP_OFFSETS = 273;
  private static final int STRIP_ROWS = 278;
  private static final int STRIP_BYTES = 279;
  private static final int PLANAR_CONFIGURATION = 284;
  private static final int TILE_WIDTH = 322;
  private static final int TILE_HEIGHT = 323;
  private static final int TILE_OFFSETS = 324;
  private static final int TILE_BYTES = 325;

  /** The cells to read: one in every {@code step} of a rectangle, in both directions. */
  record Window(Rectangle cells, int step) {
    int columns() {
      return (cells.width + step - 1) / step;
    }

    int rows() {
      return (cells.height + step - 1) / step;
    }
  }

  /** Receives the numbers of a window. Cells are numbered row by row within the window. */
  interface CellVisitor {
    void accept(int band, int cell, float stored);
  }

  private final TiffTags tags;
  private final Rectangle image;
  private final boolean isByBand;
  private final TiffSamples samples;
  private final int blockColumns;
  private final int blockRows;
  private final int blocksAcross;
  private final int blocksPerBand;
  private final double[] offsets;
  private final double[] sizes;

  TiffBlocks(TiffTags tags) throws IOException {
    this.tags = tags;
    TiffCompression.requireKnown(tags.file(), tags.first(TiffCompression.TAG, 1));
    image = new Rectangle(tags.first(TiffTags.WIDTH, 0), tags.first(TiffTags.HEIGHT, 0));
    isByBand = tags.first(PLANAR_CONFIGURATION, 1) == 2;
    samples = TiffSamples.of(tags, isByBand ? 1 : bandCount());
    boolean tiled = tags.numbers(TILE_OFFSETS).length > 0;
    int stripRows = tags.first(STRIP_ROWS, 0);
    blockColumns = tiled ? tags.first(TILE_WIDTH, 0) : image.width;
    blockRows =
        tiled
            ? tags.first(TILE_HEIGHT, 0)
            : stripRows > 0 ? Math.min(stripRows, image.height) : image.height;
    if (bandCount() < 1
        || Math.min(blockColumns, blockRows) < 1
        || (long) blockColumns * blockRows > Math.max(1 << 24, 4L * image.width * image.height)) {
      throw new IOException("the blocks do not fit the raster");
    }
    blocksAcross = (image.width - 1) / blockColumns + 1;
    blocksPerBand = Math.multiplyExact(blocksAcross, (image.height - 1) / blockRows + 1);
    offsets = tags.numbers(tiled ? TILE_OFFSETS : STRIP_OFFSETS);
    double[] given = tags.numbers(tiled ? TILE_BYTES : STRIP_BYTES);
    double fileBytes = (double) Files.size(tags.file());
    // Some old programs give no size for their only strip.
    sizes =
        given.length == 0 && offsets.length == 1 ? new double[] {fileBytes - offsets[0]} : given;
    if (Math.min(offsets.length, sizes.length) < (long) blocksPerBand * (isByBand ? bandCount() : 1)
        || IntStream.range(0, sizes.length)
            .anyMatch(block -> offsets[block] + sizes[block] > fileBytes)) {
      throw new EOFException();
    }
  }

  static TiffBlocks of(TiffTags tags) {
    return TiffTags.readFile(tags.file(), in -> new TiffBlocks(tags));
  }

  int bandCount() {
    return tags.first(TiffTags.BANDS, 1);
  }

  /**
   * True if each band has blocks of its own. Otherwise, to unpack one band is to unpack them all.
   */
  boolean isByBand() {
    return isByBand;
  }

  Window whole() {
    return new Window(new Rectangle(image), 1);
  }

  boolean isSparse() {
    return isSparse(tags);
  }

  /** True if some blocks are not stored. */
  static boolean isSparse(TiffTags tags) {
    return Stream.of(TILE_BYTES, STRIP_BYTES)
        .map(tags::numbers)
        .flatMapToDouble(Arrays::stream)
        .anyMatch(size -> size == 0);
  }

  /** The cells of a band whose blocks are not stored. */
  BitSet unwrittenCells(int band) {
    BitSet cells = new BitSet();
    for (int block = 0; block < blocksPerBand; block++) {
      if (sizes[isByBand ? band * blocksPerBand + block : block] == 0) {
        Rectangle part = cellsOf(block);
        for (int row = part.y; row < part.y + part.height; row++) {
          cells.set(row * image.width + part.x, row * image.width + part.x + part.width);
        }
      }
    }
    return cells;
  }

  private Rectangle cellsOf(int block) {
    int inBand = block % blocksPerBand;
    return new Rectangle(
            inBand % blocksAcross * blockColumns,
            inBand / blocksAcross * blockRows,
            blockColumns,
            blockRows)
        .intersection(image);
  }

  /** Visits the stored cells of some bands. The cells of unwritten blocks are skipped. */
  void read(int firstBand, int bands, Window window, CellVisitor visitor) {
    TiffTags.readFile(
        tags.file(),
        in -> {
          int firstBlock = isByBand ? firstBand * blocksPerBand : 0;
          int endBlock = firstBlock + (isByBand ? bands : 1) * blocksPerBand;
          for (int block = firstBlock; block < endBlock; block++) {
            if (sizes[block] > 0 && cellsOf(block).intersects(window.cells())) {
              Cancellation.check();
              visitBlock(
                  unpack(in, block),
                  cellsOf(block),
                  isByBand ? block / blocksPerBand : firstBand,
                  isByBand ? 1 : bands,
                  window,
                  visitor);
            }
          }
          return window;
        });
  }

  private byte[] unpack(ImageInputStream in, int block) throws IOException {
    byte[] packed = new byte[Math.toIntExact((long) sizes[block])];
    in.seek((long) offsets[block]);
    in.readFully(packed);
    if (tags.first(FILL_ORDER, 1) == 2) {
      for (int i = 0; i < packed.length; i++) {
        packed[i] = (byte) (Integer.reverse(packed[i]) >>> 24);
      }
    }
    return TiffCompression.unpack(
        tags.first(TiffCompression.TAG, 1),
        packed,
        Math.multiplyExact(samples.rowBytes(blockColumns), cellsOf(block).height),
        Math.multiplyExact(samples.rowBytes(blockColumns), blockRows));
  }

  private void visitBlock(
      byte[] bytes, Rectangle block, int firstBand, int bands, Window window, CellVisitor visitor) {
    Rectangle wanted = window.cells();
    Rectangle part = block.intersection(wanted);
    int step = window.step();
    int firstColumn = part.x + Math.floorMod(wanted.x - part.x, step);
    long[] numbers = new long[blockColumns * samples.perPixel()];
    for (int row = part.y + Math.floorMod(wanted.y - part.y, step);
        row < part.y + part.height;
        row += step) {
      samples.readRow(bytes, (row - block.y) * samples.rowBytes(blockColumns), numbers);
      for (int band = firstBand; band < firstBand + bands; band++) {
        int cell = (row - wanted.y) / step * window.columns() + (firstColumn - wanted.x) / step;
        for (int column = firstColumn; column < part.x + part.width; column += step) {
          visitor.accept(
              band,
              cell++,
              samples.value(
                  numbers[(column - block.x) * samples.perPixel() + (isByBand ? 0 : band)]));
        }
      }
    }
  }
}
