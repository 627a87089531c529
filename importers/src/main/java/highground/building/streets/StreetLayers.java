package highground.building.streets;

import static java.util.Objects.requireNonNull;

import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.osm.AccessRules;
import highground.formats.osm.OsmTags;
import highground.formats.osm.Surroundings;
import highground.formats.osm.TaggedLayer;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.vector.LayerCache;
import highground.formats.vector.LayerFiles;
import highground.formats.vector.LayerFiles.GeometryKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The content of a file of streets, sorted by its tags. Both layers are in the file's coordinates.
 *
 * @param streets the lines and the squares
 * @param surroundings the barriers and the water near them
 */
public record StreetLayers(Layer streets, Layer surroundings) {
  /** The layer of streets among those that GDAL or Geofabrik makes of OpenStreetMap data. */
  private static final String STREET_PART = "(?i)lines|gis[._]osm_roads(_free)?(_1)?";

  /** The layers of GDAL, OSMnx and Geofabrik that hold gates, squares or water. */
  private static final String OTHER_PARTS =
      "(?i)points|nodes|multipolygons|gis[._]osm_water(ways|_a).*";

  public static StreetLayers read(
      Source source, String classField, LayerCache layers, Notes notes) {
    Source main = withStreetPart(source);
    Layer layer = TaggedLayer.unpacked(layers.read(main, kindToRead(source), notes));
    if (tagged(layer, classField).isFromOpenStreetMap()) {
      for (String part : LayerFiles.partNames(source.file())) {
        if (part.matches(OTHER_PARTS) && !part.equalsIgnoreCase(main.part())) {
          layer =
              withOtherPart(
                  layer, layers.read(source.withPart(part), GeometryKind.ANY, new Notes()));
        }
      }
    }
    return sorted(layer, tagged(layer, classField), notes);
  }

  /**
   * Chooses the layer of streets in a file that GDAL or Geofabrik has made, unless the user has.
   */
  public static Source withStreetPart(Source source) {
    List<String> parts = LayerFiles.partNames(source.file());
    return source.part().isEmpty()
            && parts.stream().anyMatch(part -> part.matches(OTHER_PARTS + "|multilinestrings"))
        ? parts.stream()
            .filter(part -> part.matches(STREET_PART))
            .findFirst()
            .map(source::withPart)
            .orElse(source)
        : source;
  }

  /**
   * A file without layers is read whole, since its points and polygons may be gates and squares.
   */
  public static GeometryKind kindToRead(Source source) {
    return LayerFiles.partNames(source.file()).isEmpty() ? GeometryKind.ANY : GeometryKind.LINES;
  }

  static TaggedLayer tagged(Layer layer, String classField) {
    return new TaggedLayer(layer, layer.field(classField, FieldNames.ROAD_CLASS));
  }

  /** Appends the barriers, squares and water of another layer of the same file. */
  private static Layer withOtherPart(Layer layer, Layer packed) {
    if (!Objects.equals(packed.coordinateSystem(), layer.coordinateSystem())) {
      return layer;
    }
    Layer part = TaggedLayer.unpacked(packed);
    TaggedLayer tagged = new TaggedLayer(part, Layer.NO_FIELD);
    List<Feature> features = new ArrayList<>(layer.features());
    Map<Integer, Map<String, String>> tagsOfRow = new HashMap<>();
    int row = features.stream().mapToInt(Feature::row).max().orElse(0);
    for (Feature feature : part.features()) {
      Map<String, String> tags = tagged.mapOf(feature);
      if (!tagged.hasHighwayTag() && tags.containsKey("highway")) {
        tags = Surroundings.tagsOfWaterClass(tags.get("highway"));
      }
      Geometry shape = feature.geometry();
      if (shape != null
          && (isSurrounding(shape, OsmTags.of(tags)) || isSquare(shape, OsmTags.of(tags)))) {
        features.add(new Feature(++row, shape, List.of()));
        tagsOfRow.put(row, tags);
      }
    }
    return TaggedLayer.withTags(
        layer.withFeatures(features), feature -> tagsOfRow.getOrDefault(feature.row(), Map.of()));
  }

  private static boolean isSurrounding(Geometry shape, OsmTags tags) {
    return shape.getDimension() == 0
        ? Surroundings.includesPoint(tags)
        : Surroundings.includes(tags);
  }

  private static boolean isSquare(Geometry shape, OsmTags tags) {
    return shape.getDimension() == 2
        && (tags.has("highway") || tags.is("man_made", "pier"))
        && AccessRules.whyNoStreet(tags).isEmpty();
  }

  private static StreetLayers sorted(Layer layer, TaggedLayer tagged, Notes notes) {
    List<Feature> streets = new ArrayList<>();
    List<Feature> surroundings = new ArrayList<>();
    Map<String, Integer> noStreets = new TreeMap<>();
    int otherShapes = 0;
    for (Feature feature : layer.features()) {
      Geometry shape = feature.geometry();
      OsmTags tags = tagged.tagsOf(feature);
      Optional<String> other =
          AccessRules.whyNoStreet(tagged.hasHighwayTag() ? tags : tags.with(OsmTags.ID, ""));
      if (shape == null
          || (shape.getDimension() == 1
              ? other.isEmpty()
              : tagged.hasHighwayTag() && isSquare(shape, tags))) {
        streets.add(feature);
        continue;
      }
      if (isSurrounding(shape, tags)) {
        surroundings.add(feature);
      } else if (shape.getDimension() != 1) {
        otherShapes++;
      }
      if (shape.getDimension() == 1) {
        noStreets.merge(other.orElseThrow(), 1, Integer::sum);
      }
    }
    requireLines(layer, streets, noStreets);
    String source = layer.file().getFileName() + ": left out ";
    if (!noStreets.isEmpty()) {
      notes.info(
          source
              + Notes.count(
                  noStreets.values().stream().mapToInt(count -> count).sum(),
                  "line that is no street",
                  "lines that are no streets")
              + ": "
              + listed(noStreets)
              + ".");
    }
    if (otherShapes > 0 && !tagged.isFromOpenStreetMap()) {
      notes.warn(source + Notes.count(otherShapes, "feature") + " of another kind of shape.");
    }
    Envelope near = Shapes.envelope(layer.withFeatures(streets).bounds());
    near.expandBy(Math.max(near.getWidth(), near.getHeight()));
    surroundings.removeIf(
        feature -> !near.intersects(requireNonNull(feature.geometry()).getEnvelopeInternal()));
    return new StreetLayers(layer.withFeatures(streets), layer.withFeatures(surroundings));
  }

  private static String listed(Map<String, Integer> counts) {
    return Notes.firstFew(
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .map(each -> Notes.number(each.getValue()) + " " + each.getKey())
            .toList());
  }

  private static void requireLines(
      Layer layer, List<Feature> streets, Map<String, Integer> noStreets) {
    if (streets.stream()
        .map(Feature::geometry)
        .anyMatch(shape -> shape != null && shape.getDimension() == 1)) {
      return;
    }
    Optional<Geometry> first =
        layer.features().stream().map(Feature::geometry).filter(Objects::nonNull).findFirst();
    throw SourceFiles.badInput(
        layer.file(),
        !noStreets.isEmpty()
            ? "holds no streets, but only other lines: "
                + listed(noStreets)
                + ". Give the layer of street centre lines."
            : first.isEmpty()
                ? "holds no streets. Give a file with at least one line."
                : "holds "
                    + (first.get().getDimension() == 0 ? "points" : "polygons")
                    + ", but streets must be lines. Give the layer of street centre lines.");
  }
}
