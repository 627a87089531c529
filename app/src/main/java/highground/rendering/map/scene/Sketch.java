package highground.rendering.map.scene;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.scenario.Situation;
import highground.rendering.text.EditDescriptions;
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
    List<Polyline> outlines, List<Sketch.Element> elements, @Nullable Overlay overlay) {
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
    /** Dry ground that is not shown to be safe. */
    DOUBTFUL_GROUND,
    /** A place that the user may confirm as safe. */
    DOUBT,
    CONFIRMED,
    /** A shape that the user is still drawing. */
    DRAFT
  }

  /** One line of a sketch, or a marker if it has only one point. The label may be empty. */
  public record Element(Style style, List<Point> points, String label) {
    public Element(Style style, List<Point> points) {
      this(style, points, "");
    }
  }

  public Sketch {
    outlines = List.copyOf(outlines);
    elements = List.copyOf(elements);
  }

  public Sketch(List<Polyline> outlines, List<Element> elements) {
    this(outlines, elements, null);
  }

  public Sketch withOverlay(@Nullable Overlay other) {
    return new Sketch(outlines, elements, other);
  }

  public static Sketch of(List<Element> elements) {
    return new Sketch(List.of(), elements);
  }

  /** Shows those edits of a scenario that cannot be seen in the edited study itself. */
  public static Sketch of(Situation situation) {
    return of(
        situation.edits().stream()
            .flatMap(edit -> EditDescriptions.markOf(edit).stream())
            .map(mark -> new Element(styleOf(mark.style()), mark.points(), mark.label()))
            .toList());
  }

  private static Style styleOf(EditDescriptions.MarkStyle style) {
    return switch (style) {
      case CLOSED -> Style.CLOSED;
      case CHANGED -> Style.CHANGED;
      case NEW -> Style.NEW;
      case ZONE -> Style.ZONE;
    };
  }

  public Sketch plus(List<Element> extraElements) {
    return new Sketch(
        outlines, Stream.concat(elements.stream(), extraElements.stream()).toList(), overlay);
  }
}
