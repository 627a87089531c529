package highground.formats.layer;

import java.text.Normalizer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parses the numbers of one column as people type them. "1,200" and "1.200" each have two meanings.
 * They are accepted only if other values of the column or table show which mark is the decimal
 * mark.
 */
public final class NumberColumn {
  /** The character that separates the decimals. */
  private enum DecimalMark {
    POINT,
    COMMA,
    UNKNOWN
  }

  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED_BY_COMMA =
      Pattern.compile("[-+]?\\d{1,3}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern GROUPED_BY_POINT =
      Pattern.compile("[-+]?\\d{1,3}(\\.\\d{3})+(,\\d*)?");
  private static final Pattern GROUPED_BY_SPACE = Pattern.compile("(?<=\\d)[ '’](?=\\d{3}(\\D|$))");

  /** A footnote's mark after a number: raised digits, a star or a dagger. */
  private static final Pattern FOOTNOTE_MARK =
      Pattern.compile("(?<=\\p{Nd})\\s*(?:[⁽¹²³⁴-⁹⁾]+\\)?|[*＊†‡]+\\)?|※\\p{Nd}?)$");

  private static final Pattern PERSONS =
      Pattern.compile(
          "(?i)(?<=\\d) ?(?:人|名|persons?|people|pax|orang|jiwa|personas?|pessoas?|personnes?)$");

  /** The ways to write that a value is not known, as plain words with nothing between them. */
  private static final Pattern NOT_KNOWN =
      Pattern.compile(
          "ー*|na|nan|null|nd|nc|nr|sd|tbd|tbc|unknown|nodata|notavailable|notapplicable|notknown"
              + "|tidakdiketahui|tidakadadata|belumadadata|tidaktersedia|不明|未定|未設定|未算定|秘匿"
              + "|sindatos?|sininformacion|desconocid[oa]|nodisponible|semdados|seminformacao"
              + "|naoinformad[oa]|desconhecid[oa]|inconnue?|nonrenseignee?|nondisponible");

  private final Layer layer;
  private final int field;
  private final boolean holdsCounts;
  private final DecimalMark columnMark;
  private @Nullable DecimalMark tableMark;

  private NumberColumn(Layer layer, int field, boolean holdsCounts) {
    this.layer = layer;
    this.field = field;
    this.holdsCounts = holdsCounts;
    columnMark =
        field == Layer.NO_FIELD || layer.fields().get(field).numeric()
            ? DecimalMark.POINT
            : inferMark(layer.features().stream().map(feature -> feature.value(field)));
  }

  /** A column of measurements, in which a number with three decimals is plausible. */
  public static NumberColumn ofMeasurements(Layer layer, int field) {
    return new NumberColumn(layer, field, false);
  }

  /** A column of counts, in which a number with three decimals is not plausible. */
  public static NumberColumn ofCounts(Layer layer, int field) {
    return new NumberColumn(layer, field, true);
  }

  /** True for a cell that is empty, or that says so with a dash, "n/a" or the like. */
  public static boolean isBlank(String cell) {
    return cell.isBlank()
        || (!Words.hasDigit(cell)
            && cell.codePoints().noneMatch(NumberColumn::isSymbol)
            && NOT_KNOWN.matcher(Words.joined(cell)).matches());
  }

  /** A symbol such as ○ or ∞ says something. A minus sign or a drawn line is only a dash. */
  private static boolean isSymbol(int letter) {
    int type = Character.getType(letter);
    return (type == Character.OTHER_SYMBOL || type == Character.MATH_SYMBOL || letter == '〇')
        && "−─━".indexOf(letter) < 0;
  }

  /** The cell's number, if it is one under either decimal mark. This is for judging a column. */
  public static OptionalDouble estimate(String cell) {
    String text = normalise(cell);
    return parse(text, markOf(text));
  }

  /** The feature's number, or empty for a blank cell. Any other text is refused. */
  public OptionalDouble read(Feature feature) {
    OptionalDouble number = readIfNumber(feature);
    if (number.isEmpty() && !isBlank(feature.value(field))) {
      throw layer.badInput(
          feature,
          name()
              + " is \""
              + feature.value(field)
              + "\", which is not a number. Write a plain number there.");
    }
    return number;
  }

  /** The feature's number, or empty if the cell holds no number. An ambiguous number is refused. */
  public OptionalDouble readIfNumber(Feature feature) {
    String text = normalise(feature.value(field));
    return parse(text, AMBIGUOUS.matcher(text).matches() ? resolve(text, feature) : markOf(text));
  }

  private static OptionalDouble parse(String text, DecimalMark decimal) {
    String plain = text;
    if (decimal == DecimalMark.COMMA) {
      plain =
          (GROUPED_BY_POINT.matcher(text).matches() ? text.replace(".", "") : text)
              .replace(',', '.');
    } else if (GROUPED_BY_COMMA.matcher(text).matches()) {
      plain = text.replace(",", "");
    }
    return PLAIN.matcher(plain).matches() && Double.isFinite(Double.parseDouble(plain))
        ? OptionalDouble.of(Double.parseDouble(plain))
        : OptionalDouble.empty();
  }

  private DecimalMark resolve(String text, Feature feature) {
    if (columnMark != DecimalMark.UNKNOWN) {
      return columnMark;
    }
    if (tableMark == null) {
      tableMark = inferMark(layer.features().stream().flatMap(other -> other.values().stream()));
    }
    DecimalMark ownMark = text.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
    if (!holdsCounts && tableMark == DecimalMark.UNKNOWN && ownMark == DecimalMark.POINT) {
      return DecimalMark.POINT;
    }
    if (tableMark == DecimalMark.UNKNOWN || (holdsCounts && tableMark == ownMark)) {
      throw layer.badInput(
          feature,
          name()
              + " is \""
              + text
              + "\", which could be "
              + text.replaceAll("[.,]", "")
              + " or about "
              + text.replaceAll("[.,].*", "")
              + ". Write it without a thousands separator, or with fewer decimals.");
    }
    return tableMark;
  }

  private String name() {
    return layer.fields().get(field).name();
  }

  private static DecimalMark inferMark(Stream<String> values) {
    List<DecimalMark> seen =
        values
            .filter(value -> value.indexOf('.') >= 0 || value.indexOf(',') >= 0)
            .map(NumberColumn::normalise)
            .filter(text -> !AMBIGUOUS.matcher(text).matches())
            .map(NumberColumn::markOf)
            .filter(decimal -> decimal != DecimalMark.UNKNOWN)
            .limit(1000)
            .distinct()
            .toList();
    return seen.size() == 1 ? seen.get(0) : DecimalMark.UNKNOWN;
  }

  private static DecimalMark markOf(String text) {
    if (GROUPED_BY_COMMA.matcher(text).matches() && !text.matches("[-+]?0.*")) {
      return DecimalMark.POINT;
    }
    if (text.contains(".") && PLAIN.matcher(text).matches()) {
      return DecimalMark.POINT;
    }
    boolean comma =
        GROUPED_BY_POINT.matcher(text).matches()
            || (text.contains(",") && PLAIN.matcher(text.replace(',', '.')).matches());
    return comma ? DecimalMark.COMMA : DecimalMark.UNKNOWN;
  }

  private static String normalise(String text) {
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    // The mark goes first, because normalising would turn 120¹ into 1201.
    String unmarked = FOOTNOTE_MARK.matcher(text.strip()).replaceFirst("");
    String plain = Normalizer.normalize(unmarked, Normalizer.Form.NFKC).replace('\u2212', '-');
    return GROUPED_BY_SPACE.matcher(PERSONS.matcher(plain.strip()).replaceFirst("")).replaceAll("");
  }
}
