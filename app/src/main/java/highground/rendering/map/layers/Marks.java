package highground.rendering.map.layers;

import static highground.rendering.text.Texts.text;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Network;
import highground.model.shelter.Destination;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Selection;
import highground.rendering.map.scene.Viewport;
import highground.results.analysis.Crowd;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What lies on top of the map: queues, shelters with their counts, and the selection. */
public final class Marks {
  private static final int NOTABLE_QUEUE = 15;
  private static final int MOST_QUEUES = 40;
  private static final int MOST_OTHERS = 5_000;
  private static final int MOST_QUEUE_LABELS = 6;

  private final Graphics2D graphics;
  private final Viewport view;
  private final Palette palette;
  private final double unit;
  private final List<Rectangle2D> taken = new ArrayList<>();

  public Marks(Graphics2D graphics, Viewport view, Palette palette) {
    this.graphics = graphics;
    this.view = view;
    this.palette = palette;
    unit = view.density();
    graphics.setFont(new Font(Font.SANS_SERIF, Font.BOLD, (int) Math.round(11 * unit)));
  }

  public static Color colour(int rgb, double opacity) {
    return new Color((int) (255 * opacity) << 24 | (rgb & 0xffffff), true);
  }

  public static Path2D path(Polyline line, Viewport view) {
    Path2D path = new Path2D.Double();
    path.moveTo(view.column(line.x(0)), view.row(line.y(0)));
    for (int i = 1; i < line.size(); i++) {
      path.lineTo(view.column(line.x(i)), view.row(line.y(i)));
    }
    return path;
  }

  void disc(Point place, int colour) {
    graphics.setColor(new Color(colour));
    graphics.fill(circle(place, 6 * unit));
    SketchLayer.stroke(
        graphics, circle(place, 6 * unit), new Color(palette.ink()), 1.5 * unit, false);
  }

