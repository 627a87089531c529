package highground.formats.osm;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Field;
import highground.formats.layer.Layer;
import highground.formats.osm.OsmElements.Node;
import highground.formats.osm.OsmElements.Receivers;
import highground.formats.osm.OsmElements.Relation;
import highground.formats.osm.OsmElements.Vertex;
import highground.formats.osm.OsmElements.Way;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads an OpenStreetMap file as one layer of ways, squares, barriers and water, with their tags as
 * fields. It does not judge the tags: {@link AccessRules} does that for files of every format.
 */
public final class OpenStreetMap {
  private final List<Way> ways = new ArrayList<>();
  private final List<Relation> multipolygons = new ArrayList<>();
  private final Map<Long, Node> barriers = new LinkedHashMap<>();
  private final Map<Long, List<Vertex>> memberWays = new HashMap<>();
  private final OsmShapes shapes = new OsmShapes();
  private final List<Feature> features = new ArrayList<>();

  private OpenStreetMap() {}

  /** True for OpenStreetMap's own formats. A file that ends in .xml or .json is looked into. */
  public static boolean recognises(Path file) {
    return OsmElements.recognises(file);
  }

  public static Layer readStreets(Path file, Notes notes) {
    OpenStreetMap map = new OpenStreetMap();
    map.readElements(file);
    map.addFeatures();
    if (map.features.isEmpty() && !map.ways.isEmpty()) {
      throw SourceFiles.badInput(
          file,
          "has ways, but not the coordinates of their nodes. Export it with the nodes. In Overpass,"
              + " end the query with \"(._;>;); out;\".");
    }
    notes.info(
        file.getFileName()
            + ": streets © OpenStreetMap contributors, under the Open Database License.");
    return new Layer(
        file,
        CoordinateSystem.LONGITUDE_LATITUDE,
        false,
        OsmTags.KEYS.stream().map(key -> new Field(key, false)).toList(),
        map.features);
  }

  /** Reads the file several times, so that only what the streets need is ever in memory. */
  private void readElements(Path file) {
    OsmElements.read(file, new Receivers(null, this::addWay, this::addRelation));
    if (!memberWays.isEmpty()) {
      OsmElements.read(
          file, new Receivers(null, way -> memberWays.replace(way.id(), way.vertices()), null));
    }
    ways.forEach(way -> shapes.want(way.vertices()));
    memberWays.values().forEach(shapes::want);
    OsmElements.read(file, new Receivers(this::addNode, null, null));
  }

  private static boolean isNeeded(OsmTags tags) {
    return tags.has("highway")
        || tags.is("route", "ferry")
        || tags.is("man_made", "pier")
        || Surroundings.includes(tags);
  }

  private void addWay(Way way) {
    if (isNeeded(OsmTags.of(way.tags()))) {
      way.tags().keySet().retainAll(OsmTags.KEYS);
      ways.add(way);
    }
  }

  private void addRelation(Relation relation) {
    if ("multipolygon".equals(relation.tags().get("type"))
        && isNeeded(OsmTags.of(relation.tags()))) {
      multipolygons.add(relation);
      relation.members().forEach(member -> memberWays.put(member.wayId(), List.of()));
    }
  }

  private void addNode(Node node) {
    shapes.offer(node);
    if (!node.tags().isEmpty() && Surroundings.includesPoint(OsmTags.of(node.tags()))) {
      barriers.put(node.id(), node);
    }
  }

  private void addFeatures() {
    for (Way way : ways) {
      add(
          way.id(),
          way.tags(),
          isArea(OsmTags.of(way.tags()))
              ? shapes.area(List.of(way.vertices()), List.of())
              : Shapes.FACTORY.buildGeometry(shapes.lines(way.vertices())));
    }
    for (Relation area : multipolygons) {
      add(area.id(), area.tags(), shapes.area(rings(area, false), rings(area, true)));
    }
    for (Node node : barriers.values()) {
      add(
          node.id(),
          node.tags(),
          Shapes.FACTORY.createPoint(new Coordinate(node.longitude(), node.latitude())));
    }
  }

  /** True if a way with these tags stands for the ground inside it, should it be a ring. */
  private static boolean isArea(OsmTags tags) {
    return AccessRules.outlinesSquare(tags)
        || (!tags.is("area", "no") && Surroundings.isWaterArea(tags));
  }

  private List<List<Vertex>> rings(Relation area, boolean holes) {
    return area.members().stream()
        .filter(member -> member.isHole() == holes)
        .map(
            member ->
                member.vertices().isEmpty()
                    ? memberWays.getOrDefault(member.wayId(), List.of())
                    : member.vertices())
        .toList();
  }

  private void add(long id, Map<String, String> tags, Geometry shape) {
    if (!shape.isEmpty()) {
      List<String> values =
          OsmTags.KEYS.stream()
              .map(key -> key.equals(OsmTags.ID) ? String.valueOf(id) : tags.getOrDefault(key, ""))
              .toList();
      features.add(new Feature(features.size() + 1, shape, values));
    }
  }
}
