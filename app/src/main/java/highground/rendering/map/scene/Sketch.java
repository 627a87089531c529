package highground.rendering.map.scene;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.scenario.Situation;
import highground.rendering.text.EditWords;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shapes that are drawn on the map but are not part of the study, such as edits, zones and routes.
 *
 * @param outlines the outlines of the polygons in a file. There may be very many, so they are drawn
 *     with the static layers
 * @param overlay replaces the water and the people; null for none
 */
public record Sketch(
    List<Polyline> outlines, List<Sketch.Figure> figures, @Nullable Overlay overlay) {
  public static final Sketch NONE = of(List.of());

  /** What an element stands for. The style decides how the element is drawn. */
  public enum Style {
    DEAD_END,
    BRIDGE,
    CLOSED,
    CHANGED,
    NEW,
    ZONE,
    ROUTE,
    /** One person whom the viewer is meant to follow. */
    RACER,
    OUTLINE,
    EXIT,
    VENUE,
    CAR_PARK,
    STOP,
    SIGNAL,
    GATE,
    /** A shape that the user is still drawing. */
    DRAFT
  }

  /** One line of a sketch, or a marker if it has only one point. The label may be empty. */
  public record Figure(Style style, List<Point> points, String label) {
    public Figure(Style style, List<Point> points) {
      this(style, points, "");
    }
  }

  public Sketch {
    outlines = List.copyOf(outlines);
    figures = List.copyOf(figures);
  }

  public Sketch(List<Polyline> outlines, List<Figure> figures) {
    this(outlines, figures, null);
  }

  public Sketch over(@Nullable Overlay other) {
    return new Sketch(outlines, figures, other);
  }

  public static Sketch of(List<Figure> figures) {
    return new Sketch(List.of(), figures);
  }

  /** Shows those edits of a scenario that cannot be seen in the edited study itself. */
  public static Sketch of(Situation situation) {
    return of(
        situation.edits().stream()
            .flatMap(edit -> EditWords.markOf(edit).stream())
            .map(mark -> new Figure(styleOf(mark.style()), mark.points(), mark.label()))
            .toList());
  }

  private static Style styleOf(EditWords.MarkStyle style) {
    return switch (style) {
      case CLOSED -> Style.CLOSED;
      case CHANGED -> Style.CHANGED;
      case NEW -> Style.NEW;
      case ZONE -> Style.ZONE;
    };
  }

  public Sketch plus(List<Figure> more) {
    return new Sketch(outlines, Stream.concat(figures.stream(), more.stream()).toList(), overlay);
  }
}
