package highground.building.people;

import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.Words;
import highground.formats.source.Notes;
import highground.model.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Finds people who are listed twice, and rows that share their coordinates. */
final class RepeatedPeople {
  private static final Predicate<String> SAYS_ID =
      Words.anyOf("id geoid tract code kode kd codigo cod cd cvegeo geocodigo insee iris コード 番号");

  /** A count that this many places have is the size of a sample's agents or of a usual family. */
  private static final int COMMON_COUNT_PLACES = 20;

  /** A geocoder puts the addresses that it cannot find on one point, such as the town hall. */
  private static final int PILE_ROWS = 50;

  private static final double PILE_SHARE = 0.2;

  /** A polygon with fewer people may be a building, and its neighbours may have as many. */
  private static final int MIN_CENSUS_PEOPLE = 20;

  private final Layer layer;
  private final int countField;
  private final double[] counts;
  private final Notes notes;
  private final List<Integer> idFields;

  /** {@code counts} holds the people of each row, and is corrected in place. */
  RepeatedPeople(Layer layer, int countField, double[] counts, Notes notes) {
    this.layer = layer;
    this.countField = countField;
    this.counts = counts;
    this.notes = notes;
    List<String> names = layer.fieldNames();
    idFields =
        IntStream.range(0, names.size())
            .filter(field -> field != countField)
            .filter(
                field ->
                    SAYS_ID.test(names.get(field))
                        || FieldNames.ID.matches(names.get(field))
                        || FieldNames.NAME.matches(names.get(field)))
            // Some programs add a field Id that is 0 in every row.
            .filter(field -> layer.features().stream().anyMatch(row -> hasId(row, field)))
            .boxed()
            .toList();
  }

  /** Counts clear repeats once, and warns of those that may be true. */
  void countOnce() {
    List<List<Integer>> samePlace = groups(row -> feature(row).geometry());
    List<List<Integer>> copies =
        samePlace.stream()
            .flatMap(rows -> groups(rows.stream(), row -> feature(row).values()).stream())
            .toList();
    checkCopies(copies);
    if (countField != Layer.NO_FIELD) {
      idFields.stream()
          .filter(field -> !partsBy(field).isEmpty())
          .findFirst()
          .ifPresent(this::checkParts);
    }
    checkSharedPlaces(samePlace);
  }

  /** Rows that are equal in every field. */
  private void checkCopies(List<List<Integer>> copies) {
    if (copies.isEmpty()) {
      return;
    }
    // A code that other rows share too is that of a district, and tells nothing about a row.
    long distinctRows =
        Arrays.stream(counts).filter(count -> count > 0).count()
            - copies.stream().mapToInt(rows -> rows.size() - 1).sum();
    // Two families in one building may have one name and size. Two villages do not.
    boolean mayBeFamilies =
        copies.stream().anyMatch(rows -> counts[rows.get(0)] < MIN_CENSUS_PEOPLE);
    List<Integer> uniqueFields =
        idFields.stream()
            .filter(
                field ->
                    IntStream.range(0, counts.length)
                            .filter(row -> counts[row] > 0 && hasId(feature(row), field))
                            .mapToObj(row -> feature(row).value(field))
                            .distinct()
                            .count()
                        == distinctRows)
            .toList();
    boolean areTheSamePeople =
        uniqueFields.stream()
            .anyMatch(
                field ->
                    !mayBeFamilies || !FieldNames.NAME.matches(layer.fields().get(field).name()));
    long people = Math.round(surplus(copies));
    String repeats =
        "%s: %s repeated with the same place and values: %s."
            .formatted(
                layer.file().getFileName(),
                Notes.count(copies.size(), "row is", "rows are"),
                describe(copies));
    if (countField != Layer.NO_FIELD && areTheSamePeople) {
      copies.forEach(rows -> rows.stream().skip(1).forEach(row -> counts[row] = 0));
      notes.warnOfSafety(
          repeats + " Each counts once. If they are different people, give each row its own id.",
          people,
          firstPlaces(copies));
    } else if (!uniqueFields.isEmpty()
        || (countField != Layer.NO_FIELD && !couldBeChance(copies))) {
      notes.warnOfSafety(
          repeats + " All of them count. Delete those that list the same people twice.",
          people,
          firstPlaces(copies));
    } else {
      notes.info(repeats + " All of them count.");
    }
  }

  private boolean couldBeChance(List<List<Integer>> copies) {
    Map<Double, Long> rowsByCount =
        Arrays.stream(counts)
            .boxed()
            .collect(Collectors.groupingBy(count -> count, Collectors.counting()));
    return copies.stream().mapToInt(List::size).sum() < 0.9 * counts.length
        && copies.stream()
            .allMatch(
                rows ->
                    rowsByCount.getOrDefault(counts[rows.get(0)], 0L) - rows.size()
                        >= COMMON_COUNT_PLACES);
  }

  /**
   * The rows that repeat an id and its count at different places, as the parts of a census area do.
   * Empty if the field rather groups rows that have counts of their own.
   */
  private List<List<Integer>> partsBy(int idField) {
    List<List<Integer>> sameId =
        groups(row -> hasId(feature(row), idField) ? feature(row).value(idField) : null);
    List<List<Integer>> parts =
        sameId.stream()
            .filter(rows -> rows.stream().allMatch(row -> counts[row] == counts[rows.get(0)]))
            .filter(rows -> counts[rows.get(0)] > 1)
            .filter(
                rows -> rows.stream().map(row -> feature(row).geometry()).distinct().count() > 1)
            .toList();
    boolean areEqualAgents =
        counts.length >= COMMON_COUNT_PLACES
            && Arrays.stream(counts).allMatch(count -> count == counts[0]);
    return 2 * parts.size() > sameId.size() && !areEqualAgents ? parts : List.of();
  }

