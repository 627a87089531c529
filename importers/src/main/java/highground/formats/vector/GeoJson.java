package highground.formats.vector;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import highground.formats.coordinates.CoordinateSystem;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Field;
import highground.formats.layer.Layer;
import highground.formats.source.Encodings;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.formats.source.UnreadFormats;
import highground.model.geometry.Bounds;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/**
 * Reads a GeoJSON feature collection. If the geometries are mixed, it keeps only the wanted kind.
 */
final class GeoJson {
  private GeoJson() {}

  static Layer read(
      Path file, LayerFiles.GeometryKind wanted, @Nullable Charset encoding, Notes notes) {
    JsonNode root;
    try {
      root =
          new ObjectMapper()
              .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .readTree(Encodings.read(file, encoding, notes));
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          file
              + (e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr())
              + ": is truncated or not valid JSON. Copy or export the file again.",
          e);
    }
    if (root.path("type").asText().equals("Topology")) {
      throw UnreadFormats.refusalAs(file, "topojson");
    }
    if (root.path("geometryType").asText().startsWith("esri")
        || (root.at("/features/0").has("attributes")
            && !root.at("/features/0/geometry").has("type"))) {
      throw UnreadFormats.refusalAs(file, "esrijson");
    }
    if (!root.has("geometry") && !root.path("features").isArray()) {
      throw SourceFiles.badInput(
          file,
          "is JSON, but not GeoJSON: it has no list of features. Export the layer as GeoJSON.");
    }
    List<JsonNode> items =
        root.has("geometry") ? List.of(root) : root.path("features").valueStream().toList();
    Map<String, Boolean> numeric = new LinkedHashMap<>();
    items.forEach(
        item ->
            item.path("properties")
                .forEachEntry(
                    (name, value) ->
                        numeric.merge(
                            name,
                            !value.isTextual() && !value.isContainerNode(),
                            Boolean::logicalAnd)));
    List<Feature> features = new ArrayList<>();
    for (JsonNode item : items) {
      List<String> values =
          numeric.keySet().stream()
              .map(name -> item.path("properties").path(name))
              .map(GeoJson::text)
              .toList();
      try {
        features.add(
            new Feature(
                features.size() + 1, Shapes.requireValid(geometry(item.path("geometry"))), values));
      } catch (IOException | IllegalArgumentException e) {
        throw new BadInputException(
            file
                + ", record "
                + (features.size() + 1)
                + ": its shape cannot be read ("
                + e.getMessage()
                + "). Export the layer again.",
            e);
      }
    }
    List<Field> fields =
        numeric.entrySet().stream()
            .map(field -> new Field(field.getKey(), field.getValue()))
            .toList();
    Layer layer =
        new Layer(file, null, false, fields, ShapeParts.keepWanted(file, features, wanted, notes));
    return new Layer(
        file, system(file, root.path("crs"), layer.bounds()), false, fields, layer.features());
  }

  /** Files from before the standard of 2016 may name a system of their own. */
  private static @Nullable CoordinateSystem system(Path file, JsonNode crs, Bounds bounds) {
    String name =
        crs.isTextual()
            ? crs.asText()
            : crs.at("/properties/name").asText(crs.at("/properties/code").asText(""));
    if (!name.isEmpty()) {
      return CoordinateSystem.declaredIn(file, name).orElse(null);
    }
    // Some programs write metres without saying so. Such a file is treated as naming no system.
    boolean inMetres =
        Math.max(Math.max(-bounds.west(), bounds.east()), Math.max(-bounds.south(), bounds.north()))
            > 360;
    return inMetres ? null : CoordinateSystem.ASSUMED_DEGREES;
  }

  /** A property as text. The entries of a list are joined by semicolons. An object stays JSON. */
  private static String text(JsonNode value) {
    if (value.isObject()) {
      return value.toString();
    }
    return value.isArray()
        ? value.valueStream().map(GeoJson::text).collect(Collectors.joining(";"))
        : Feature.asText(value.isNumber() ? value.numberValue() : value.asText(""));
  }

  private static @Nullable Geometry geometry(JsonNode json) {
    JsonNode coordinates = json.path("coordinates");
    String type = json.path("type").asText();
    if (json.isNull() || json.isMissingNode() || (coordinates.isArray() && coordinates.isEmpty())) {
      return null;
    }
    if (type.equals("GeometryCollection")) {
      return Shapes.FACTORY.buildGeometry(
          json.path("geometries")
              .valueStream()
              .flatMap(part -> Stream.ofNullable(geometry(part)))
              .toList());
    }
    return type.startsWith("Multi")
        ? Shapes.FACTORY.buildGeometry(
            coordinates
                .valueStream()
                .map(part -> single(type.substring("Multi".length()), part))
                .toList())
        : single(type, coordinates);
  }

  private static Geometry single(String type, JsonNode coordinates) {
    return switch (type) {
      case "Point" -> Shapes.FACTORY.createPoint(position(coordinates));
      case "LineString" -> Shapes.FACTORY.createLineString(positions(coordinates));
      case "Polygon" ->
          Shapes.FACTORY.createPolygon(
              Shapes.FACTORY.createLinearRing(positions(coordinates.path(0))),
              coordinates
                  .valueStream()
                  .skip(1)
                  .map(hole -> Shapes.FACTORY.createLinearRing(positions(hole)))
                  .toArray(LinearRing[]::new));
      default ->
          throw new IllegalArgumentException(
              "the type \"" + type + "\" is no point, line or polygon");
    };
  }

  private static Coordinate[] positions(JsonNode list) {
    return list.valueStream().map(GeoJson::position).toArray(Coordinate[]::new);
  }

  private static Coordinate position(JsonNode pair) {
    if (!pair.path(0).isNumber() || !pair.path(1).isNumber()) {
      throw new IllegalArgumentException("a position is not two numbers");
    }
    return new Coordinate(pair.path(0).asDouble(), pair.path(1).asDouble());
  }
}
