package highground.formats.raster;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.source.SourceFiles;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import org.jspecify.annotations.Nullable;

/** A GeoTIFF that is a picture, such as an aerial photograph or a scanned map. */
public final class TiffPicture {
  private static final int COLOUR_MAP = 320;

  private final Path file;
  private final TiffTags tags;
  private final TiffGeoreferencing georeferencing;
  private final GeoTransform transform;
  private final @Nullable TiffMask mask;

  public TiffPicture(Path file) {
    this.file = file;
    tags = TiffTags.of(file);
    georeferencing = new TiffGeoreferencing(tags, GdalMetadata.beside(file));
    transform = georeferencing.geoTransform();
    if (tags.first(TiffTags.BITS, 8) > 16) {
      throw SourceFiles.badInput(
          file,
          "holds measurements, and not a picture. Export it from your GIS as a rendered image.");
    }
    mask = TiffMask.of(tags, transform).orElse(null);
  }

  public static boolean isTiff(Path file) {
    return TiffTags.isTiff(file);
  }

  /** True for a colour picture, and false for a raster of measured values. */
  public static boolean isColoured(Path file) {
    if (!Files.isRegularFile(file) || !isTiff(file)) {
      return false;
    }
    TiffTags tags = TiffTags.of(file);
    return tags.first(TiffTags.BITS, 0) == 8 && tags.first(TiffTags.BANDS, 1) >= 3;
  }

  public GeoTransform geoTransform() {
    return transform;
  }

  public @Nullable CoordinateSystem coordinateSystem() {
    return georeferencing.coordinateSystem();
  }

  /** Reads a window of the picture, taking one pixel in every {@code step} in both directions. */
  public BufferedImage read(Rectangle cells, int step) {
    TiffBlocks.Window window = new TiffBlocks.Window(cells, step);
    // TwelveMonkeys knows JPEG and many colour models, but neither ZSTD nor sparse files.
    BufferedImage stored =
        tags.first(TiffCompression.TAG, 1) == TiffCompression.ZSTD || TiffBlocks.isSparse(tags)
            ? readBlocks(window)
            : readWithImageIo(window);
    // Java2D scales its own pixel layout many times faster.
    BufferedImage plain =
        new BufferedImage(stored.getWidth(), stored.getHeight(), BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D graphics = plain.createGraphics();
    graphics.drawImage(stored, 0, 0, null);
    graphics.dispose();
    if (mask != null) {
      mask.hiddenCells(0, window).stream()
          .forEach(cell -> plain.setRGB(cell % window.columns(), cell / window.columns(), 0));
    }
    return plain;
  }

  private BufferedImage readWithImageIo(TiffBlocks.Window window) {
    return TiffTags.readFile(
        file,
        in -> {
          ImageReader reader = TiffTags.decoder(in);
          ImageReadParam part = reader.getDefaultReadParam();
          part.setSourceRegion(window.cells());
          part.setSourceSubsampling(window.step(), window.step(), 0, 0);
          BufferedImage image = reader.read(0, part);
          reader.dispose();
          return image;
        });
  }

  /** Reads a grey, paletted or RGB picture. Unwritten blocks stay transparent. */
  private BufferedImage readBlocks(TiffBlocks.Window window) {
    TiffBlocks blocks = TiffBlocks.of(tags);
    int alphaBand = tags.hasAlphaBand() ? blocks.bandCount() - 1 : -1;
    int opaque = tags.hasAlphaBand() ? 0 : 0xff000000;
    boolean isRgb = blocks.bandCount() >= 3;
    double[] palette = tags.numbers(COLOUR_MAP);
    float brightest = (float) ((1 << tags.first(TiffTags.BITS, 8)) - 1);
    int[] pixels = new int[window.columns() * window.rows()];
    blocks.read(
        0,
        blocks.bandCount(),
        window,
        (band, cell, stored) -> {
          int level = Math.max(0, Math.round(stored * 255 / brightest));
          if (band == alphaBand) {
            pixels[cell] |= level << 24;
          } else if (isRgb && band < 3) {
            pixels[cell] |= opaque | (level << (16 - 8 * band));
          } else if (band == 0) {
            pixels[cell] |=
                opaque | (palette.length == 0 ? level * 0x010101 : colourIn(palette, (int) stored));
          }
        });
    BufferedImage image =
        new BufferedImage(window.columns(), window.rows(), BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, window.columns(), window.rows(), pixels, 0, window.columns());
    return image;
  }

  /** A palette lists all reds, then all greens, then all blues, each from 0 to 65,535. */
  private static int colourIn(double[] palette, int index) {
    int colour = 0;
    for (int channel = 0; channel < 3; channel++) {
      colour = (colour << 8) | ((int) palette[channel * (palette.length / 3) + index] >> 8);
    }
    return colour;
  }
}
