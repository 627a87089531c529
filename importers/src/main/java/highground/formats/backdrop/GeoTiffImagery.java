package highground.formats.backdrop;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.raster.GeoTransform;
import highground.formats.raster.TiffPicture;
import highground.formats.raster.Wraparound;
import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * Imagery from a GeoTIFF. A small overview of the whole picture stays in memory. Closer views are
 * read from the file when needed. Its axes count pixels, so the picture may lie in any direction.
 */
final class GeoTiffImagery implements Imagery {
  private static final double MAX_OVERVIEW_PIXELS = 12_000_000;

  private final TiffPicture picture;
  private final Grid grid;
  private final CoordinateSystem system;
  private final int overviewStep;
  private final GeoreferencedImage overview;

  GeoTiffImagery(Path file, CoordinateSystem fallbackSystem) {
    picture = new TiffPicture(file);
    grid = new Grid(0, 0, 1, 1, picture.geoTransform().columns(), picture.geoTransform().rows());
    system = Objects.requireNonNullElse(picture.coordinateSystem(), fallbackSystem);
    overviewStep =
        (int) Math.ceil(Math.sqrt((double) grid.columns() * grid.rows() / MAX_OVERVIEW_PIXELS));
    overview = read(new Rectangle(grid.columns(), grid.rows()), overviewStep);
  }

  private GeoreferencedImage read(Rectangle cells, int step) {
    BufferedImage image = picture.read(cells, step);
    return new GeoreferencedImage(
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
  public CoordinateSystem coordinateSystem() {
    return system;
  }

  @Override
  public Point onPictureAxes(Point place) {
    GeoTransform transform = picture.geoTransform();
    Point pixel =
        transform.columnAndRowAt(Wraparound.of(system).near(transform.centre().x(), place));
    return new Point(pixel.x(), -pixel.y());
  }

  @Override
  public String credit() {
    return "";
  }

  @Override
  public Optional<GeoreferencedImage> imageOf(Bounds bounds, double unitsPerPixel) {
    Bounds overlap = bounds.intersection(grid.bounds());
    int step = (int) Math.max(1, unitsPerPixel / grid.cellWidth());
    if (overlap.isEmpty() || step >= overviewStep) {
      return Optional.of(overview).filter(all -> !overlap.isEmpty());
    }
    Rectangle cells =
        new Rectangle(
                (int) ((overlap.west() - grid.west()) / grid.cellWidth()),
                (int) ((grid.north() - overlap.north()) / grid.cellHeight()),
                (int) (overlap.width() / grid.cellWidth()) + 2,
                (int) (overlap.height() / grid.cellHeight()) + 2)
            .intersection(new Rectangle(grid.columns(), grid.rows()));
    return cells.isEmpty() ? Optional.empty() : Optional.of(read(cells, step));
  }
}
