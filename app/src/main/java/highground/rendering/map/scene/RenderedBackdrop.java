package highground.rendering.map.scene;

import highground.formats.backdrop.Backdrop;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.Optional;

/**
 * A backdrop image, drawn for one view. After the view changes, this picture is moved and scaled
 * until a new picture is ready.
 */
public record RenderedBackdrop(Picture picture, Viewport view, String credit) {
  /** Faint enough that streets, water and people stand out. */
  private static final float OPACITY = 0.6f;

  /** Draws a backdrop for a view. Empty if the backdrop does not cover any of the view. */
  public static Optional<RenderedBackdrop> of(Backdrop backdrop, Viewport view) {
    Picture picture = new Picture(view.width(), view.height());
    Graphics2D graphics = picture.graphics();
    Point corner = view.place(0, 0);
    boolean coversView =
        backdrop.draw(
            graphics,
            new Grid(
                corner.x(),
                corner.y(),
                view.metresPerPixel(),
                view.metresPerPixel(),
                view.width(),
                view.height()));
    graphics.dispose();
    return coversView
        ? Optional.of(new RenderedBackdrop(picture, view, backdrop.credit()))
        : Optional.empty();
  }

  public void draw(Graphics2D graphics, Viewport currentView) {
    Point corner = view.place(0, 0);
    double scale = view.metresPerPixel() / currentView.metresPerPixel();
    graphics.setComposite(AlphaComposite.SrcOver.derive(OPACITY));
    graphics.drawImage(
        picture.image(),
        new AffineTransform(
            scale, 0, 0, scale, currentView.column(corner.x()), currentView.row(corner.y())),
        null);
    graphics.setComposite(AlphaComposite.SrcOver);
  }
}