  private void checkParts(int idField) {
    List<List<Integer>> parts = partsBy(idField);
    long people = Math.round(surplus(parts));
    String header = layer.fields().get(idField).name();
    String repeats =
        "%s: %s repeated with the same number of people: %s."
            .formatted(
                layer.file().getFileName(),
                Notes.count(
                    parts.size(), "value of " + header + " is", "values of " + header + " are"),
                Notes.firstFew(
                    parts.stream().map(rows -> feature(rows.get(0)).value(idField)).toList()));
    // Equal cells or buildings may have been given equal shares of their district.
    boolean areCensusParts =
        !FieldNames.NAME.matches(header)
            && parts.stream().allMatch(this::areUnequalAreas)
            && parts.stream().mapToInt(List::size).sum() < COMMON_COUNT_PLACES * parts.size()
            && (parts.size() == 1 || Arrays.stream(counts).distinct().count() > 1)
            && parts.stream().allMatch(rows -> counts[rows.get(0)] >= MIN_CENSUS_PEOPLE);
    if (!areCensusParts) {
      notes.warnOfSafety(
          repeats + " Every row counts. If they are parts of one area, merge them.",
          people,
          firstPlaces(parts));
      return;
    }
    for (List<Integer> rows : parts) {
      double wholeArea = rows.stream().mapToDouble(this::area).sum();
      rows.forEach(row -> counts[row] *= area(row) / wholeArea);
    }
    notes.warnOfSafety(
        repeats
            + " Each is taken as one area in parts, whose people count once and are shared by area."
            + " If each part has that many people, give it its own id.",
        people,
        firstPlaces(parts));
  }

  private boolean areUnequalAreas(List<Integer> rows) {
    DoubleSummaryStatistics areas = rows.stream().mapToDouble(this::area).summaryStatistics();
    return areas.getMin() > 0 && areas.getMax() > 1.01 * areas.getMin();
  }

  /** Several rows on one point are usual. They are suspect if they are of different places. */
  private void checkSharedPlaces(List<List<Integer>> samePlace) {
    List<String> names = layer.fieldNames();
    List<Integer> placeFields =
        IntStream.range(0, names.size())
            .filter(
                field ->
                    FieldNames.isAddress(names.get(field))
                        || (countField != Layer.NO_FIELD && idFields.contains(field)))
            .boxed()
            .toList();
    List<List<Integer>> suspect =
        samePlace.stream()
            .filter(
                rows ->
                    isPile(rows, samePlace)
                        || placeFields.stream()
                            .anyMatch(
                                field ->
                                    differ(rows, field)
                                        && (!SAYS_ID.test(names.get(field)) || isLarge(rows))))
            .toList();
    if (!suspect.isEmpty()) {
      notes.warnOfSafety(
          "%s: rows of different places share the same coordinates at %s: %s. Check where these people are."
              .formatted(
                  layer.file().getFileName(),
                  Notes.count(suspect.size(), "point"),
                  describe(suspect)),
          Math.round(suspect.stream().mapToDouble(this::people).sum()),
          firstPlaces(suspect));
    }
  }

  private boolean differ(List<Integer> rows, int field) {
    return rows.stream().map(row -> feature(row).value(field)).distinct().count() > 1;
  }

  private boolean isLarge(List<Integer> rows) {
    return rows.size() >= 3 && rows.size() >= PILE_SHARE * counts.length;
  }

  private boolean isPile(List<Integer> rows, List<List<Integer>> samePlace) {
    return rows.size() >= PILE_ROWS
        && isLarge(rows)
        && counts.length - samePlace.stream().mapToInt(List::size).sum() >= PILE_ROWS;
  }

  /** The rows with people that share a key, in groups of two or more. A null key joins no group. */
  private List<List<Integer>> groups(Function<Integer, @Nullable Object> key) {
    return groups(IntStream.range(0, counts.length).filter(row -> counts[row] > 0).boxed(), key);
  }

  private static List<List<Integer>> groups(
      Stream<Integer> rows, Function<Integer, @Nullable Object> key) {
    Map<Object, List<Integer>> groups = new LinkedHashMap<>();
    rows.forEach(
        row -> {
          Object shared = key.apply(row);
          if (shared != null) {
            groups.computeIfAbsent(shared, absent -> new ArrayList<>(1)).add(row);
          }
        });
    return groups.values().stream().filter(group -> group.size() > 1).toList();
  }

  private static boolean hasId(Feature row, int field) {
    return !row.value(field).isEmpty() && !row.value(field).equals("0");
  }

  private Feature feature(int row) {
    return layer.features().get(row);
  }

  private double area(int row) {
    Geometry geometry = feature(row).geometry();
    return geometry == null ? 0 : geometry.getArea();
  }

  private double people(List<Integer> rows) {
    return rows.stream().mapToDouble(row -> counts[row]).sum();
  }

  /** The people in all but the first row of each group. */
  private double surplus(List<List<Integer>> groups) {
    return groups.stream().mapToDouble(rows -> people(rows) - counts[rows.get(0)]).sum();
  }

  private String describe(List<List<Integer>> groups) {
    return Notes.firstFew(
        groups.stream()
            .map(
                rows ->
                    layer.rowLabel(feature(rows.get(1)))
                        + " as "
                        + layer.rowLabel(feature(rows.get(0))))
            .toList());
  }

  private List<Point> firstPlaces(List<List<Integer>> groups) {
    return places(groups.stream().map(rows -> feature(rows.get(0))).toList());
  }

  static List<Point> places(List<Feature> rows) {
    return rows.stream()
        .flatMap(row -> Stream.ofNullable(row.geometry()))
        .map(geometry -> Shapes.point(geometry.getCentroid().getCoordinate()))
        .toList();
  }
}
