package highground.formats.backdrop;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.coordinates.Reprojection;
import highground.formats.raster.TiffPicture;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Bounds;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.study.Study;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A picture to draw under the map, reprojected into the study's coordinate system. Opening and
 * drawing are slow. An instance is not thread-safe.
 */
public final class Backdrop {
  private final Imagery imagery;
  private final Reprojection toImagery;

  private Backdrop(Imagery imagery, Path name, Study study) {
    this.imagery = imagery;
    CoordinateSystem system = CoordinateSystem.of(study.coordinateSystem());
    if (system.isLocal() && !imagery.coordinateSystem().isLocal()) {
      throw SourceFiles.badInput(
          name,
          "cannot be laid under "
              + study.name()
              + ", whose local metres are tied to no place on Earth. Import the streets with their"
              + " real coordinate system.");
    }
    toImagery =
        Reprojection.of(
            name,
            system,
            imagery.coordinateSystem(),
            study.network().bounds().centre(),
            new Notes());
  }

  /** Opens a GeoTIFF or an MBTiles file. */
  public static Backdrop of(Path file, Study study) {
    SourceFiles.requireExisting(file);
    return new Backdrop(
        TiffPicture.isTiff(file)
            ? new GeoTiffImagery(file, CoordinateSystem.of(study.coordinateSystem()))
            : new TileImagery(new MbTiles(file)),
        file,
        study);
  }

  /** Opens web tiles. The address contains the placeholders {z}, {x} and {y}. */
  public static Backdrop ofWeb(String address, String credit, Path cache, Study study) {
    return new Backdrop(
        new TileImagery(new WebTiles(address, credit, cache)), Path.of("Web tiles"), study);
  }

  public static void requireValidAddress(String address, String credit) {
    WebTiles.requireValid(address, credit);
  }

  public static boolean isPictureFile(Path file) {
    return SourceFiles.extension(file).equals("mbtiles") || TiffPicture.isColoured(file);
  }

  public String credit() {
    return imagery.credit();
  }

  private Point onPictureAxes(Point place) {
    return imagery.onPictureAxes(toImagery.apply(place));
  }

  /** Draws one pixel per cell of the view. Returns false if there is nothing to draw there. */
  public boolean draw(Graphics2D graphics, Grid view) {
    // Across one town, an affine transform matches the reprojection to within a pixel.
    Point viewCentre = view.bounds().centre();
    Point centre = onPictureAxes(viewCentre);
    Point right = onPictureAxes(new Point(viewCentre.x() + view.cellWidth(), viewCentre.y()));
    Point below = onPictureAxes(new Point(viewCentre.x(), viewCentre.y() - view.cellHeight()));
    AffineTransform fromPixels =
        new AffineTransform(
            right.x() - centre.x(),
            right.y() - centre.y(),
            below.x() - centre.x(),
            below.y() - centre.y(),
            centre.x(),
            centre.y());
    fromPixels.translate(-view.columns() / 2.0, -view.rows() / 2.0);
    Rectangle2D box =
        fromPixels.createTransformedShape(new Rectangle(view.columns(), view.rows())).getBounds2D();
    Optional<Imagery.GeoreferencedImage> picture =
        Double.isFinite(fromPixels.getDeterminant())
            ? imagery.imageOf(
                new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()),
                centre.distanceMetres(right))
            : Optional.empty();
    if (picture.isEmpty()) {
      return false;
    }
    try {
      BufferedImage image = picture.get().image();
      Bounds bounds = picture.get().bounds();
      AffineTransform toPixels = fromPixels.createInverse();
      toPixels.concatenate(
          new AffineTransform(
              bounds.width() / image.getWidth(),
              0,
              0,
              -bounds.height() / image.getHeight(),
              bounds.west(),
              bounds.north()));
      graphics.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      return graphics.drawImage(image, toPixels, null);
    } catch (NoninvertibleTransformException e) {
      return false;
    }
  }
}
