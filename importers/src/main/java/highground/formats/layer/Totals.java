package highground.formats.layer;

import highground.formats.source.Notes;
import highground.model.validation.BadInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes out the rows of totals and subtotals. A row is suspected for its label or for having no
 * place, and is then checked against the sum of the rows next to it.
 */
public final class Totals {
  /** A total of rounded numbers may differ from their sum by this much. */
  private static final double TOLERANCE = 0.5;

  /** A total that is not of the whole table covers at most this many subtotals and headings. */
  private static final int MAX_SECTIONS = 200;

  private final Layer layer;
  private final List<Feature> rows;
  private final double[] amounts;
  private final List<RowLabels.Total> labels;
  private final TreeSet<Integer> suspects = new TreeSet<>();

  /** The sum and the number of the ordinary rows before each index. */
  private final double[] sumBefore;

  private final int[] rowsBefore;
  private final boolean hasSubtotals;

  private Totals(Layer layer, int amountField) {
    this.layer = layer;
    rows = layer.features();
    NumberColumn column = NumberColumn.ofCounts(layer, amountField);
    amounts = rows.stream().mapToDouble(row -> amount(column, row, amountField)).toArray();
    labels = rows.stream().map(RowLabels::total).toList();
    sumBefore = new double[rows.size() + 1];
    rowsBefore = new int[rows.size() + 1];
    // A word that most rows share is a value, such as the sex "Total", and labels no row.
    boolean labelsAreRare =
        3 * labels.stream().filter(label -> label != RowLabels.Total.NO).count()
            <= 2L * rows.size();
    IntStream.range(0, rows.size())
        .filter(i -> !isPlaced(i) || (labelsAreRare && isLabelled(i)))
        .forEach(suspects::add);
    addUp();
    hasSubtotals = suspects.stream().filter(i -> rowsSummed(i) >= 2).count() >= 2;
    // The cleared rows are ordinary ones after all, so the remaining suspects must include them.
    suspects.stream().filter(this::isCleared).toList().forEach(suspects::remove);
    addUp();
  }

  /** An ambiguous number is refused later, and only if its row is used. */
  private static double amount(NumberColumn column, Feature row, int field) {
    try {
      return column.readIfNumber(row).orElse(0);
    } catch (BadInputException e) {
      return NumberColumn.estimate(row.value(field)).orElse(0);
    }
  }

  /** The layer without its totals. {@code amountField} may be {@link Layer#NO_FIELD}. */
  public static Layer without(Layer layer, int amountField, Notes notes) {
    return new Totals(layer, amountField).ordinaryRows(notes);
  }

  private Layer ordinaryRows(Notes notes) {
    List<Integer> certain = new ArrayList<>();
    List<Integer> likely = new ArrayList<>();
    List<Integer> unequal = new ArrayList<>();
    List<Integer> doubtful = new ArrayList<>();
    // Among rows with a place, Total may be a value, such as a degree of damage. One such row may
    // equal its neighbours by chance.
    boolean mayBeValue =
        suspects.stream().anyMatch(i -> isPlaced(i) && isClearlyLabelled(i) && rowsSummed(i) == 0);
    boolean hasClearTotal = suspects.stream().anyMatch(i -> !isPlaced(i) && isLabelled(i));
    for (int i : suspects) {
      int summed = rowsSummed(i);
      if (isClearlyLabelled(i) || (isLabelled(i) && !isPlaced(i))) {
        boolean agrees =
            isPlaced(i)
                ? !mayBeValue && summed >= (hasClearTotal ? 1 : 2)
                : summed > 0 || amounts[i] == 0;
        (agrees ? certain : isPlaced(i) ? doubtful : unequal).add(i);
      } else if (summed >= 2 || (summed == 1 && hasSubtotals)) {
        (hasSubtotals && summed >= 2 ? certain : likely).add(i);
      }
    }
    if (certain.isEmpty() && likely.isEmpty() && rows.size() >= 3) {
      for (int i : List.of(0, rows.size() - 1)) {
        if (!suspects.contains(i) && isSumOfAllOthers(i)) {
          if (isOnlyRowWithoutText(i) && rows.get(i).value(layer.field(FieldNames.ID)).isEmpty()) {
            likely.add(i);
          } else if (rows.size() > 3) {
            doubtful.add(i);
          }
        }
      }
    }
    report(certain, likely, unequal, doubtful, notes);
    Set<Integer> totals = new HashSet<>(certain);
    totals.addAll(likely);
    totals.addAll(unequal);
    return layer.withFeatures(
        IntStream.range(0, rows.size())
            .filter(i -> !totals.contains(i))
            .mapToObj(rows::get)
            .toList());
  }

