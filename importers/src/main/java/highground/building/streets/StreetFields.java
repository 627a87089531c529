package highground.building.streets;

import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.osm.Closure;
import highground.formats.source.LengthUnit;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Carriageway;
import highground.model.network.StreetKind;
import highground.model.validation.Ranges;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads each street's attributes from a layer's fields: its name, width and level, and its lanes,
 * speed limit and direction for cars.
 */
public final class StreetFields {
  private static final Set<String> NO_CARS =
      Set.of(
          "footway",
          "path",
          "pedestrian",
          "steps",
          "cycleway",
          "bridleway",
          "corridor",
          "platform");
  private static final Set<String> NO = Set.of("", "no", "0", "false", "f", "n", "nan", "none");
  private static final Set<String> FORWARD =
      Set.of("yes", "1", "true", "f", "ft", "oneway", "forward");
  private static final Set<String> BACKWARD = Set.of("-1", "t", "tf", "reverse", "backward");
  private static final Map<String, Point> HEADINGS =
      Map.of(
          "north",
          new Point(0, 1),
          "east",
          new Point(1, 0),
          "south",
          new Point(0, -1),
          "west",
          new Point(-1, 0));
  private static final Map<String, Integer> KM_PER_HOUR_BY_CLASS =
      Map.of(
          "motorway",
          90,
          "trunk",
          70,
          "primary",
          50,
          "secondary",
          50,
          "tertiary",
          40,
          "service",
          20,
          "track",
          20,
          "living_street",
          10);
  private static final int DEFAULT_KM_PER_HOUR = 30;
  private static final double MAX_PLAUSIBLE_WIDTH_METRES = 60;
  private static final Pattern LEADING_NUMBER = Pattern.compile("^\\W*(\\d{1,4}(?:[.,]\\d+)?)");
  private static final Pattern IN_METRES = Pattern.compile("(\\d+(?:[.,]\\d{1,2})?) ?m");

  private final Layer layer;
  private final Notes notes;
  private final StreetSource options;
  private final int widthField;
  private final int nameField;
  private final int roadClassField;
  private final int lanesField;
  private final int speedLimitField;
  private final int oneWayField;
  private final int bridgeField;
  private final int tunnelField;

  public StreetFields(Layer layer, StreetSource options, Notes notes) {
    this.options = options;
    this.notes = notes;
    this.layer = layer;
    widthField = layer.field(options.widths().field(), FieldNames.WIDTH, "--width-field", notes);
    nameField = layer.field(FieldNames.NAME);
    roadClassField = layer.field(options.widths().classField(), FieldNames.ROAD_CLASS);
    lanesField = layer.field(FieldNames.LANES);
    speedLimitField = layer.field(FieldNames.SPEED_LIMIT);
    oneWayField = layer.field(FieldNames.ONE_WAY);
    bridgeField = layer.field(options.bridgeField(), FieldNames.BRIDGE);
    tunnelField = layer.field(FieldNames.TUNNEL);
  }

  /** The unit that a width field's name ends in, or else metres. */
  public static LengthUnit unitOf(String fieldName) {
    String name = FieldNames.normalise(fieldName);
    return name.matches(".*(ft|feet)") && !name.endsWith("left")
        ? LengthUnit.FT
        : name.endsWith("cm") ? LengthUnit.CM : LengthUnit.M;
  }

