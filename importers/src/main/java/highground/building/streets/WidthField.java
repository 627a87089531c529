package highground.building.streets;

import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.osm.OsmTags;
import highground.formats.osm.WrittenLength;
import highground.formats.source.LengthUnit;
import highground.formats.source.Notes;
import highground.model.geometry.Point;
import highground.model.study.Remedy;
import highground.model.validation.Ranges;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;

/** Reads each street's width, or assumes it, and then reports what it had to assume. */
public final class WidthField {
  private static final double MAX_PLAUSIBLE_METRES = 60;

  /** Flights of steps and pedestrian streets can be as wide as a square. */
  private static final double MAX_PLAUSIBLE_PROMENADE_METRES = 90;

  private final Layer layer;
  private final StreetWidths options;
  private final int field;
  private final int classField;
  private final double metresPerUnit;
  private final NumberColumn numbers;
  private final Map<Double, Integer> assumed = new TreeMap<>();
  private final Set<String> unreadable = new TreeSet<>();
  private final List<Point> unreadablePlaces = new ArrayList<>();
  private final List<Point> implausible = new ArrayList<>();
  private int givenCount;

  WidthField(Layer layer, int field, int classField, StreetWidths options) {
    this.layer = layer;
    this.options = options;
    this.field = field;
    this.classField = classField;
    metresPerUnit =
        Objects.requireNonNullElse(
                options.unit(),
                unitOf(field == Layer.NO_FIELD ? "" : layer.fields().get(field).name()))
            .metres();
    numbers = NumberColumn.ofMeasurements(layer, field);
  }

  /** The unit that a width field's name ends in, or else metres. */
  public static LengthUnit unitOf(String fieldName) {
    String name = FieldNames.normalise(fieldName);
    return name.matches(".*(ft|feet)") && !name.endsWith("left")
        ? LengthUnit.FT
        : name.endsWith("cm") ? LengthUnit.CM : LengthUnit.M;
  }

  double metresOf(Feature feature, Geometry shape, OsmTags tags) {
    double metres = writtenMetres(feature);
    if (Double.isNaN(metres) && !OsmTags.entries(feature.value(field)).isEmpty()) {
      unreadable.add(
          '"'
              + feature.value(field)
              + "\" in "
              + (tags.has(OsmTags.ID)
                  ? "way " + tags.values(OsmTags.ID).get(0)
                  : layer.rowLabel(feature)));
      unreadablePlaces.add(Shapes.point(shape.getCoordinate()));
    }
    if (!(metres > 0) && !options.field().equalsIgnoreCase(Layer.NONE)) {
      metres = narrowest(tags.values("est_width"), 1);
    }
    if (!(metres > 0)) {
      metres = assumedMetres(feature, tags);
      assumed.merge(metres, 1, Integer::sum);
      return metres;
    }
    givenCount++;
    if (metres
        > (tags.is("highway", "steps", "pedestrian")
            ? MAX_PLAUSIBLE_PROMENADE_METRES
            : MAX_PLAUSIBLE_METRES)) {
      implausible.add(Shapes.point(shape.getCoordinate()));
    }
    return metres;
  }

  double assumedMetres(Feature feature, OsmTags tags) {
    String roadClass = classOf(feature);
    return options.metresOf(
        roadClass.isEmpty() && tags.is("man_made", "pier") ? "pier" : roadClass);
  }

  private String classOf(Feature feature) {
    return feature.value(classField).toLowerCase(Locale.ROOT);
  }

  private double writtenMetres(Feature feature) {
    String text = feature.value(field);
    // Only a plain number is left to the column, which knows its decimal mark.
    double plain =
        text.matches("(?s).*[\\p{L};'\"′’″\\[].*") && !text.matches("[\\d.]+[eE][-+]?\\d+")
            ? Double.NaN
            : numbers.readIfNumber(feature).orElse(Double.NaN);
    return plain >= 0 ? plain * metresPerUnit : narrowest(OsmTags.entries(text), metresPerUnit);
  }

  private static double narrowest(List<String> lengths, double metresPerUnit) {
    return lengths.stream()
        .mapToDouble(each -> WrittenLength.metres(each, metresPerUnit))
        .filter(metres -> metres >= 0)
        .min()
        .orElse(Double.NaN);
  }

  void report(Notes notes) {
    String source = layer.file().getFileName() + ": ";
    if (!assumed.isEmpty()) {
      notes.info(
          source
              + Notes.count(
                  assumed.values().stream().mapToInt(Integer::intValue).sum(),
                  "street has",
                  "streets have")
              + " no width. Assumed: "
              + assumed.entrySet().stream()
                  .map(
                      each ->
                          Ranges.plain(each.getKey()) + " m for " + Notes.number(each.getValue()))
                  .collect(Collectors.joining(", "))
              + " (--width, --class-width).");
    }
    Set<String> unused = new TreeSet<>(options.classMetres().keySet());
    layer.features().stream()
        .map(this::classOf)
        .distinct()
        .forEach(classes -> unused.removeIf(classes::contains));
    if (!unused.isEmpty()) {
      notes.warn(
          source
              + "no street is of the class "
              + Notes.firstFew(List.copyOf(unused))
              + ", so that width is not used. Check its spelling, and the field of classes"
              + " (--class-field).");
    }
    if (!implausible.isEmpty()) {
      boolean looksLikeCentimetres = 2 * implausible.size() > givenCount && metresPerUnit == 1;
      notes.warnOfSafety(
          source
              + Notes.count(implausible.size(), "street is", "streets are")
              + " over "
              + Notes.distance(MAX_PLAUSIBLE_METRES)
              + " wide. Check the field and its unit (--width-field, --width-unit).",
          implausible,
          looksLikeCentimetres ? new Remedy[] {Remedy.of("width-unit", "cm")} : new Remedy[0]);
    }
    if (!unreadable.isEmpty()) {
      notes.warn(
          source
              + "the width is not a length: "
              + Notes.firstFew(List.copyOf(unreadable))
              + ". The assumed width is used there.",
          unreadablePlaces);
    }
  }
}
