package highground.formats.layer;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.coordinates.Reprojection;
import highground.formats.geometry.Shapes;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The features and fields of one file. Every reader of vectors or tables returns a layer, so later
 * steps need not know the format.
 *
 * @param coordinateSystem null if the file names none
 * @param isTable true for a CSV file or workbook, which cannot name a coordinate system
 */
public record Layer(
    Path file,
    @Nullable CoordinateSystem coordinateSystem,
    boolean isTable,
    List<Field> fields,
    List<Feature> features) {
  public static final int NO_FIELD = -1;

  private static final int SAMPLE_SIZE = 5_000;

  /** The field name with which the user turns a field off. */
  public static final String NONE = "none";

  public List<String> fieldNames() {
    return fields.stream().map(Field::name).toList();
  }

  /**
   * The index of the field that the user named. Without a name, the index of the first field with a
   * usual name, or {@link #NO_FIELD}.
   */
  public int field(String named, FieldNames usual) {
    if (named.isEmpty()) {
      return usual.findIn(fieldNames());
    }
    int found = FieldNames.indexOf(named, fieldNames());
    if (found == NO_FIELD && !named.equalsIgnoreCase(NONE)) {
      throw SourceFiles.badInput(
          file,
          "has no field \"" + named + "\". Name one of: " + String.join(", ", fieldNames()) + ".");
    }
    return found;
  }

  public int field(FieldNames usual) {
    return field("", usual);
  }

  /**
   * Like {@link #field(String, FieldNames)}, but warns if no field is found and one has a similar
   * name.
   */
  public int field(String named, FieldNames usual, String flag, Notes notes) {
    int found = field(named, usual);
    List<String> likely = fields.stream().map(Field::name).filter(usual::isContainedIn).toList();
    if (found == NO_FIELD && named.isEmpty() && !likely.isEmpty()) {
      notes.warn(
          file.getFileName()
              + ": "
              + Notes.firstFew(likely)
              + " is not used. If it holds the "
              + usual.name().toLowerCase(Locale.ROOT)
              + ", choose it ("
              + flag
              + ").");
    }
    return found;
  }

  /** Where the feature is in its file, for messages: "row 12" or "record 12". */
  public String rowLabel(Feature feature) {
    return (isTable ? "row " : "record ") + feature.row();
  }

  public BadInputException badInput(Feature feature, String causeAndFix) {
    return new BadInputException(file + ", " + rowLabel(feature) + ": " + causeAndFix);
  }

  public Bounds bounds() {
    Bounds bounds = Bounds.EMPTY;
    for (Feature feature : features) {
      Geometry geometry = feature.geometry();
      if (geometry != null) {
        Envelope box = geometry.getEnvelopeInternal();
        bounds =
            bounds.including(
                new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
      }
    }
    return bounds;
  }

  /** The first vertex of each feature, or of an even sample of them. */
  public List<Point> samplePlaces() {
    List<Geometry> shapes =
        features.stream()
            .map(Feature::geometry)
            .filter(shape -> shape != null && !shape.isEmpty())
            .toList();
    return IntStream.iterate(0, i -> i < shapes.size(), i -> i + 1 + shapes.size() / SAMPLE_SIZE)
        .mapToObj(i -> Shapes.point(shapes.get(i).getCoordinate()))
        .toList();
  }

  /**
   * A place among the features. Unlike the centre of the bounds, it is not moved by a stray vertex
   * or by the antimeridian.
   */
  public Point middle() {
    List<Point> places = samplePlaces();
    if (places.size() < 3) {
      // So few features could all start at a stray vertex.
      places =
          features.stream()
              .flatMap(feature -> Stream.ofNullable(feature.geometry()))
              .flatMap(shape -> Arrays.stream(shape.getCoordinates()))
              .map(Shapes::point)
              .toList();
    }
    return new Point(median(places, Point::x), median(places, Point::y));
  }

  private static double median(List<Point> places, ToDoubleFunction<Point> coordinate) {
    return places.stream()
        .mapToDouble(coordinate)
        .sorted()
        .skip(places.size() / 2)
        .findFirst()
        .orElse(0);
  }

  public Layer withFeatures(List<Feature> others) {
    return new Layer(file, coordinateSystem, isTable, fields, others);
  }

  /** The same features in another system. */
  public Layer reprojected(Reprojection reprojection, CoordinateSystem to) {
    List<Feature> moved =
        reprojection.isIdentity()
            ? features
            : features.stream().map(feature -> reprojected(feature, reprojection, to)).toList();
    return new Layer(file, to, isTable, fields, moved);
  }

  private Feature reprojected(Feature feature, Reprojection reprojection, CoordinateSystem to) {
    Geometry geometry = feature.geometry();
    if (geometry == null) {
      return feature;
    }
    Geometry moved =
        Shapes.transform(
            geometry,
            place -> {
              Point there = reprojection.apply(place);
              if (!Double.isFinite(there.x() + there.y())) {
                throw badInput(
                    feature,
                    "("
                        + Ranges.plain(place.x())
                        + ", "
                        + Ranges.plain(place.y())
                        + ") lies far outside "
                        + to
                        + ", where the streets are. Check the coordinate system, and that x and y"
                        + " are not swapped.");
              }
              return there;
            });
    return new Feature(feature.row(), moved, feature.values());
  }
}
