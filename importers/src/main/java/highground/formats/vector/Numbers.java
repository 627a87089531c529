package highground.formats.vector;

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
public final class Numbers {
  /** The character that separates the decimals. */
  private enum Decimal {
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

  private final Layer layer;
  private final int field;
  private final boolean whole;
  private final Decimal inColumn;
  private @Nullable Decimal inTable;

  private Numbers(Layer layer, int field, boolean whole) {
    this.layer = layer;
    this.field = field;
    this.whole = whole;
    inColumn =
        field == Layer.NO_FIELD || layer.fields().get(field).numeric()
            ? Decimal.POINT
            : evidence(layer.features().stream().map(feature -> feature.value(field)));
  }

  /** A column of measurements, in which a number with three decimals is plausible. */
  public static Numbers measures(Layer layer, int field) {
    return new Numbers(layer, field, false);
  }

  /** A column of counts, in which a number with three decimals is not plausible. */
  public static Numbers counts(Layer layer, int field) {
    return new Numbers(layer, field, true);
  }

  /** The feature's number, or empty for a blank cell. Any other text is refused. */
  public OptionalDouble of(Feature feature) {
    OptionalDouble number = orNothing(feature);
    if (number.isEmpty() && !feature.value(field).isBlank()) {
      throw layer.bad(
          feature,
          name()
              + " is \""
              + feature.value(field)
              + "\", which is not a number. Write a plain number there.");
    }
    return number;
  }

  /** The feature's number, or empty if the cell holds no number. An ambiguous number is refused. */
  public OptionalDouble orNothing(Feature feature) {
    String text = tidy(feature.value(field));
    Decimal decimal = AMBIGUOUS.matcher(text).matches() ? resolve(text, feature) : decimalOf(text);
    String plain = text;
    if (decimal == Decimal.COMMA) {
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

  private Decimal resolve(String text, Feature feature) {
    if (inColumn != Decimal.UNKNOWN) {
      return inColumn;
    }
    if (inTable == null) {
      inTable = evidence(layer.features().stream().flatMap(other -> other.values().stream()));
    }
    Decimal ownMark = text.contains(",") ? Decimal.COMMA : Decimal.POINT;
    if (!whole && inTable == Decimal.UNKNOWN && ownMark == Decimal.POINT) {
      return Decimal.POINT;
    }
    if (inTable == Decimal.UNKNOWN || (whole && inTable == ownMark)) {
      throw layer.bad(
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
    return inTable;
  }

  private String name() {
    return layer.fields().get(field).name();
  }

  private static Decimal evidence(Stream<String> values) {
    List<Decimal> seen =
        values
            .filter(value -> value.indexOf('.') >= 0 || value.indexOf(',') >= 0)
            .map(Numbers::tidy)
            .filter(text -> !AMBIGUOUS.matcher(text).matches())
            .map(Numbers::decimalOf)
            .filter(decimal -> decimal != Decimal.UNKNOWN)
            .limit(1000)
            .distinct()
            .toList();
    return seen.size() == 1 ? seen.get(0) : Decimal.UNKNOWN;
  }

  private static Decimal decimalOf(String text) {
    if (GROUPED_BY_COMMA.matcher(text).matches() && !text.matches("[-+]?0.*")) {
      return Decimal.POINT;
    }
    if (text.contains(".") && PLAIN.matcher(text).matches()) {
      return Decimal.POINT;
    }
    boolean comma =
        GROUPED_BY_POINT.matcher(text).matches()
            || (text.contains(",") && PLAIN.matcher(text.replace(',', '.')).matches());
    return comma ? Decimal.COMMA : Decimal.UNKNOWN;
  }

  private static String tidy(String text) {
    return GROUPED_BY_SPACE
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-').strip())
        .replaceAll("");
  }
}
