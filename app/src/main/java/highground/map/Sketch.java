package highground.map;

import highground.geometry.Point;
import java.util.List;

/** Shapes that are drawn on the map without being part of the study. */
public record Sketch(List<Sketch.Figure> figures) {
  public static final Sketch NONE = new Sketch(List.of());

  /** What a figure stands for. */
  public enum Style {
    /** Of a polygon in a file. */
    OUTLINE,
    DEAD_END,
    BRIDGE
  }

  /** A line; or a mark, if it has one point. */
  public record Figure(Style style, List<Point> points) {}

  public Sketch {
    figures = List.copyOf(figures);
  }
}
