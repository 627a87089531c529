package highground.rendering.map.scene;

import highground.formats.backdrop.Backdrop;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.Optional;

/** A backdrop as it was drawn for one view. It serves other views too, until theirs is ready. */
public record Underlay(Picture picture, Viewport view, String credit) {
  /** Faint enough that streets, water and people stand out. */
  private static final float OPACITY = 0.6f;

  /** Empty if the backdrop has nothing there. */
  public static Optional<Underlay> of(Backdrop backdrop, Viewport view) {
    Picture picture = new Picture(view.width(), view.height());
    Graphics2D graphics = picture.graphics();
    Point corner = view.place(0, 0);
    boolean any =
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
    return any ? Optional.of(new Underlay(picture, view, backdrop.credit())) : Optional.empty();
  }

  public void draw(Graphics2D graphics, Viewport now) {
    Point corner = view.place(0, 0);
    double scale = view.metresPerPixel() / now.metresPerPixel();
    graphics.setComposite(AlphaComposite.SrcOver.derive(OPACITY));
    graphics.drawImage(
        picture.image(),
        new AffineTransform(scale, 0, 0, scale, now.column(corner.x()), now.row(corner.y())),
        null);
    graphics.setComposite(AlphaComposite.SrcOver);
  }
}
