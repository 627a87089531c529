package highground.building.shelters;

import highground.building.request.RequestCheck;
import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.layer.Words;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps the shelters whose cell holds a value, alone or as one entry of a list. */
public final class ShelterFilter {
  /** The value that matches every way to tick a box. */
  static final String YES = "yes";

  private static final Pattern TICK =
      Pattern.compile(
          "(?iu)1|[○〇◯◎●✓✔☑√]|o|y|yes|t|true|ok|v|ya|s[ií]?|sim|oui|vrai|verdadero|verdadeiro"
              + "|可|有り?|あり|対象|該当|適|指定|[使利]用可能?|safe|suitable|apt[oa]|segur[oa]|aman|layak");
  private static final Pattern SEPARATOR = Pattern.compile("[,;|/+&、・\\n\\r]");
  private static final Pattern LOOSE_SEPARATOR = Pattern.compile("\\s+|及び|および");
  private static final Pattern WRAPPING = Pattern.compile("^[\\s\\[{'\"]+|[\\s\\]}'\"]+$");
  private static final Pattern ONE_NUMBER = Pattern.compile("\\d{1,3}(,\\d{3})+|\\d+,00?");
  private static final Pattern ALL_HAZARDS =
      Pattern.compile("all(hazards?)?|multihazard|semua(bencana)?|tod[oa]s|tous|全災害|全て|すべて");

  private final int field;
  private final String wanted;
  private final boolean wantsHazard;

  ShelterFilter(int field, String wanted) {
    this.field = field;
    this.wanted = plain(wanted);
    wantsHazard = Hazard.named(wanted).isPresent();
  }

  /** Parses {@code FIELD=VALUE}. Empty if there is no filter. */
  static Optional<ShelterFilter> parse(String filter, Layer layer) {
    RequestCheck.requireFilter(filter);
    int equals = filter.indexOf('=');
    return equals < 0
        ? Optional.empty()
        : Optional.of(
            new ShelterFilter(
                layer.field(filter.substring(0, equals).strip(), FieldNames.NAME),
                filter.substring(equals + 1)));
  }

  /** The values by which a field can be filtered: its cells, or the entries of its lists. */
  public static Stream<String> values(Layer layer, int field) {
    return layer.features().stream().flatMap(row -> entries(row.value(field)).stream()).distinct();
  }

  int field() {
    return field;
  }

  /** The filter as the value of its flag. */
  String text(Layer layer) {
    return layer.fieldNames().stream().skip(Math.max(0, field)).findFirst().orElse("")
        + "="
        + wanted;
  }

  boolean keeps(Feature row) {
    String cell = row.value(field);
    return plain(cell).equalsIgnoreCase(wanted)
        || entries(cell).stream().anyMatch(wanted::equalsIgnoreCase)
        || (wanted.equalsIgnoreCase(YES) && isTick(cell))
        || (wantsHazard && ALL_HAZARDS.matcher(Words.joined(cell)).matches());
  }

  Layer apply(Layer layer, Notes notes) {
    List<Feature> kept = layer.features().stream().filter(this::keeps).toList();
    if (kept.isEmpty()) {
      throw SourceFiles.badInput(
          layer.file(),
          "has no shelter with %s. Filter by one of its values: %s."
              .formatted(
                  text(layer),
                  Notes.firstFew(values(layer, field).map(value -> "\"" + value + "\"").toList())));
    }
    notes.info(
        "%s: the filter %s kept %s of %s (--shelter-filter)."
            .formatted(
                layer.file().getFileName(),
                text(layer),
                Notes.number(kept.size()),
                Notes.count(layer.features().size(), "row")));
    return layer.withFeatures(kept);
  }

  static boolean isTick(String cell) {
    return TICK.matcher(plain(cell)).matches();
  }

  /** The entries of a list. Spaces and "and" separate only the names of hazards. */
  static List<String> entries(String cell) {
    String text = plain(cell);
    if (ONE_NUMBER.matcher(text).matches() || NumberColumn.isBlank(text)) {
      return List.of(text);
    }
    return SEPARATOR
        .splitAsStream(text)
        .map(entry -> WRAPPING.matcher(entry).replaceAll(""))
        .filter(entry -> !entry.isEmpty())
        .flatMap(
            entry -> {
              List<String> words =
                  LOOSE_SEPARATOR.splitAsStream(entry).filter(word -> !isAnd(word)).toList();
              boolean areHazards =
                  Hazard.named(entry).isEmpty()
                      && words.stream().allMatch(word -> Hazard.named(word).isPresent());
              return areHazards ? words.stream() : Stream.of(entry);
            })
        .toList();
  }

  private static boolean isAnd(String word) {
    return word.matches("(?i)and|dan|y|e|et");
  }

  /** Drops a trailing ".0", because a table that a script has processed often writes 1 as 1.0. */
  static String plain(String value) {
    return Normalizer.normalize(value, Normalizer.Form.NFKC)
        .strip()
        .replaceFirst("^(-?\\d+)[.,]00?$", "$1");
  }
}
