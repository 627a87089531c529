package highground.building.shelters;

import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.layer.Words;
import highground.formats.source.Notes;
import highground.model.study.Remedy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the columns that say for which hazards each shelter is meant, and warns if shelters are
 * used that are not meant for one that comes with water.
 */
final class HazardRatings {
  /** A header with such a word says that the site is exposed to a hazard, not that it is safe. */
  private static final Predicate<String> SAYS_EXPOSURE =
      Words.anyOf(
          """
          zones? zona zonas risk prone exposed depth height level arrival flooded inundated rawan
          risiko riesgo risco risque cota altura tinggi 浸水 区域 高さ 到達
          ^in inside within affected terdampak susceptib[a-z]* vulnerab[a-z]*
          """);

  private static final Predicate<String> SAYS_HAZARDS =
      Words.anyOf(
          """
          hazards? disasters? bencana ancaman bahaya amenazas? peligros? desastres? ameacas?
          perigos? aleas? 災害
          """);
  private static final Pattern ONLY_HAZARD =
      Pattern.compile(
          "(?:(?:hazard|disaster)s?(?:types?)?|(?:jenis)?bencana|amenazas?|aleas?|(?:対象)?災害(?:種別?|の種類)?)\\d*");
  private static final Pattern CROSS =
      Pattern.compile(
          "(?iu)[02x×✕✖✗△▲]|n|no|f|false|tidak|n[aã]o|non|faux|falso|不可|否|無し?|なし|対象外|不適"
              + "|[使利]用不可|un(?:safe|suitable)|(?:not|no|n[aã]o|tidak) \\p{L}+");

  /** One hazard, and the filter that keeps the shelters that are rated for it. */
  private record Rating(Hazard hazard, ShelterFilter filter) {}

  private final Layer layer;
  private final List<Rating> ratings = new ArrayList<>();
  private final int filteredField;

  /** The columns that are about hazards, but whose cells are not understood. */
  private final List<Integer> unclearFields = new ArrayList<>();

  HazardRatings(Layer layer, int nameField, String filter) {
    this.layer = layer;
    filteredField =
        ShelterFilter.parse(filter, layer).map(ShelterFilter::field).orElse(Layer.NO_FIELD);
    for (int field = 0; field < layer.fields().size(); field++) {
      if (field != nameField && !addColumnOfTicks(field)) {
        addColumnOfLists(field);
      }
    }
    ratings.sort(Comparator.comparing(Rating::hazard));
  }

  private List<String> filledCells(int field) {
    return layer.features().stream()
        .map(row -> ShelterFilter.plain(row.value(field)))
        .filter(cell -> !NumberColumn.isBlank(cell))
        .toList();
  }

  /** A column that is named for one hazard, and ticked for the shelters that are meant for it. */
  private boolean addColumnOfTicks(int field) {
    String header = layer.fields().get(field).name();
    Optional<Hazard> hazard =
        Hazard.ofWater().stream().filter(each -> each.isMentionedIn(header)).findFirst();
    if (hazard.isEmpty() || SAYS_EXPOSURE.test(header)) {
      return false;
    }
    List<String> cells = filledCells(field);
    List<String> ticks = cells.stream().filter(ShelterFilter::isTick).toList();
    if (2 * (ticks.size() + cells.stream().filter(CROSS.asMatchPredicate()).count())
        < cells.size()) {
      // A column of numbers holds a measure, such as the height of the wave.
      if (cells.stream().anyMatch(cell -> NumberColumn.estimate(cell).isEmpty())) {
        unclearFields.add(field);
      }
      return false;
    }
    List<String> spellings = ticks.stream().distinct().toList();
    // Where nothing else is ticked, an x is a tick. In Japan it is always a cross.
    if (ticks.isEmpty() && header.codePoints().noneMatch(Character::isIdeographic)) {
      spellings = cells.stream().filter("x"::equalsIgnoreCase).limit(1).toList();
    }
    ratings.add(
        new Rating(
            hazard.get(),
            new ShelterFilter(
                field, spellings.size() == 1 ? spellings.get(0) : ShelterFilter.YES)));
    return true;
  }

