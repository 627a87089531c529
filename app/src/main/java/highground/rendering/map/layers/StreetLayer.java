package highground.rendering.map.layers;

import highground.model.geometry.Polyline;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.LinkState;
import highground.model.network.Network;
import highground.model.network.Passage;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Picture;
import highground.rendering.map.scene.Ramp;
import highground.rendering.map.scene.Viewport;
import java.util.Arrays;

/**
 * The streets, coloured by their state. Their shapes are traced once per view; a frame only colours
 * them.
 */
public final class StreetLayer {
  private final Network network;
  private final int[] colours;
  private byte[] cover = {};
  private int[] linkAt = {};

  public StreetLayer(Network network) {
    this.network = network;
    colours = new int[network.linkCount()];
  }

  public void trace(Viewport view) {
    if (cover.length != view.width() * view.height()) {
      cover = new byte[view.width() * view.height()];
      linkAt = new int[cover.length];
    }
    Arrays.fill(cover, (byte) 0);
    for (int i = 0; i < network.linkCount(); i++) {
      if (network.standsForStreet(i)) {
        Link link = network.link(i);
        double metresPerUnit = view.metresPerPixel() * view.density();
        // Never thinner than can be seen, but lighter as the town gets smaller.
        double least =
            view.density()
                * Math.max(0.3, Math.min(1.1, 0.25 + link.drawnWidthMetres() / metresPerUnit));
        double radius = Math.max(least, link.drawnWidthMetres() / 2 / view.metresPerPixel());
        Polyline shape = link.shape();
        for (int v = 1; v < shape.size(); v++) {
          traceSegment(
              view,
              i,
              view.column(shape.x(v - 1)),
              view.row(shape.y(v - 1)),
              view.column(shape.x(v)),
              view.row(shape.y(v)),
              radius + 0.5);
        }
      }
    }
  }

  private void traceSegment(
      Viewport view, int link, double x0, double y0, double x1, double y1, double reach) {
    double dx = x1 - x0;
    double dy = y1 - y0;
    double perSquaredLength = 1 / Math.max(1e-12, dx * dx + dy * dy);
    int lastRow = (int) Math.min(view.height() - 1, Math.max(y0, y1) + reach);
    for (int row = (int) Math.max(0, Math.min(y0, y1) - reach); row <= lastRow; row++) {
      double y = row + 0.5 - y0;
      // Only the part of the segment within reach of this row can touch it.
      double one = Math.abs(dy) < 1e-6 ? 0 : dx * unit((y - reach) / dy);
      double other = Math.abs(dy) < 1e-6 ? dx : dx * unit((y + reach) / dy);
      int lastColumn = (int) Math.min(view.width() - 1, x0 + Math.max(one, other) + reach);
      for (int column = (int) Math.max(0, x0 + Math.min(one, other) - reach);
          column <= lastColumn;
          column++) {
        double x = column + 0.5 - x0;
        double along = unit((x * dx + y * dy) * perSquaredLength);
        double offX = x - along * dx;
        double offY = y - along * dy;
        int covered = (int) (127 * unit(reach - Math.sqrt(offX * offX + offY * offY)));
        int pixel = row * view.width() + column;
        if (covered > cover[pixel]) {
          cover[pixel] = (byte) covered;
          linkAt[pixel] = link;
        }
      }
    }
  }

  private static double unit(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }

  public void draw(Picture picture, Palette palette, ChangeEvents events, int seconds) {
    for (int link = 0; link < colours.length; link++) {
      int reverse = network.link(link).reverse();
      int colour = colourOf(link, palette, events, seconds);
      colours[link] =
          colour == palette.street() && reverse != Link.NONE
              ? colourOf(reverse, palette, events, seconds)
              : colour;
    }
    int[] pixels = picture.pixels();
    for (int pixel = 0; pixel < cover.length; pixel++) {
      if (cover[pixel] != 0) {
        pixels[pixel] = Ramp.mix(pixels[pixel], colours[linkAt[pixel]], 2 * cover[pixel] + 2);
      }
    }
  }

  private int colourOf(int link, Palette palette, ChangeEvents events, int seconds) {
    if (events.firstChangeSeconds(link) > seconds) {
      return palette.street();
    }
    LinkState usual = network.link(link).state();
    LinkState state = events.stateAt(link, seconds, usual);
    return state.passage() == Passage.FLOODED
        ? palette.floodedStreet()
        : state.hinders(usual) ? palette.slowedStreet() : palette.street();
  }

  /** The street drawn nearest to a pixel, within a reach; or {@link Link#NONE}. */
  public int linkNear(Viewport view, int column, int row, int reach) {
    int found = Link.NONE;
    double nearest = reach + 1;
    for (int y = Math.max(0, row - reach); y <= Math.min(view.height() - 1, row + reach); y++) {
      for (int x = Math.max(0, column - reach);
          x <= Math.min(view.width() - 1, column + reach);
          x++) {
        if (cover[y * view.width() + x] > 0 && Math.hypot(x - column, y - row) < nearest) {
          nearest = Math.hypot(x - column, y - row);
          found = linkAt[y * view.width() + x];
        }
      }
    }
    return found;
  }
}