  public List<Street> streets() {
    double metresPerUnit =
        Objects.requireNonNullElse(
                options.widths().unit(),
                unitOf(widthField == Layer.NO_FIELD ? "" : layer.fields().get(widthField).name()))
            .metres();
    NumberColumn widths = NumberColumn.ofMeasurements(layer, widthField);
    List<Street> streets = new ArrayList<>();
    List<Integer> shapeless = new ArrayList<>();
    List<Integer> unreadable = new ArrayList<>();
    Map<Double, Integer> assumed = new TreeMap<>();
    List<Point> implausible = new ArrayList<>();
    for (Feature feature : layer.features()) {
      Geometry geometry = feature.geometry();
      if (geometry == null) {
        shapeless.add(feature.row());
        continue;
      }
      if (geometry.getDimension() != 1) {
        throw SourceFiles.badInput(
            layer.file(),
            "holds "
                + (geometry.getDimension() == 0 ? "points" : "polygons")
                + ", but streets must be lines. Give the layer of street centre lines.");
      }
      Matcher withUnit = IN_METRES.matcher(feature.value(widthField));
      double metres =
          withUnit.matches()
              ? Double.parseDouble(withUnit.group(1).replace(',', '.'))
              : widths.readIfNumber(feature).orElse(Double.NaN) * metresPerUnit;
      if (!(metres > 0)) {
        if (metres != 0 && !feature.value(widthField).isEmpty()) {
          unreadable.add(feature.row());
        }
        metres = options.widths().metresOf(lowerCaseValue(feature, roadClassField));
        assumed.merge(metres, 1, Integer::sum);
      } else if (metres > MAX_PLAUSIBLE_WIDTH_METRES) {
        implausible.add(Shapes.point(geometry.getCoordinate()));
      }
      for (Polyline line : Shapes.lines(geometry)) {
        streets.add(street(feature, line, metres));
      }
    }
    String source = String.valueOf(layer.file().getFileName());
    if (!assumed.isEmpty()) {
      notes.info(
          source
              + ": "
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
    Set<String> unused = new TreeSet<>(options.widths().classMetres().keySet());
    layer.features().stream()
        .map(feature -> lowerCaseValue(feature, roadClassField))
        .distinct()
        .forEach(classes -> unused.removeIf(classes::contains));
    if (!unused.isEmpty()) {
      notes.warn(
          source
              + ": no street is of the class "
              + Notes.firstFew(List.copyOf(unused))
              + ", so that width is not used. Check its spelling, and the field of classes"
              + " (--class-field).");
    }
    if (!implausible.isEmpty()) {
      notes.warn(
          source
              + ": "
              + Notes.count(implausible.size(), "street is", "streets are")
              + " over "
              + Notes.distance(MAX_PLAUSIBLE_WIDTH_METRES)
              + " wide. Check the field and its unit (--width-field, --width-unit).",
          implausible);
    }
    if (!unreadable.isEmpty()) {
      notes.warn(
          source
              + ": the width is not a number of metres in record "
              + Notes.firstFew(unreadable)
              + ", so the assumed width is used there.");
    }
    if (!shapeless.isEmpty()) {
      notes.warn(
          source + ": left out record " + Notes.firstFew(shapeless) + " for having no shape.");
    }
    return streets;
  }

  private Street street(Feature feature, Polyline line, double widthMetres) {
    String kind = lowerCaseValue(feature, roadClassField);
    String direction = lowerCaseValue(feature, oneWayField);
    Point heading = HEADINGS.getOrDefault(direction, new Point(0, 0));
    double agreement =
        heading.x() * (line.last().x() - line.first().x())
            + heading.y() * (line.last().y() - line.first().y());
    boolean forwardOnly = FORWARD.contains(direction) || agreement > 0;
    boolean backwardOnly = BACKWARD.contains(direction) || agreement < 0;
    // A count of lanes covers both directions.
    int laneCount =
        (int)
            Math.max(
                1,
                leadingNumber(feature, lanesField).orElse(0)
                    / (forwardOnly || backwardOnly ? 1 : 2));
    double kmPerHour =
        leadingNumber(feature, speedLimitField).stream()
            .map(
                limit ->
                    lowerCaseValue(feature, speedLimitField).contains("mph")
                        ? limit * 1.609344
                        : limit)
            .filter(limit -> limit > 0)
            .findFirst()
            .orElse(
                KM_PER_HOUR_BY_CLASS.getOrDefault(kind.replace("_link", ""), DEFAULT_KM_PER_HOUR));
    Carriageway cars =
        NO_CARS.contains(kind) ? Carriageway.NONE : new Carriageway(laneCount, kmPerHour / 3.6);
    Street.Level level =
        !NO.contains(lowerCaseValue(feature, tunnelField))
            ? Street.Level.TUNNEL
            : !NO.contains(lowerCaseValue(feature, bridgeField))
                ? Street.Level.BRIDGE
                : Street.Level.GROUND;
    return new Street(
        line,
        feature.value(nameField),
        widthMetres,
        backwardOnly ? Carriageway.NONE : cars,
        forwardOnly ? Carriageway.NONE : cars,
        level,
        false,
        level == Street.Level.BRIDGE
            ? StreetKind.BRIDGE
            : level == Street.Level.TUNNEL
                    && !lowerCaseValue(feature, tunnelField)
                        .matches("other level|building_passage|culvert|covered")
                ? StreetKind.TUNNEL
                : kind.startsWith("motorway")
                    ? StreetKind.MOTORWAY
                    : kind.matches("pier|breakwater|groyne")
                        ? StreetKind.PIER
                        : StreetKind.ORDINARY,
        Closure.NONE);
  }

  /**
   * A field's value in lower case. A dBASE logical field is read as "true" or "false", so a lone F
   * or T is Geofabrik's code for a one-way direction.
   */
  private static String lowerCaseValue(Feature feature, int field) {
    return feature.value(field).toLowerCase(Locale.ROOT);
  }

  private static OptionalDouble leadingNumber(Feature feature, int field) {
    Matcher number = LEADING_NUMBER.matcher(feature.value(field));
    return number.find()
        ? OptionalDouble.of(Double.parseDouble(number.group(1).replace(',', '.')))
        : OptionalDouble.empty();
  }
}
