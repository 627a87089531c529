package highground.formats.backdrop;

import highground.formats.coordinates.CoordinateSystem;
import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import highground.model.validation.Cancellation;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Imagery from map tiles. It picks a zoom level, and joins the tiles of a view into one picture.
 */
record TileImagery(TileSource tiles) implements Imagery {
  private static final double WORLD_METRES = 2 * Math.PI * 6_378_137;
  private static final int TILE_PIXELS = 256;
  private static final int MAX_TILES = 256;

  @Override
  public CoordinateSystem coordinateSystem() {
    return CoordinateSystem.ofEpsgCode(3857);
  }

  @Override
  public String credit() {
    return tiles.credit();
  }

  @Override
  public Optional<GeoreferencedImage> imageOf(Bounds bounds, double unitsPerPixel) {
    long idealZoom = Math.round(Math.log(WORLD_METRES / TILE_PIXELS / unitsPerPixel) / Math.log(2));
    int zoom = (int) Math.max(tiles.minZoom(), Math.min(tiles.maxZoom(), idealZoom));
    double tileMetres = WORLD_METRES / (1 << zoom);
    IntUnaryOperator clampToWorld = index -> Math.max(0, Math.min((1 << zoom) - 1, index));
    int west = clampToWorld.applyAsInt((int) ((bounds.west() + WORLD_METRES / 2) / tileMetres));
    int north = clampToWorld.applyAsInt((int) ((WORLD_METRES / 2 - bounds.north()) / tileMetres));
    int columns =
        clampToWorld.applyAsInt((int) ((bounds.east() + WORLD_METRES / 2) / tileMetres)) - west + 1;
    int rows =
        clampToWorld.applyAsInt((int) ((WORLD_METRES / 2 - bounds.south()) / tileMetres))
            - north
            + 1;
    if ((long) columns * rows > MAX_TILES) {
      return Optional.empty();
    }
    BufferedImage image =
        new BufferedImage(
            columns * TILE_PIXELS, rows * TILE_PIXELS, BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D graphics = image.createGraphics();
    boolean anyTileFound = false;
    for (int i = 0; i < columns * rows; i++) {
      Cancellation.check();
      Optional<BufferedImage> tile =
          tiles.tile(zoom, west + i % columns, north + i / columns).flatMap(TileImagery::decode);
      if (tile.isPresent()) {
        graphics.drawImage(
            tile.get(),
            i % columns * TILE_PIXELS,
            i / columns * TILE_PIXELS,
            TILE_PIXELS,
            TILE_PIXELS,
            null);
        anyTileFound = true;
      }
    }
    graphics.dispose();
    return anyTileFound
        ? Optional.of(
            new GeoreferencedImage(
                image,
                new Grid(
                        west * tileMetres - WORLD_METRES / 2,
                        WORLD_METRES / 2 - north * tileMetres,
                        tileMetres,
                        tileMetres,
                        columns,
                        rows)
                    .bounds()))
        : Optional.empty();
  }

  /** Decodes a tile. Returns empty for anything but a tile-sized picture, such as a login page. */
  static Optional<BufferedImage> decode(byte[] bytes) {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        return Optional.empty();
      }
      ImageReader reader = readers.next();
      reader.setInput(in);
      Optional<BufferedImage> image =
          Math.max(reader.getWidth(0), reader.getHeight(0)) > 4 * TILE_PIXELS
              ? Optional.empty()
              : Optional.of(reader.read(0));
      reader.dispose();
      return image;
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }
}
