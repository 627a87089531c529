package highground.formats.raster;

import highground.formats.source.SourceFiles;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;

/**
 * A mask in a TIFF image, in which 0 hides a cell. It is an internal mask, a .msk file or an alpha
 * band.
 *
 * @param firstBand the band of the image that masks the raster's first band
 * @param isPerBand true if each band of the raster has a mask band of its own
 */
record TiffMask(TiffBlocks blocks, int firstBand, boolean isPerBand) {
  /** The internal mask of a TIFF, or else its .msk file. */
  static Optional<TiffMask> of(TiffTags tags, GeoTransform transform) {
    return tags.internalMask()
        .map(mask -> ofImage(mask, transform))
        .or(() -> beside(tags.file(), transform));
  }

  /** The .msk file of a raster in any format. */
  static Optional<TiffMask> beside(Path raster, GeoTransform transform) {
    return SourceFiles.sidecar(raster, ".msk").map(file -> ofImage(TiffTags.of(file), transform));
  }

  private static TiffMask ofImage(TiffTags mask, GeoTransform transform) {
    if (mask.first(TiffTags.WIDTH, 0) != transform.columns()
        || mask.first(TiffTags.HEIGHT, 0) != transform.rows()) {
      throw SourceFiles.badInput(
          mask.file(), "has a mask of another size than the raster. Export the raster again.");
    }
    TiffBlocks blocks = TiffBlocks.of(mask);
    return new TiffMask(blocks, 0, blocks.bandCount() > 1);
  }

  BitSet hiddenCells(int band) {
    return hiddenCells(band, blocks.whole());
  }

  BitSet hiddenCells(int band, TiffBlocks.Window window) {
    BitSet cells = new BitSet();
    blocks.read(
        isPerBand ? Math.min(band, blocks.bandCount() - 1) : firstBand,
        1,
        window,
        (maskBand, cell, stored) -> {
          if (stored > 0) {
            cells.set(cell);
          }
        });
    cells.flip(0, window.columns() * window.rows());
    return cells;
  }
}
