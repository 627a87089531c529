package highground.building.inundation;

import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.raster.Raster;
import highground.formats.source.LengthUnit;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Point;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Reads how deep each flood polygon is, from a field of depths or classes and from a wet/dry field.
 * A polygon is dry only if a field says so and no other field contradicts it.
 */
final class PolygonDepths {
  /** One field of depths or classes. */
  private record Column(
      int field, NumberColumn numbers, Optional<LengthUnit> unit, boolean isLowerEnd) {
    double metresPerUnit() {
      return unit.orElse(LengthUnit.M).metres();
    }
  }

  private final Layer layer;
  private final FloodSource flood;
  private final DepthFields fields;
  private final DepthClasses classes;
  private final List<Column> columns;
  private final int wetField;
  private final DepthSurvey survey = new DepthSurvey();
  private final List<Feature> unknown = new ArrayList<>();
  private final List<Feature> straddling = new ArrayList<>();
  private int dryCount;
  private boolean assumesMetres;

  PolygonDepths(Layer layer, FloodSource flood) {
    this.layer = layer;
    this.flood = flood;
    fields = new DepthFields(layer);
    DepthCoding coding = flood.coding();
    classes = coding.depthClasses();
    wetField = coding.wetField().isEmpty() ? fields.wet() : namedField(coding.wetField());
    List<Integer> depthFields =
        !coding.depthField().isEmpty()
            ? List.of(namedField(coding.depthField()))
            : classes.isEmpty()
                ? fields.depths()
                : fields.possibleClasses().stream().limit(1).toList();
    columns =
        depthFields.stream()
            .filter(field -> field != Layer.NO_FIELD)
            .map(
                field ->
                    new Column(
                        field,
                        NumberColumn.ofMeasurements(layer, field),
                        Optional.ofNullable(flood.unit())
                            .or(() -> LengthUnit.inName(fields.name(field))),
                        coding.depthField().isEmpty() && fields.isLowerEnd(field)))
            .toList();
    if (columns.isEmpty() && !classes.isEmpty() && coding.depthField().isEmpty()) {
      throw SourceFiles.badInput(
          layer.file(),
          "has no field that is known to hold classes. Choose one of "
              + String.join(", ", layer.fieldNames())
              + " (--depth-field).");
    }
  }

  private int namedField(String name) {
    // The usual names do not matter for a field that the user has named.
    return layer.field(name, FieldNames.NAME);
  }

  boolean hasDepths() {
    return !columns.isEmpty();
  }

  boolean hasWetField() {
    return wetField != Layer.NO_FIELD;
  }

  /** True if a depth has been read whose unit nothing names. */
  boolean assumesMetres() {
    return assumesMetres;
  }

  /** The depth of a polygon, which is 0 if it is dry. Call it once for each polygon. */
  double metres(Feature feature) {
    Optional<Boolean> isWet =
        hasWetField() ? fields.isWet(wetField, feature.value(wetField)) : Optional.empty();
    Optional<DepthRange> given = range(feature);
    boolean hasWater = given.filter(range -> range.highMetres() > 0).isPresent();
    if (!hasWater && !isWet.orElse(given.isEmpty())) {
      dryCount++;
      return 0;
    }
    if (!hasWater && (hasDepths() || (hasWetField() && isWet.isEmpty()))) {
      unknown.add(feature);
    } else if (hasWater && given.orElseThrow().straddles(flood.closingDepthMetres())) {
      straddling.add(feature);
    }
    return hasDepths()
        ? (hasWater ? given.orElseThrow() : DepthRange.UNKNOWN).metres(flood.closingDepthMetres())
        : SingleFrameFlood.UNKNOWN_DEPTH_METRES;
  }

