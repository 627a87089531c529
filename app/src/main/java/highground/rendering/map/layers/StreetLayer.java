package highground.rendering.map.layers;

import highground.model.geometry.Polyline;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.LinkState;
import highground.model.network.Network;
import highground.model.network.Passage;
import highground.rendering.map.scene.ColourRamp;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Picture;
import highground.rendering.map.scene.Viewport;
import java.util.Arrays;

/**
 * Draws the streets, coloured by their state: open, slowed or flooded. The streets are rasterised
 * once for each view, so that a frame only has to colour their pixels.
 */
public final class StreetLayer {
  private final Network network;
  private final int[] colours;

  /** For each pixel: how much of it a street covers, from 0 to 127. */
  private byte[] coverage = {};

  /** For each covered pixel: the link that covers the most of it. */
  private int[] linkAtPixel = {};

  public StreetLayer(Network network) {
    this.network = network;
    colours = new int[network.linkCount()];
  }

  public void rasterise(Viewport view) {
    if (coverage.length != view.width() * view.height()) {
      coverage = new byte[view.width() * view.height()];
      linkAtPixel = new int[coverage.length];
    }
    Arrays.fill(coverage, (byte) 0);
    for (int i = 0; i < network.linkCount(); i++) {
      if (network.representsStreet(i)) {
        Link link = network.link(i);
        double metresPerUnit = view.metresPerPixel() * view.pixelRatio();
        // A street always stays visible, but becomes fainter as the view zooms out.
        double minRadius =
            view.pixelRatio()
                * Math.max(0.3, Math.min(1.1, 0.25 + link.drawnWidthMetres() / metresPerUnit));
        double radius = Math.max(minRadius, link.drawnWidthMetres() / 2 / view.metresPerPixel());
        Polyline shape = link.shape();
        for (int v = 1; v < shape.size(); v++) {
          rasteriseSegment(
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

  private void rasteriseSegment(
      Viewport view, int link, double x0, double y0, double x1, double y1, double reachPixels) {
    double dx = x1 - x0;
    double dy = y1 - y0;
    double perSquaredLength = 1 / Math.max(1e-12, dx * dx + dy * dy);
    int lastRow = (int) Math.min(view.height() - 1, Math.max(y0, y1) + reachPixels);
    for (int row = (int) Math.max(0, Math.min(y0, y1) - reachPixels); row <= lastRow; row++) {
      double y = row + 0.5 - y0;
      // Only the part of the segment within reach of this row can touch it.
      double firstOffset = Math.abs(dy) < 1e-6 ? 0 : dx * clampToUnit((y - reachPixels) / dy);
      double secondOffset = Math.abs(dy) < 1e-6 ? dx : dx * clampToUnit((y + reachPixels) / dy);
      int lastColumn =
          (int) Math.min(view.width() - 1, x0 + Math.max(firstOffset, secondOffset) + reachPixels);
      for (int column = (int) Math.max(0, x0 + Math.min(firstOffset, secondOffset) - reachPixels);
          column <= lastColumn;
          column++) {
        double x = column + 0.5 - x0;
        double along = clampToUnit((x * dx + y * dy) * perSquaredLength);
        double offX = x - along * dx;
        double offY = y - along * dy;
        int covered = (int) (127 * clampToUnit(reachPixels - Math.sqrt(offX * offX + offY * offY)));
        int pixel = row * view.width() + column;
        if (covered > coverage[pixel]) {
          coverage[pixel] = (byte) covered;
          linkAtPixel[pixel] = link;
        }
      }
    }
  }

  private static double clampToUnit(double value) {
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
    for (int pixel = 0; pixel < coverage.length; pixel++) {
      if (coverage[pixel] != 0) {
        pixels[pixel] =
            ColourRamp.blend(pixels[pixel], colours[linkAtPixel[pixel]], 2 * coverage[pixel] + 2);
      }
    }
  }

  private int colourOf(int link, Palette palette, ChangeEvents events, int seconds) {
    if (events.firstChangeSeconds(link) > seconds) {
      return palette.street();
    }
    LinkState baseState = network.link(link).state();
    LinkState state = events.stateAt(link, seconds, baseState);
    return state.passage() == Passage.FLOODED
        ? palette.floodedStreet()
        : state.isWorseThan(baseState) ? palette.slowedStreet() : palette.street();
  }

  /**
   * The link that is drawn nearest to a pixel; {@link Link#NONE} if no link is within {@code
   * reachPixels}.
   */
  public int linkNear(Viewport view, int column, int row, int reachPixels) {
    int found = Link.NONE;
    double nearest = reachPixels + 1;
    for (int y = Math.max(0, row - reachPixels);
        y <= Math.min(view.height() - 1, row + reachPixels);
        y++) {
      for (int x = Math.max(0, column - reachPixels);
          x <= Math.min(view.width() - 1, column + reachPixels);
          x++) {
        if (coverage[y * view.width() + x] > 0 && Math.hypot(x - column, y - row) < nearest) {
          nearest = Math.hypot(x - column, y - row);
          found = linkAtPixel[y * view.width() + x];
        }
      }
    }
    return found;
  }
}
