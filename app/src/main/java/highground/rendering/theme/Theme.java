package highground.rendering.theme;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Table;
import highground.model.geometry.Point;
import highground.rendering.text.Words;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One analysis as a map layer and a table.
 *
 * @param about what it shows, in a sentence or two
 * @param shades its legend
 * @param marks how each row of the table is drawn
 */
public record Theme(
    String title, String about, Table table, List<Theme.Shade> shades, List<Theme.Mark> marks) {
  /** How an area is filled. A crossed dot is a cross, and an empty one a ring. */
  public enum Fill {
    SOLID,
    RISING,
    FALLING,
    CROSSED,
    EMPTY,
    /** For a line that points the way from its start. */
    ARROW,
    /** For a line along which something moves. */
    FLOW
  }

  /** One class of the legend; one without a label is left out of it. */
  public record Shade(int colour, Fill fill, String label) {
    /** The grey of no change. */
    public static final int NEUTRAL = 0xe6e6e6;

    static Shade of(int colour, String label) {
      return new Shade(colour, Fill.SOLID, label);
    }
  }

  /**
   * How a row looks, and what it stands for.
   *
   * @param weight from 0 to 1, for the width of a line or the size of a dot
   * @param place where to point
   * @param label written beside the place, if there is room; may be empty
   * @param link of a street, or {@link #NONE}
   * @param journey of a person, or {@link #NONE}
   */
  public record Mark(int shade, float weight, Point place, String label, int link, int journey) {
    static Mark at(int shade, Point place) {
      return new Mark(shade, 0, place, "", NONE, NONE);
    }
  }

  public static final int NONE = -1;

  public boolean hasArrows() {
    return shades.stream().anyMatch(shade -> shade.fill() == Fill.ARROW);
  }

  /** A row in words, one line per column that has a value. */
  public List<String> describe(int row) {
    return IntStream.range(0, table.columns().size())
        .filter(column -> table.rows().get(row).values().get(column) != null)
        .mapToObj(
            column ->
                text(
                    "theme.value",
                    Words.title(table.columns().get(column)),
                    Words.value(
                        table.columns().get(column), table.rows().get(row).values().get(column))))
        .toList();
  }
}
