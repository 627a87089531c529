package highground.rendering.theme;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Table;
import highground.model.geometry.Point;
import highground.rendering.text.Formatting;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A thematic map layer: a table whose rows have shapes, together with a legend and a symbol for
 * each row. The window and the exports both show results in this form.
 *
 * @param description what the theme shows, in a sentence or two
 * @param legendClasses the classes of the legend
 * @param symbols how each row of the table is drawn, in the order of the rows
 */
public record Theme(
    String title,
    String description,
    Table table,
    List<Theme.LegendClass> legendClasses,
    List<Theme.Symbol> symbols) {
  /**
   * How a shape is filled. {@code RISING} and {@code FALLING} are diagonal hatchings. For a point,
   * {@code CROSSED} draws a cross and {@code EMPTY} draws a ring.
   */
  public enum Fill {
    SOLID,
    RISING,
    FALLING,
    CROSSED,
    EMPTY,
    /** A signpost: a line with an arrow at its start. */
    ARROW,
    /** A flow: a line with an arrow along it. */
    FLOW
  }

  /**
   * One class of the legend. A class with an empty label is drawn on the map, but is not listed in
   * the legend.
   */
  public record LegendClass(int colour, Fill fill, String label) {
    /** The grey that means no change. */
    public static final int NEUTRAL = 0xe6e6e6;

    public static LegendClass of(int colour, String label) {
      return new LegendClass(colour, Fill.SOLID, label);
    }
  }

  /**
   * How one row is drawn, and what the row refers to.
   *
   * @param classIndex the index of the legend class
   * @param weight from 0 to 1; sets the width of a line or the size of a dot
   * @param place where the label and the selection point to
   * @param label written beside the place if there is room; may be empty
   * @param link the link, if the row is a street; otherwise {@link #NONE}
   * @param journey the journey, if the row is a person; otherwise {@link #NONE}
   */
  public record Symbol(
      int classIndex, float weight, Point place, String label, int link, int journey) {
    public static Symbol at(int classIndex, Point place) {
      return new Symbol(classIndex, 0, place, "", NONE, NONE);
    }
  }

  public static final int NONE = -1;

  public boolean hasSignposts() {
    return legendClasses.stream().anyMatch(legendClass -> legendClass.fill() == Fill.ARROW);
  }

  /** Describes a row in words, with one line for each column that has a value. */
  public List<String> describe(int row) {
    return IntStream.range(0, table.columns().size())
        .filter(column -> table.rows().get(row).values().get(column) != null)
        .mapToObj(
            column ->
                text(
                    "theme.value",
                    Formatting.title(table.columns().get(column)),
                    Formatting.value(
                        table.columns().get(column), table.rows().get(row).values().get(column))))
        .toList();
  }
}
