package highground.formats.layer;

import highground.formats.source.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Takes out the rows that are only text: footnotes, signatures and the headings of sections. */
public final class Footnotes {
  private static final int SENTENCE_WORDS = 4;
  private static final int SENTENCE_LETTERS = 25;

  private Footnotes() {}

  /**
   * The layer without the rows that are clearly notes. Such a row has neither a place nor a number
   * in {@code amountField}.
   */
  public static Layer without(Layer layer, int amountField, Notes notes) {
    List<Feature> rows = layer.features();
    int lastPlaced = rows.size() - 1;
    while (lastPlaced >= 0 && rows.get(lastPlaced).geometry() == null) {
      lastPlaced--;
    }
    List<Feature> kept = new ArrayList<>();
    List<Feature> footnotes = new ArrayList<>();
    boolean tableHasEnded = false;
    for (int i = 0; i < rows.size(); i++) {
      Feature row = rows.get(i);
      boolean isNote = false;
      if (row.geometry() == null) {
        boolean isBelow = layer.isTable() && i > lastPlaced && i > 0;
        tableHasEnded |= isBelow && row.row() > rows.get(i - 1).row() + 1;
        boolean hasAmount = NumberColumn.estimate(row.value(amountField)).isPresent();
        boolean mayBeData =
            amountField == Layer.NO_FIELD
                && lastPlaced >= 0
                && isFilledAlike(row, rows.get(lastPlaced));
        isNote =
            RowLabels.startsAsNote(row)
                || (!hasAmount
                    && !mayBeData
                    && (RowLabels.startsWithMark(row)
                        || (tableHasEnded && !hasAmountText(row, amountField))
                        || (isBelow && isSentence(row))));
        tableHasEnded |= isBelow && isNote;
      }
      (isNote ? footnotes : kept).add(row);
    }
    if (!footnotes.isEmpty()) {
      notes.info(
          "%s: left out %s: %s."
              .formatted(
                  layer.file().getFileName(),
                  Notes.count(footnotes.size(), "footnote"),
                  describe(layer, footnotes)));
    }
    return layer.withFeatures(kept);
  }

  /** True for a row with a single text and no place, which may be the heading of a section. */
  public static boolean mayBeHeading(Feature row) {
    return row.geometry() == null
        && row.values().stream().filter(cell -> !cell.isEmpty()).distinct().count() == 1
        && RowLabels.hasLetter(RowLabels.firstCell(row));
  }

  /** The first few rows, each by its number and its first cell. */
  public static String describe(Layer layer, List<Feature> rows) {
    return Notes.firstFew(
        rows.stream()
            .map(
                row ->
                    "%s \"%s\""
                        .formatted(
                            layer.rowLabel(row),
                            RowLabels.firstCell(row)
                                .replaceAll("\\s+", " ")
                                .replaceFirst("^(.{40}).+", "$1…")))
            .toList());
  }

  /** True if both rows have their words in the same columns. A single text may still be a note. */
  private static boolean isFilledAlike(Feature row, Feature ordinary) {
    return !mayBeHeading(row)
        && IntStream.range(0, Math.max(row.values().size(), ordinary.values().size()))
            .allMatch(
                i -> RowLabels.hasLetter(row.value(i)) == RowLabels.hasLetter(ordinary.value(i)));
  }

  /** True if a named row has an amount in free text, such as "about 200". */
  private static boolean hasAmountText(Feature row, int amountField) {
    String amount = row.value(amountField);
    return Words.hasDigit(amount) && !amount.equals(RowLabels.firstCell(row));
  }

  private static boolean isSentence(Feature row) {
    String text = RowLabels.firstCell(row);
    return mayBeHeading(row)
        && (Words.of(text).size() >= SENTENCE_WORDS
            || text.length() >= SENTENCE_LETTERS
            || text.endsWith("。"));
  }
}