  /** A column whose cells list hazards. */
  private void addColumnOfLists(int field) {
    String header = layer.fields().get(field).name();
    List<String> cells = filledCells(field);
    boolean isNamedForHazards = SAYS_HAZARDS.test(header);
    Predicate<String> isHazard =
        entry ->
            isNamedForHazards
                ? Stream.of(Hazard.values()).anyMatch(hazard -> hazard.isMentionedIn(entry))
                : Hazard.named(entry).isPresent();
    long lists =
        cells.stream()
            .filter(cell -> ShelterFilter.entries(cell).stream().anyMatch(isHazard))
            .count();
    if (lists == 0 || 2 * lists < cells.size()) {
      return;
    }
    List<String> entries = ShelterFilter.values(layer, field).toList();
    int before = ratings.size();
    for (Hazard hazard : Hazard.ofWater()) {
      entries.stream()
          .filter(hazard::isMentionedIn)
          .min(Comparator.comparingInt(String::length))
          .ifPresent(entry -> ratings.add(new Rating(hazard, new ShelterFilter(field, entry))));
    }
    if (ratings.size() == before) {
      Stream.of(Hazard.TSUNAMI, Hazard.FLOOD)
          .forEach(
              hazard -> ratings.add(new Rating(hazard, new ShelterFilter(field, hazard.words()))));
    }
  }

  /** A list may give its hazards as codes, or a shapefile may have cut off their names. */
  private void warnOfUnknownRatings(Notes notes) {
    List<String> headers =
        IntStream.range(0, layer.fields().size())
            .filter(
                field ->
                    unclearFields.contains(field)
                        || (ratings.isEmpty()
                            && filteredField == Layer.NO_FIELD
                            && ONLY_HAZARD
                                .matcher(Words.joined(layer.fields().get(field).name()))
                                .matches()))
            .filter(
                field ->
                    field != filteredField
                        && ratings.stream().noneMatch(rating -> rating.filter().field() == field))
            .filter(field -> ShelterFilter.values(layer, field).count() > 1)
            .mapToObj(field -> layer.fields().get(field).name())
            .toList();
    if (!headers.isEmpty()) {
      notes.warnOfSafety(
          ("%s: the shelters seem to be rated for hazards in %s, but the ratings are not clear. All"
                  + " of them are used. Keep only those for your hazard (--shelter-filter).")
              .formatted(layer.file().getFileName(), Notes.firstFew(headers)),
          List.of());
    }
  }

  /** Says nothing if the user has filtered by a hazard that comes with water. */
  void warnOfUnrated(
      List<ShelterLayer.Location> shelters,
      RepeatedShelters repeats,
      ShelterCapacities capacities,
      Notes notes) {
    if (ratings.stream()
        .anyMatch(
            rating ->
                rating.filter().field() == filteredField
                    && layer.features().stream().anyMatch(rating.filter()::keeps))) {
      return;
    }
    warnOfUnknownRatings(notes);
    List<String> findings = new ArrayList<>();
    List<ShelterLayer.Location> doubtful = new ArrayList<>();
    List<Remedy> remedies = new ArrayList<>();
    for (Rating rating : ratings) {
      List<ShelterLayer.Location> unrated =
          shelters.stream()
              .filter(
                  shelter ->
                      repeats.rowsOf(shelter).stream()
                          .noneMatch(row -> rating.filter().keeps(row.feature())))
              .toList();
      if (unrated.isEmpty()) {
        continue;
      }
      OptionalLong places = capacities.total(unrated);
      findings.add(
          "%s%s not rated for %s (column %s)"
              .formatted(
                  Notes.number(unrated.size()),
                  (places.isPresent() ? " with " + Notes.count(places.getAsLong(), "place") : "")
                      + (unrated.size() == 1 ? " is" : " are"),
                  rating.hazard().words(),
                  layer.fields().get(rating.filter().field()).name()));
      // The people at stake are those of the first finding, which is the tsunami if there is one.
      if (doubtful.isEmpty()) {
        doubtful.addAll(unrated);
      }
      // A new filter would replace the present one, and so bring other shelters back.
      if (unrated.size() < shelters.size() && filteredField == Layer.NO_FIELD) {
        remedies.add(Remedy.of("shelter-filter", rating.filter().text(layer)));
      }
    }
    if (!findings.isEmpty()) {
      notes.warnOfSafety(
          "%s: of %s, %s. All of them are used. Keep only those for your hazard%s (--shelter-filter)."
              .formatted(
                  layer.file().getFileName(),
                  Notes.count(shelters.size(), "shelter"),
                  String.join("; ", findings),
                  remedies.isEmpty() ? "" : ", as with " + remedies.get(0).value()),
          ShelterLayer.places(doubtful),
          remedies.toArray(Remedy[]::new));
    }
  }
}