  private void report(
      List<Integer> certain,
      List<Integer> likely,
      List<Integer> unequal,
      List<Integer> doubtful,
      Notes notes) {
    if (!certain.isEmpty()) {
      notes.info(sentence("left out %s of totals: %s.", certain));
    }
    if (!likely.isEmpty()) {
      notes.warnOfSafety(
          sentence(
              "left out %s whose number is the sum of other rows: %s. If it is a total, label it"
                  + " Total. If not, give it a name and coordinates of its own.",
              likely),
          sum(likely),
          List.of());
    }
    if (!unequal.isEmpty()) {
      notes.warnOfSafety(
          sentence(
              "left out %s of totals whose number is not the sum of the other rows: %s. Those add"
                  + " up to "
                  + Notes.number(Math.round(sumBefore[rows.size()]))
                  + ". Check that no row is missing.",
              unequal),
          Math.round(
              unequal.size() == 1 && certain.isEmpty()
                  ? Math.abs(amounts[unequal.get(0)] - sumBefore[rows.size()])
                  : sum(unequal)),
          List.of());
    }
    if (!doubtful.isEmpty()) {
      notes.warnOfSafety(
          sentence(
              "kept %s with coordinates that may be a total: %s. If it is one, delete it, or it"
                  + " counts twice.",
              doubtful),
          sum(doubtful),
          List.of());
    }
  }

  private String sentence(String pattern, List<Integer> indices) {
    return layer.file().getFileName()
        + ": "
        + String.format(
            Locale.ROOT,
            pattern,
            Notes.count(indices.size(), "row"),
            Footnotes.describe(layer, indices.stream().map(rows::get).toList()));
  }

  private long sum(List<Integer> indices) {
    return Math.round(indices.stream().mapToDouble(i -> amounts[i]).sum());
  }

  private boolean isCleared(int index) {
    if (isPlaced(index)) {
      return !isClearlyLabelled(index) && rowsSummed(index) < 2;
    }
    return !isLabelled(index)
        && amounts[index] > 0
        && index < rows.size() - 1
        && rowsSummed(index) < (hasSubtotals ? 1 : 2);
  }

  private void addUp() {
    for (int i = 0; i < rows.size(); i++) {
      boolean isOrdinary = !suspects.contains(i);
      sumBefore[i + 1] = sumBefore[i] + (isOrdinary ? amounts[i] : 0);
      rowsBefore[i + 1] = rowsBefore[i] + (isOrdinary ? 1 : 0);
    }
  }

  /**
   * The most rows that add up to this row's number, or 0. The rows lie directly above or below it,
   * and reach to another suspect or to the end of the table.
   */
  private int rowsSummed(int index) {
    if (amounts[index] <= 0) {
      return 0;
    }
    return IntStream.concat(
            IntStream.of(0, rows.size()),
            Stream.concat(
                    suspects.headSet(index, false).descendingSet().stream().limit(MAX_SECTIONS),
                    suspects.tailSet(index, false).stream().limit(MAX_SECTIONS))
                .mapToInt(i -> i))
        .filter(
            end ->
                Math.abs(Math.abs(sumBefore[end] - sumBefore[index]) - amounts[index]) < TOLERANCE)
        .map(end -> Math.abs(rowsBefore[end] - rowsBefore[index]))
        .max()
        .orElse(0);
  }

  private boolean isSumOfAllOthers(int index) {
    return amounts[index] > 0 && Math.abs(sumBefore[rows.size()] - 2 * amounts[index]) < 1e-6;
  }

  private boolean isOnlyRowWithoutText(int index) {
    return IntStream.range(0, rows.size())
        .allMatch(
            i -> rows.get(i).values().stream().anyMatch(RowLabels::hasLetter) == (i != index));
  }

  private boolean isPlaced(int index) {
    return rows.get(index).geometry() != null;
  }

  private boolean isLabelled(int index) {
    return labels.get(index) != RowLabels.Total.NO;
  }

  private boolean isClearlyLabelled(int index) {
    return labels.get(index) == RowLabels.Total.YES;
  }
}