  /** The range that all depth fields give together. A lower end on its own leaves it open. */
  private Optional<DepthRange> range(Feature feature) {
    double lowerEnd = Double.NaN;
    Optional<DepthRange> deepest = Optional.empty();
    for (Column column : columns) {
      Optional<DepthRange> range = read(feature, column);
      if (range.isPresent() && column.isLowerEnd()) {
        lowerEnd = range.get().lowMetres();
      } else if (range.isPresent()
          && (deepest.isEmpty() || range.get().highMetres() > deepest.get().highMetres())) {
        deepest = range;
      }
    }
    if (Double.isNaN(lowerEnd)) {
      return deepest;
    }
    double upperEnd = deepest.map(DepthRange::highMetres).orElse(-1.0);
    // A legend's last row often ends in a mark such as 99 or 999.
    return Optional.of(
        upperEnd < lowerEnd
                || (upperEnd > DepthDoubts.IMPOSSIBLE_ON_STREET_METRES
                    && Ranges.plain(upperEnd).matches("[9.]+|10+"))
            ? DepthRange.atLeast(lowerEnd)
            : new DepthRange(lowerEnd, upperEnd));
  }

  private Optional<DepthRange> read(Feature feature, Column column) {
    String text = feature.value(column.field());
    if (text.isBlank()) {
      return Optional.empty();
    }
    if (!classes.isEmpty()) {
      return Optional.of(classes.depthOf(text).orElseThrow(() -> unlistedClasses(column)));
    }
    OptionalDouble number = column.numbers().readIfNumber(feature);
    if (number.isEmpty()) {
      Optional<DepthRange> range =
          DepthFields.saysDry(text)
              ? Optional.of(DepthRange.DRY)
              : DepthRange.parse(text, column.metresPerUnit());
      assumesMetres |= range.isPresent() && column.unit().isEmpty() && !DepthRange.hasUnit(text);
      return range;
    }
    double value = number.getAsDouble();
    if (value < 0 || Raster.isNoDataMark((float) value)) {
      return Optional.empty();
    }
    survey.add(value);
    assumesMetres |= column.unit().isEmpty();
    return Optional.of(DepthRange.exactly(value * column.metresPerUnit()));
  }

  private BadInputException unlistedClasses(Column column) {
    return SourceFiles.badInput(
        layer.file(),
        fields.name(column.field())
            + " has classes without a depth. "
            + DepthClasses.request(
                fields
                    .values(column.field())
                    .filter(value -> classes.depthOf(value).isEmpty())
                    .sorted()
                    .toList()));
  }

  /** Says what was read, after all polygons have been. */
  void report(Notes notes, Function<List<Feature>, List<Point>> placesIn) {
    String title = layer.file().getFileName() + ": ";
    String names =
        columns.stream()
            .map(column -> fields.name(column.field()))
            .collect(Collectors.joining(" and "));
    if (hasDepths() || hasWetField()) {
      notes.info(
          title
              + (hasDepths() ? "depths are from " + names + " (--depth-field). " : "")
              + (hasWetField()
                  ? "\"" + fields.name(wetField) + "\" says where it is wet (--wet-field). "
                  : "")
              + Notes.count(dryCount, "polygon is", "polygons are")
              + " dry.");
    }
    if (!unknown.isEmpty()) {
      notes.warnOfSafety(
          title
              + (hasDepths()
                  ? names + " gives no depth"
                  : fields.name(wetField) + " says neither wet nor dry")
              + " for "
              + Notes.count(unknown.size(), "polygon")
              + ", where the water is taken to stop everyone: "
              + Notes.firstFew(unknown.stream().map(layer::rowLabel).toList())
              + ". Fill in the values"
              + (hasDepths() ? ", or say how deep each class is (--flood-classes)." : "."),
          placesIn.apply(unknown));
    }
    if (!straddling.isEmpty()) {
      notes.warn(
          title
              + "the range in "
              + names
              + " includes the closing depth of "
              + Ranges.plain(flood.closingDepthMetres())
              + " m for "
              + Notes.count(straddling.size(), "polygon")
              + ". A range counts as its upper end, so streets close there (--closing-depth).",
          placesIn.apply(straddling));
    }
    if (columns.size() == 1
        && flood.coding().classes().isEmpty()
        && LengthUnit.inName(names).isEmpty()) {
      DepthDoubts.warnOfClasses(title + names, survey, columns.get(0).metresPerUnit(), notes);
    }
    if (!hasDepths() && flood.coding().depthField().isEmpty()) {
      new UnusedDepthFields(fields, wetField, title, notes)
          .warn(flood.coding().wetField().isEmpty());
    }
  }
}
