package highground.formats.coordinates;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.sis.measure.Units;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.IdentifiedObjects;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.datum.Ellipsoid;
import org.opengis.util.FactoryException;

/**
 * Finds the EPSG datum that a file names. Only EPSG's datums have shifts, and without its shift a
 * layer lands hundreds of metres off.
 *
 * <p>Each program spells datums in its own way. So names are compared word by word with EPSG's
 * names and aliases, and a match counts only if the ellipsoid and the prime meridian agree too.
 */
final class Datums {
  private static final Pattern WORD = Pattern.compile("[a-z]+|\\d+|\\+");
  private static final Set<String> FILLERS =
      Set.of("d", "gcs", "datum", "ensemble", "adj", "definition", "of", "the", "de", "du", "des");

  private static final Map<GeographicCRS, Optional<GeographicCRS>> FOUND =
      new ConcurrentHashMap<>();

  /** An EPSG datum, with the words of its name and of each alias. */
  private record Entry(int code, List<List<String>> names) {
    boolean isCalled(List<String> words) {
      return names.stream().anyMatch(name -> String.join("", name).equals(String.join("", words)));
    }

    /** True for "Provisional S American 1956", which shortens a word of the name. */
    boolean hasAll(List<String> words) {
      return words.stream()
          .allMatch(
              word ->
                  names.stream()
                      .flatMap(List::stream)
                      .anyMatch(
                          own -> word.matches("\\d+") ? own.equals(word) : own.startsWith(word)));
    }

    /** True for "North American 1983 HARN", which adds a word to the name. */
    boolean isWithin(List<String> words) {
      return names.stream().anyMatch(name -> name.size() > 1 && words.containsAll(name));
    }
  }

  private static final String DATUM_NAMES =
      "SELECT DATUM_CODE, DATUM_NAME FROM EPSG.\"Datum\" WHERE NOT DEPRECATED UNION ALL SELECT"
          + " OBJECT_CODE, ALIAS FROM EPSG.\"Alias\" WHERE OBJECT_TABLE_NAME = 'Datum'";

  /** Also the names of the systems on each datum. This query is slower. */
  private static final String ALL_NAMES =
      DATUM_NAMES
          + " UNION ALL SELECT DATUM_CODE, COORD_REF_SYS_NAME FROM EPSG.\"Coordinate Reference"
          + " System\" WHERE COORD_REF_SYS_KIND = 'geographic 2D' AND DATUM_CODE IS NOT NULL";

  private static final Map<String, List<Entry>> ENTRIES = new ConcurrentHashMap<>();

  /** One way to compare a name with the names that a query lists. */
  private record Rule(String query, BiPredicate<Entry, List<String>> test) {}

  private Datums() {}

  /** True if the system is on WGS 84. This needs no database. */
  static boolean isWgs84(GeographicCRS system) {
    return isEarthSized(system)
        && plainName(system).matches("(wgs|worldgeodeticsystem)84(g\\d+|transit)?");
  }

  /**
   * True if the system has the ellipsoid of satellite surveys. Nearly all such datums lie within
   * two metres of WGS 84.
   */
  static boolean isEarthSized(GeographicCRS system) {
    Ellipsoid ellipsoid = ellipsoid(system);
    return Math.abs(radiusMetres(ellipsoid) - 6_378_137) < 1
        && Math.abs(ellipsoid.getInverseFlattening() - 298.2572) < 0.001;
  }

  /** True if the file gives only the ellipsoid of satellite surveys or a sphere, and no datum. */
  static boolean isGlobalWithoutName(GeographicCRS system) {
    return ellipsoid(system).isSphere()
        || (isEarthSized(system)
            && plainName(system).matches("unknown.*|unnamed|notspecified.*|grs80.*|wgs84.*"));
  }

  static String name(GeographicCRS system) {
    return DatumOrEnsemble.asDatum(system).getName().getCode();
  }

  static double radiusMetres(Ellipsoid ellipsoid) {
    return ellipsoid
        .getAxisUnit()
        .getConverterTo(Units.METRE)
        .convert(ellipsoid.getSemiMajorAxis());
  }

  /** EPSG's geographic system on the same datum. */
  static Optional<GeographicCRS> inEpsg(GeographicCRS system) {
    return FOUND.computeIfAbsent(system, Datums::search);
  }

