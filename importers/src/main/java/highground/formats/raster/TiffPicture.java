package highground.formats.raster;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Grid;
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
  private static final int BITS = 258;

  private final Path file;
  private final TiffTags tags;
  private final Grid grid;

  public TiffPicture(Path file) {
    this.file = file;
    tags = TiffTags.readFile(file, in -> new TiffTags(file, in));
    grid = TiffTags.readFile(file, in -> tags.grid());
    if (tags.first(BITS, 8) > 16) {
      throw SourceFiles.badInput(
          file,
          "holds measurements, and not a picture. Export it from your GIS as a rendered image.");
    }
  }

  public static boolean isTiff(Path file) {
    return TiffTags.isTiff(file);
  }

  /** True for a colour picture, and false for a raster of measured values. */
  public static boolean isColoured(Path file) {
    return Files.isRegularFile(file)
        && isTiff(file)
        && TiffTags.readFile(
            file,
            in -> {
              TiffTags tags = new TiffTags(file, in);
              return tags.first(BITS, 0) == 8 && tags.first(TiffTags.BANDS, 1) >= 3;
            });
  }

  public Grid grid() {
    return grid;
  }

  public @Nullable CoordinateSystem coordinateSystem() {
    return tags.coordinateSystem();
  }

  /** Reads a window of the picture, taking one pixel in every {@code step} in both directions. */
  public BufferedImage read(Rectangle cells, int step) {
    return TiffTags.readFile(
        file,
        in -> {
          ImageReader reader = TiffTags.decoder(in);
          ImageReadParam part = reader.getDefaultReadParam();
          part.setSourceRegion(cells);
          part.setSourceSubsampling(step, step, 0, 0);
          BufferedImage stored = reader.read(0, part);
          reader.dispose();
          // Java2D scales its own pixel layout many times faster.
          BufferedImage plain =
              new BufferedImage(
                  stored.getWidth(), stored.getHeight(), BufferedImage.TYPE_INT_ARGB_PRE);
          Graphics2D graphics = plain.createGraphics();
          graphics.drawImage(stored, 0, 0, null);
          graphics.dispose();
          return plain;
        });
  }
}
