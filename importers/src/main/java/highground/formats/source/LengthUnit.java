package highground.formats.source;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The unit of a file's depths, heights or widths. */
public enum LengthUnit {
  @JsonProperty("M")
  M(1, "m|met(er|re|ro)s?|メートル"),
  @JsonProperty("DM")
  DM(0.1, "dm|de[cs]imet(er|re|ro)s?"),
  @JsonProperty("CM")
  CM(0.01, "cm|[cs]entimet(er|re|ro)s?|センチ(メートル)?"),
  @JsonProperty("MM")
  MM(0.001, "mm|mill?imet(er|re|ro)s?|ミリ(メートル)?"),
  /** The US survey foot counts as this foot. The two differ by 2 mm in a kilometre. */
  @JsonProperty("FT")
  FT(
      0.3048,
      "(u\\.?s\\.? ?|international )?(survey ?)?(ft|foot|feet)( ?us)?|pies?|pes|pieds?|kaki"),
  @JsonProperty("IN")
  IN(0.0254, "in|inch(es)?|inci|pulgadas?|polegadas?|pouces?");

  /** What may follow a unit to name the level that it counts from, as in "m above sea level". */
  private static final String DATUM =
      "\\.?( ?[(+,].*| (above|below|relative|rel|from|over|wrt|sobre|acima|au|di)\\b.*|"
          + " ?(a\\.?s\\.?l|a?msl|s\\.?n\\.?m|dpl|a[ho]?d|nap|t\\.?p|ngf|n[ag]vd"
          + " ?\\d*|mh+w|ml+w)\\.?)?";

  /** A unit with a factor before it, as in "0.01 m". */
  private static final Pattern MULTIPLE =
      Pattern.compile("(\\d*\\.?\\d+(?:e-?\\d+)?) ?\\*? ?(\\D+)");

  /** A word after a number is no unit of the values, as in rain_100mm or grid_10m. */
  private static final Pattern WORD_ON_ITS_OWN =
      Pattern.compile("(?<![a-z\\d])(?<!\\d[ _-])[a-z]+");

  private final double metres;
  private final String spellings;

  LengthUnit(double metres, String spellings) {
    this.metres = metres;
    this.spellings = spellings;
  }

  /** The unit that a file declares in these words. */
  public static Optional<LengthUnit> named(String text) {
    String plain = plain(text).replaceFirst("^[\\[(](.*)[])]$", "$1");
    Matcher multiple = MULTIPLE.matcher(plain);
    if (multiple.matches()) {
      double factor = Double.parseDouble(multiple.group(1));
      return named(multiple.group(2))
          .flatMap(base -> first(unit -> Math.abs(factor * base.metres / unit.metres - 1) < 1e-5));
    }
    String words = plain.replaceAll("[\\s_-]+", " ");
    return first(unit -> words.matches("(" + unit.spellings + ")" + DATUM));
  }

  /** The unit in the name of a file or field, such as depth_cm or "Depth (ft)". */
  public static Optional<LengthUnit> inName(String name) {
    return WORD_ON_ITS_OWN
        .matcher(
            plain(
                name.replaceAll("(?<=[a-z])(?=[A-Z])|(?i)(?<=depth|max|min)(?=([cdm]m|ft)$)", " ")))
        .results()
        // At the start, "ft" is a fort and "cm" a model. "in" is a word.
        .filter(word -> word.start() > 0 && !word.group().equals("in"))
        .flatMap(word -> named(word.group()).stream())
        .reduce((earlier, later) -> later);
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("[\\u0300-\\u036f]", "")
        .toLowerCase(Locale.ROOT)
        .strip();
  }

  private static Optional<LengthUnit> first(Predicate<LengthUnit> fits) {
    return Stream.of(values()).filter(fits).findFirst();
  }

  /** True for the words that programs write when they know no unit. */
  public static boolean isUnstated(String text) {
    return text.strip()
        .matches("(?i)|1|-+|\\?|none|n/?a|null|unknown|unspecified|undefined|unitless");
  }

  public double metres() {
    return metres;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