  /** EPSG's geographic system on the datum with this name or alias. */
  static Optional<GeographicCRS> named(String name) {
    return name.isEmpty()
        ? Optional.empty()
        : matches(DATUM_NAMES, entry -> entry.isCalled(words(name))).findFirst();
  }

  private static Optional<GeographicCRS> search(GeographicCRS system) {
    Optional<GeographicCRS> byCode =
        Optional.ofNullable(
                IdentifiedObjects.toString(IdentifiedObjects.getIdentifier(system, null)))
            .filter(code -> code.startsWith("EPSG:"))
            .flatMap(Datums::geographic)
            .filter(found -> hasSameShape(found, system));
    if (byCode.isPresent()) {
      return byCode;
    }
    boolean isModern = isEarthSized(system);
    List<Rule> rules =
        List.of(
            new Rule(DATUM_NAMES, Entry::isCalled),
            new Rule(ALL_NAMES, Entry::isCalled),
            new Rule(ALL_NAMES, Entry::hasAll),
            new Rule(ALL_NAMES, (entry, words) -> isModern && entry.isWithin(words)));
    for (Rule rule : rules) {
      for (List<String> words : List.of(words(name(system)), words(system.getName().getCode()))) {
        List<GeographicCRS> found =
            matches(rule.query(), entry -> !words.isEmpty() && rule.test().test(entry, words))
                .filter(each -> hasSameShape(each, system))
                .limit(isModern ? 1 : 2)
                .toList();
        // The versions of a modern datum differ by centimetres. Those of an old one may lie far
        // apart.
        if (found.size() == 1) {
          return Optional.of(found.get(0));
        }
      }
    }
    return Optional.empty();
  }

  private static Stream<GeographicCRS> matches(String query, Predicate<Entry> rule) {
    return ENTRIES.computeIfAbsent(query, Datums::entries).stream()
        .filter(rule)
        .flatMap(
            entry ->
                EpsgDatabase.rows(
                        "SELECT COORD_REF_SYS_CODE FROM EPSG.\"Coordinate Reference System\" WHERE"
                            + " DATUM_CODE = ? AND COORD_REF_SYS_KIND = 'geographic 2D' AND NOT"
                            + " DEPRECATED ORDER BY 1",
                        entry.code())
                    .stream()
                    .limit(1))
        .flatMap(row -> geographic("EPSG:" + row.get(0)).stream());
  }

  private static Optional<GeographicCRS> geographic(String code) {
    try {
      return CRS.getHorizontalComponent(EpsgDatabase.query(() -> CRS.forCode(code)))
              instanceof GeographicCRS system
          ? Optional.of(system)
          : Optional.empty();
    } catch (FactoryException e) {
      return Optional.empty();
    }
  }

  private static boolean hasSameShape(GeographicCRS a, GeographicCRS b) {
    return Math.abs(radiusMetres(ellipsoid(a)) - radiusMetres(ellipsoid(b))) < 1
        && Math.abs(
                1 / ellipsoid(a).getInverseFlattening() - 1 / ellipsoid(b).getInverseFlattening())
            < 2e-7
        && Math.abs(CRS.getGreenwichLongitude(a) - CRS.getGreenwichLongitude(b)) < 1e-4;
  }

  private static Ellipsoid ellipsoid(GeographicCRS system) {
    return DatumOrEnsemble.getEllipsoid(system).orElseThrow();
  }

  /** All datums, the oldest entries first. EPSG's first datums have the codes from 6000. */
  private static List<Entry> entries(String query) {
    return EpsgDatabase.rows(query).stream()
        .collect(
            Collectors.groupingBy(
                row -> Integer.parseInt(row.get(0)),
                Collectors.mapping(row -> words(row.get(1)), Collectors.toList())))
        .entrySet()
        .stream()
        .map(each -> new Entry(each.getKey(), each.getValue()))
        .sorted(Comparator.comparingInt(entry -> Math.floorMod(entry.code() - 6000, 10_000)))
        .toList();
  }

  private static String plainName(GeographicCRS system) {
    return String.join("", words(name(system)));
  }

  /** The words of a name, without accents and fillers. 1956 becomes 56. */
  private static List<String> words(String name) {
    return WORD.matcher(
            Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .filter(word -> !FILLERS.contains(word))
        .map(word -> word.length() == 4 && word.startsWith("19") ? word.substring(2) : word)
        .toList();
  }
}
