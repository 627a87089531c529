package highground.formats.backdrop;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.raster.TiffPicture;
import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * Imagery from a GeoTIFF. A small overview of the whole picture stays in memory. Closer views are
 * read from the file when needed.
 */
final class PhotoImagery implements Imagery {
  private static final double MOST_OVERVIEW_PIXELS = 12_000_000;

  private final TiffPicture picture;
  private final Grid grid;
  private final CoordinateSystem system;
  private final int overviewStep;
  private final Sheet overview;

  PhotoImagery(Path file, CoordinateSystem assumed) {
    picture = new TiffPicture(file);
    grid = picture.grid();
    system = Objects.requireNonNullElse(picture.system(), assumed);
    overviewStep =
        (int) Math.ceil(Math.sqrt((double) grid.columns() * grid.rows() / MOST_OVERVIEW_PIXELS));
    overview = read(new Rectangle(grid.columns(), grid.rows()), overviewStep);
  }

  private Sheet read(Rectangle cells, int step) {
    BufferedImage image = picture.read(cells, step);
    return new Sheet(
        image,
        new Grid(
                grid.west() + cells.x * grid.cellWidth(),
                grid.north() - cells.y * grid.cellHeight(),
                step * grid.cellWidth(),
                step * grid.cellHeight(),
                image.getWidth(),
                image.getHeight())
            .bounds());
  }

  @Override
  public CoordinateSystem system() {
    return system;
  }

  @Override
  public String credit() {
    return "";
  }

  @Override
  public Optional<Sheet> sheet(Bounds bounds, double unitsPerPixel) {
    Bounds shared = bounds.within(grid.bounds());
    int step = (int) Math.max(1, unitsPerPixel / grid.cellWidth());
    if (shared.isEmpty() || step >= overviewStep) {
      return Optional.of(overview).filter(all -> !shared.isEmpty());
    }
    Rectangle cells =
        new Rectangle(
                (int) ((shared.west() - grid.west()) / grid.cellWidth()),
                (int) ((grid.north() - shared.north()) / grid.cellHeight()),
                (int) (shared.width() / grid.cellWidth()) + 2,
                (int) (shared.height() / grid.cellHeight()) + 2)
            .intersection(new Rectangle(grid.columns(), grid.rows()));
    return cells.isEmpty() ? Optional.empty() : Optional.of(read(cells, step));
  }
}