  public void selection(Selection selection) {
    // A dark edge sets it off from people of the same colour.
    SketchLayer.stroke(
        graphics,
        circle(selection.place(), 16 * unit),
        new Color(palette.ink()),
        4.5 * unit,
        false);
    if (!selection.line().isEmpty()) {
      SketchLayer.stroke(
          graphics,
          path(Polyline.through(selection.line()), view),
          new Color(palette.ink()),
          6.5 * unit,
          false);
    }
    graphics.setColor(new Color(palette.selection()));
    if (!selection.line().isEmpty()) {
      graphics.setStroke(
          new BasicStroke((float) (4.5 * unit), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      graphics.draw(path(Polyline.through(selection.line()), view));
    }
    graphics.setStroke(new BasicStroke((float) (1.5 * unit)));
    selection.others().stream()
        .filter(view::shows)
        .limit(MOST_OTHERS)
        .forEach(place -> graphics.draw(circle(place, 6 * unit)));
    graphics.setStroke(new BasicStroke((float) (2.5 * unit)));
    graphics.draw(circle(selection.place(), 16 * unit));
  }

  public void destinations(List<Destination> destinations, @Nullable Crowd crowd, boolean named) {
    double size = (destinations.size() > 40 ? 5 : 8) * unit;
    graphics.setStroke(
        new BasicStroke((float) (1.5 * unit), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (int i = 0; i < destinations.size(); i++) {
      Destination destination = destinations.get(i);
      if (destination.isShelter() && view.shows(destination.place())) {
        Path2D peak = new Path2D.Double();
        double x = view.column(destination.place().x());
        double y = view.row(destination.place().y());
        peak.moveTo(x, y - size);
        peak.lineTo(x + size, y + 0.7 * size);
        peak.lineTo(x - size, y + 0.7 * size);
        peak.closePath();
        shelter(
            peak,
            crowd == null || !destination.isLimited()
                ? null
                : Double.valueOf(
                    (double) crowd.admittedTo(i) / Math.max(1, destination.capacity())));
        taken.add(peak.getBounds2D());
      }
    }
    // Where labels compete for room, the busiest places come first.
    List<Integer> admitted =
        crowd == null
            ? Collections.nCopies(destinations.size(), 0)
            : IntStream.range(0, destinations.size()).mapToObj(crowd::admittedTo).toList();
    IntStream.range(0, destinations.size())
        .filter(i -> view.shows(destinations.get(i).place()))
        .boxed()
        .sorted(Comparator.comparing(admitted::get).reversed())
        .limit(named ? 15 : 0)
        .forEach(
            i ->
                label(
                    admitted.get(i) == 0
                        ? destinations.get(i).name()
                        : text(
                            destinations.get(i).isLimited() ? "map.fill" : "map.admitted",
                            destinations.get(i).name(),
                            admitted.get(i),
                            destinations.get(i).capacity()),
                    destinations.get(i).place(),
                    size + 3 * unit,
                    palette.safe()));
  }

  /** One with limited room fills from below, with the share of its area that is taken. */
  private void shelter(Shape peak, @Nullable Double share) {
    graphics.setColor(new Color(share == null ? palette.safe() : palette.paper()));
    graphics.fill(peak);
    if (share != null) {
      Rectangle2D box = peak.getBounds2D();
      Area taken = new Area(peak);
      taken.subtract(
          new Area(
              new Rectangle2D.Double(
                  box.getX(),
                  box.getY(),
                  box.getWidth(),
                  box.getHeight() * Math.sqrt(Math.max(0, 1 - share)))));
      graphics.setColor(new Color(palette.safe()));
      graphics.fill(taken);
    }
    graphics.setColor(
        new Color(share == null ? palette.paper() : share >= 1 ? palette.ink() : palette.safe()));
    graphics.draw(peak);
  }

  /** A queue of hundreds is a few metres long, so from afar a circle has to stand for it. */
  public void queues(Network network, Crowd crowd) {
    List<Integer> longest =
        IntStream.range(0, network.linkCount())
            .filter(
                link ->
                    crowd.personsQueuingOn(link) >= NOTABLE_QUEUE
                        && view.shows(network.link(link).shape().last()))
            .boxed()
            .sorted(Comparator.comparingInt(crowd::personsQueuingOn).reversed())
            .limit(MOST_QUEUES)
            .toList();
    graphics.setStroke(new BasicStroke((float) (1.6 * unit)));
    for (int rank = 0; rank < longest.size(); rank++) {
      int persons = crowd.personsQueuingOn(longest.get(rank));
      Point end = network.link(longest.get(rank)).shape().last();
      double radius = Math.min(22, 3 + 0.45 * Math.sqrt(persons)) * unit;
      graphics.setColor(colour(palette.queue(), 0.16));
      graphics.fill(circle(end, radius));
      graphics.setColor(new Color(palette.queue()));
      graphics.draw(circle(end, radius));
      if (rank < MOST_QUEUE_LABELS) {
        label(text("map.queuing", persons), end, radius + 2 * unit, palette.queue());
      }
    }
  }

  Shape circle(Point centre, double radius) {
    return new Ellipse2D.Double(
        view.column(centre.x()) - radius, view.row(centre.y()) - radius, 2 * radius, 2 * radius);
  }

  /** To the right of the place, or else to its left; or not at all if both are taken. */
  void label(String words, Point place, double gap, int colour) {
    double width = graphics.getFontMetrics().stringWidth(words) + 8 * unit;
    double height = 16 * unit;
    double top = view.row(place.y()) - height / 2;
    for (double left :
        new double[] {view.column(place.x()) + gap, view.column(place.x()) - gap - width}) {
      Rectangle2D box = new Rectangle2D.Double(left, top, width, height);
      if (left >= 0 && left + width <= view.width() && taken.stream().noneMatch(box::intersects)) {
        taken.add(box);
        graphics.setColor(colour(palette.paper(), 0.88));
        graphics.fill(new RoundRectangle2D.Double(left, top, width, height, 6 * unit, 6 * unit));
        graphics.setColor(new Color(colour));
        graphics.drawString(words, (float) (left + 4 * unit), (float) (top + 12 * unit));
        return;
      }
    }
  }
}
