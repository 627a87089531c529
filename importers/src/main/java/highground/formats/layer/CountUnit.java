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
          populacao personnes? pers habitants 人 (?<!\\S)名(?!\\S)
          """);
  private static final Predicate<String> SAYS_FAMILIES =
      Words.anyOf(
          """
          fam famil[a-z]* households? hh dwellings? houses kk keluarga rumah ruta hogares viviendas
          domicilios agregados menages foyers logements 世帯 家族 戸数
          """);
  private static final Predicate<String> SAYS_AREA =
      Words.anyOf("sqm sqft sq square area luas superficie surface cuadrados quadrados carres 面積");
  private static final Predicate<String> SAYS_SCALED =
      Words.anyOf(
          """
          per por par dens[a-z]* kepadatan pct percent[a-z]* persen[a-z]* ratio thousands? ribu
          miles milhares milliers 密度 率 割合 千人 あたり 当たり 当り
          """);
  private static final Pattern SEGMENT_END = Pattern.compile("[(\\[（【]|" + Field.LEVEL_SEPARATOR);

  /**
   * The last bracket or level that names a unit decides. A bracket with a figure explains how the
   * numbers were worked out, as in "Capacity (2 m² each)", and names no unit.
   */
  public static CountUnit of(String header) {
    List<String> segments = SEGMENT_END.splitAsStream(header).toList();
    for (int i = segments.size() - 1; i >= 0; i--) {
      String segment = segments.get(i);
      boolean explains = i > 0 && Words.hasDigit(Words.joined(segment));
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
}
