package highground.building.inundation;

import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the fields in which flood polygons give their depth, or say whether they are wet. Names are
 * matched without accents, spaces and punctuation, and also as a shapefile cuts them short.
 */
public final class DepthFields {
  private static final String DEPTH =
      "depths?|dept?|dpth|kedalaman|kedalam|tinggi(?=air|genang|banjir)|ketinggian(?=air|genang|banjir)"
          + "|浸水深さ?|水深|深さ|profundidade?|profundida|profund|prof|calado|tirante|lamina(dagua)?"
          + "|altura(?=d?[ae]?agua)|profondeur|hauteur(?=d?eau)|haut(?=eau)";
  private static final String MOST = "max(imum|im[ao]|imale)?|maks(imum)?|upper|high|sup|to|最大|上限";
  private static final String LEAST = "min(imum|im[ao]|imale)?|lower|low|inf|from|最小|下限";
  private static final String CLASS =
      "class(es?)?|cls|clase|cat(egor(y|ia|ie))?|rank|code|kelas|kode|ランク|区分|コード";
  private static final String FILLER =
      "water|flood|inun(d(ation|acion|acao)?)?|flow|tsunami|peak|range|rango|faixa|band|text|label|of|in"
          + "|air|genang(an)?|banjir|d?[ae]?agua|d?eau|de|津波|想定|[cdm]?m|met(er|re|ro)s?|ft|feet";
  private static final String AROUND = "(" + String.join("|", MOST, LEAST, CLASS, FILLER) + ")*";

  /** Also h_max and its like, and the depth band in Japan's national tsunami maps. */
  private static final Pattern DEPTH_NAME =
      Pattern.compile(
          AROUND
              + "("
              + DEPTH
              + ")"
              + AROUND
              + "|([hd]|ht|hauteur)(max|min)c?m?|(max|min)[hd]c?m?|hauteur|a40003");

  private static final Pattern LOWER_END_NAME =
      Pattern.compile(
          "(" + LEAST + ").*|(?!.*flow).*(" + LEAST + ")([cdm]?m|ft)?|.*min(depth|prof).*");
  private static final Pattern CLASS_NAME = Pattern.compile(".*(" + CLASS + "|band).*");
  private static final Pattern LIKE_DEPTH =
      Pattern.compile(".*(depth|dpth|kedalam|深|profund|profond|calado|hauteur).*|max|upper");

  /** The names that GIS programs give to the values of a raster that was turned into polygons. */
  private static final Pattern CELL_VALUE = Pattern.compile("dn|gridcode|value");

  private static final Pattern ID_NAME = Pattern.compile(".*id|index|no");
  private static final Pattern LIKE_CLASS =
      Pattern.compile(
          "(grid|hazard|haz|flood|risk|浸水)?("
              + CLASS
              + ")|dn|value|level|hazard|haz(ard)?(level|zone)|zon[ae]"
              + "|(kelas|tingkat)?bahaya|peligro|amenaza|perigo|alea|nivel|niveau");
  private static final Pattern WET_NAME =
      Pattern.compile(
          "(is|has)?(affected|wet|wetdry|flood(ed|ing|prone)?|inundat(ed|ion)|submerged)|tergenang|terdampak|terendam"
              + "|banjir|genangan|浸水(の?有無)?|inunda(d[ao]|ble|cion|cao|vel)|afec?tad[ao]|alagad[ao]|inond(ee?|able|ation)");
  private static final Pattern DRY_NAME = Pattern.compile("(is)?dry|kering|sec[ao]?");

  private static final Pattern YES =
      Pattern.compile("1(\\.0*)?|y(es)?|t(rue)?|ya|si|sim|oui|vrai|有り?|あり|はい|[○〇◯]");
  private static final Pattern NO =
      Pattern.compile("0(\\.0*)?|no?|f(alse)?|tidak|nao|non|faux|無し?|なし|いいえ|[×✕]");
  private static final String WET_WORD =
      "wet|flooded|inundated|affected|basah|banjir|tergenang|terdampak|inundad[ao]|inundable|alagad[ao]|afec?tad[ao]|inondee?|inondable";
  private static final Pattern WET = Pattern.compile(WET_WORD + "|浸水(あり|有り?|域)?");
  private static final Pattern DRY =
      Pattern.compile(
          "dry|kering|sec[ao]?|no flood(ing)?|hors d.eau|非浸水域?|浸水(なし|無し?)|(not?|non|nao|un|tidak)["
              + " _-]?("
              + WET_WORD
              + ")");

  private final Layer layer;

  public DepthFields(Layer layer) {
    this.layer = layer;
  }

  private boolean isNamed(int field, Pattern names) {
    String name = FieldNames.normalise(Words.plain(name(field)));
    return name.length() < 40 && names.matcher(name).matches();
  }

