package highground.rendering.map.scene;

import static highground.rendering.text.Texts.text;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.ChangeEvents;
import highground.model.scenario.Edit;
import highground.model.scenario.Situation;
import highground.rendering.text.Words;
import java.util.ArrayList;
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
    List<Figure> figures = new ArrayList<>();
    for (Edit edit : situation.edits()) {
      if (edit instanceof Edit.Close closure) {
        figures.add(
            new Figure(
                Style.CLOSED,
                List.of(closure.place()),
                closure.fromSeconds() == 0 && closure.untilSeconds() == ChangeEvents.NEVER
                    ? ""
                    : Words.clock(closure.fromSeconds())
                        + "–"
                        + (closure.untilSeconds() == ChangeEvents.NEVER
                            ? ""
                            : Words.clock(closure.untilSeconds()))));
      } else if (edit instanceof Edit.Widen widen) {
        figures.add(
            new Figure(
                Style.CHANGED,
                widen.street().line().points(),
                text("map.metres", widen.widthMetres())));
      } else if (edit instanceof Edit.Events events) {
        figures.add(
            new Figure(
                Style.CHANGED,
                events.street().line().points(),
                text(events.steps().isEmpty() ? "map.dry" : "map.ownEvents")));
      } else if (edit instanceof Edit.Footpath path) {
        figures.add(new Figure(Style.NEW, path.line().points()));
      } else if (edit instanceof Edit.People people) {
        figures.add(
            new Figure(Style.NEW, List.of(people.place()), text("map.added", people.count())));
      } else if (edit instanceof Edit.Stage stage) {
        figures.add(
            new Figure(
                Style.ZONE,
                stage.zone().line().points(),
                text(
                    stage.plusUsualDelay() ? "map.stageLater" : "map.stage",
                    Words.clock(stage.seconds()))));
      }
    }
    return of(figures);
  }

  public Sketch plus(List<Figure> more) {
    return new Sketch(outlines, Stream.concat(figures.stream(), more.stream()).toList(), overlay);
  }
}
