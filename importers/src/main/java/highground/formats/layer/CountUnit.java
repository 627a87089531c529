package highground.formats.layer;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a column of numbers counts, as far as its header says. */
public enum CountUnit {
  PERSONS,
  FAMILIES,
  AREA,

  /** A density, a share, or thousands. */
  SCALED,
  UNSTATED;

  private static final Predicate<String> SAYS_PERSONS =
      Words.anyOf(
          """
          persons? people individuals? pax evacuees residents inhabitants population size members
          jiwa orang org penduduk anggota personas? habitantes poblacion pessoas? moradores
          individuos populacao personnes? pers habitants 人 (?<!\\S)名(?!\\S)
          """);
  private static final Predicate<String> SAYS_FAMILIES =
      Words.anyOf(
          """
          fam famil[a-z]* households? hh dwellings? houses kk keluarga rumah ruta hogares viviendas
          domicilios agregados menages foyers logements 世帯 家族 戸数
          """);
  private static final Predicate<String> SAYS_AREA =
      Words.anyOf(
          "sqm sqft sf sq square area luas persegi superficie surface cuadrados quadrados carres"
              + " 面積");
  private static final Predicate<String> SAYS_THOUSANDS =
      Words.anyOf("thousands? ribu ribuan miles.de en.miles ^miles$ milhares milliers 千人");
  private static final Predicate<String> SAYS_SCALED =
      SAYS_THOUSANDS.or(
          Words.anyOf(
              """
              per por par dens[a-z]* kepadatan pct percent[a-z]* persen[a-z]* ratio 密度 率 割合 あたり 当たり 当り
              """));
  private static final Predicate<String> SAYS_UNIT =
      Words.anyOf("^(?:unit|satuan|unidad|unidade|unite) 単位");
  private static final Pattern SEGMENT_END =
      Pattern.compile("[()\\[\\]（）【】]|" + Field.LEVEL_SEPARATOR);

  /** As in "x1000", "'000" and "1,000 persons". A grid of 1000 m is no such factor. */
  private static final Pattern THOUSANDS =
      Pattern.compile("(?<![\\d.,])(?:1[,. ]?)?000(?!\\d| ?m\\b)");

  /**
   * The last bracket or level that names a unit decides. A bracket with a figure explains how the
   * numbers were worked out, as in "Capacity (2 m² each)", and names no unit.
   */
  public static CountUnit of(String header) {
    List<String> segments = SEGMENT_END.splitAsStream(header).toList();
    for (int i = segments.size() - 1; i >= 0; i--) {
      String segment = segments.get(i);
      if (i > 0 && THOUSANDS.matcher(segment).find()) {
        return SCALED;
      }
      boolean explains =
          i > 0
              && Words.of(segment).stream()
                  .anyMatch(word -> Words.hasDigit(word) && !Words.isYear(word));
      CountUnit unit = explains ? UNSTATED : ofSegment(segment);
      if (unit != UNSTATED) {
        return unit;
      }
    }
    return UNSTATED;
  }

  private static CountUnit ofSegment(String segment) {
    boolean persons = SAYS_PERSONS.test(segment);
    boolean area = SAYS_AREA.test(segment);
    if (SAYS_SCALED.test(segment) || segment.contains("%") || (persons && area)) {
      return SCALED;
    }
    if (persons || area) {
      return persons ? PERSONS : AREA;
    }
    return SAYS_FAMILIES.test(segment) ? FAMILIES : UNSTATED;
  }

  public boolean mayBePersons() {
    return this == PERSONS || this == UNSTATED;
  }

  /**
   * The unit of a column. The next column may give one for each row, and the first that is not
   * persons counts.
   */
  static CountUnit of(Layer layer, int field) {
    List<String> headers = layer.fieldNames();
    CountUnit inHeader = of(headers.get(field));
    return field + 1 < headers.size() && SAYS_UNIT.test(headers.get(field + 1))
        ? layer.features().stream()
            .map(row -> row.value(field + 1))
            .distinct()
            .map(CountUnit::of)
            .filter(unit -> !unit.mayBePersons())
            .findFirst()
            .orElse(inHeader)
        : inHeader;
  }

  /** True for a table's title such as "Population in thousands" or "Unit: households". */
  public static boolean titleNamesOtherUnit(String title) {
    CountUnit unit = of(title);
    return SAYS_THOUSANDS.test(title)
        || (SAYS_UNIT.test(title) && (unit == FAMILIES || unit == AREA));
  }

  String words() {
    return switch (this) {
      case FAMILIES -> "families or households";
      case AREA -> "an area";
      case SCALED -> "a density, a share or thousands";
      case PERSONS, UNSTATED -> "persons";
    };
  }
}