  String name(int field) {
    return layer.fieldNames().get(field);
  }

  private List<Integer> fields(IntPredicate test) {
    return IntStream.range(0, layer.fields().size()).filter(test).boxed().toList();
  }

  /** The different values of a field, without the blank. */
  Stream<String> values(int field) {
    return layer.features().stream()
        .map(feature -> feature.value(field))
        .filter(value -> !value.isBlank())
        .distinct();
  }

  /** The fields with a usual name for depths, unless they hold the codes of classes. */
  List<Integer> depths() {
    return fields(
        field ->
            isNamed(field, DEPTH_NAME)
                && (isNamed(field, CLASS_NAME)
                    ? values(field).anyMatch(value -> !value.matches("[\\d.]+") && isDepth(value))
                    : values(field).anyMatch(DepthFields::isDepth)));
  }

  private static boolean isDepth(String value) {
    return DepthRange.parse(value, 1).filter(range -> range.highMetres() > 0).isPresent();
  }

  /** True for the lower one of a pair such as depth_min and depth_max. */
  boolean isLowerEnd(int field) {
    return isNamed(field, LOWER_END_NAME);
  }

  /** The fields that may hold depths, by a part of their name or by values such as "1-2 m". */
  List<Integer> possibleDepths() {
    IntPredicate byName =
        field ->
            (isNamed(field, LIKE_DEPTH) && !isNamed(field, CLASS_NAME))
                || (isNamed(field, CELL_VALUE) && !hasFewValues(field));
    return fields(
        field ->
            values(field).limit(100).anyMatch(DepthFields::isDepth)
                && (byName.test(field) || values(field).allMatch(DepthRange::hasUnit)));
  }

  boolean hasFewValues(int field) {
    return values(field).limit(DepthSurvey.MAX_CLASSES + 1).count() <= DepthSurvey.MAX_CLASSES;
  }

  /** The fields that hold both yes and no, and nothing else, whatever their names. */
  List<Integer> yesOrNo() {
    return fields(
        field ->
            !isNamed(field, ID_NAME)
                && values(field).allMatch(value -> isWet(field, value).isPresent())
                && values(field).map(value -> isWet(field, value)).distinct().count() == 2);
  }

  /** The fields that may hold classes, those named after depths first. */
  List<Integer> possibleClasses() {
    return Stream.concat(
            fields(field -> isNamed(field, DEPTH_NAME) || isNamed(field, LIKE_DEPTH)).stream(),
            fields(field -> isNamed(field, LIKE_CLASS) || isNamed(field, WET_NAME)).stream())
        .filter(field -> values(field).findAny().isPresent())
        .distinct()
        .toList();
  }

  /** The field that says wet or dry by its name or its words, or {@link Layer#NO_FIELD}. */
  int wet() {
    // Under "affected", numbers other than 0 and 1 count people or houses.
    IntPredicate isYesOrNo =
        field ->
            (isNamed(field, WET_NAME) || isNamed(field, DRY_NAME))
                && values(field).anyMatch(value -> isWet(field, value).isPresent())
                && values(field)
                    .noneMatch(
                        value -> value.matches("\\d[\\d.]*") && isWet(field, value).isEmpty());
    IntPredicate isInWords =
        field ->
            Stream.of(WET, DRY)
                    .allMatch(
                        words ->
                            values(field)
                                .limit(20)
                                .anyMatch(value -> words.matcher(Words.plain(value)).matches()))
                && values(field).allMatch(value -> isWet(field, value).isPresent());
    return Stream.of(isYesOrNo, isInWords)
        .flatMap(test -> fields(test).stream())
        .findFirst()
        .orElse(Layer.NO_FIELD);
  }

  /** What a value of a wet/dry field says; empty if it says neither. */
  Optional<Boolean> isWet(int field, String value) {
    String word = Words.plain(value);
    if (YES.matcher(word).matches() || NO.matcher(word).matches()) {
      return Optional.of(YES.matcher(word).matches() != isNamed(field, DRY_NAME));
    }
    return WET.matcher(word).matches() || saysDry(value)
        ? Optional.of(!saysDry(value))
        : Optional.empty();
  }

  /** True for words such as "dry" or "not flooded". */
  static boolean saysDry(String value) {
    return DRY.matcher(Words.plain(value)).matches();
  }

  /**
   * The field that is read if the user names none: the depths, or else the classes if any are
   * given.
   */
  public String guessedDepthField(boolean hasClasses) {
    List<Integer> found = hasClasses ? possibleClasses() : depths();
    return Stream.concat(found.stream().filter(field -> !isLowerEnd(field)), found.stream())
        .map(this::name)
        .findFirst()
        .orElse(Layer.NONE);
  }

  public String guessedWetField() {
    int field = wet();
    return field == Layer.NO_FIELD ? Layer.NONE : name(field);
  }
}
