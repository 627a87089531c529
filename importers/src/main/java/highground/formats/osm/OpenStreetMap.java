package highground.formats.osm;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Field;
import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/**
 * Reads the streets and paths of an OpenStreetMap extract as a layer, with their tags as fields.
 */
public final class OpenStreetMap {
  private static final List<String> TAGS =
      List.of("name", "highway", "width", "lanes", "maxspeed", "oneway", "bridge", "tunnel");
  private static final Set<String> EXCLUDED_HIGHWAY_VALUES =
      Set.of(
          "construction",
          "proposed",
          "planned",
          "abandoned",
          "razed",
          "raceway",
          "bus_guideway",
          "elevator",
          "rest_area",
          "services",
          "no");

  /** A street's node ids, and its value for each of {@link #TAGS}. */
  private record Way(List<Long> nodes, List<String> values) {}

  private final List<Way> ways = new ArrayList<>();

  /**
   * The coordinates of the streets' nodes only. The file is read twice: first the ways, then their
   * nodes.
   */
  private final Map<Long, Coordinate> nodeCoordinates = new HashMap<>();

  private final Set<Long> streetNodeIds = new HashSet<>();
  private int inaccessibleWayCount;

  private OpenStreetMap() {}

  public static Layer readStreets(Path file, Notes notes) {
    OpenStreetMap map = new OpenStreetMap();
    OsmElements.read(file, (id, longitude, latitude) -> {}, map::addWay);
    OsmElements.read(file, map::addNode, (nodes, tags) -> {});
    notes.info(
        file.getFileName()
            + ": streets © OpenStreetMap contributors, under the Open Database License."
            + (map.inaccessibleWayCount > 0
                ? " Left out "
                    + Notes.count(map.inaccessibleWayCount, "way")
                    + " that nobody may use."
                : ""));
    List<Feature> features = new ArrayList<>();
    for (Way way : map.ways) {
      List<LineString> lines = map.lines(way);
      if (!lines.isEmpty()) {
        features.add(
            new Feature(features.size() + 1, Shapes.FACTORY.buildGeometry(lines), way.values()));
      }
    }
    return new Layer(
        file,
        CoordinateSystem.LONGITUDE_LATITUDE,
        false,
        TAGS.stream().map(tag -> new Field(tag, false)).toList(),
        features);
  }

  private void addWay(List<Long> nodes, Map<String, String> tags) {
    String kind = tags.getOrDefault("highway", "no");
    if (EXCLUDED_HIGHWAY_VALUES.contains(kind) || "yes".equals(tags.get("area"))) {
      return;
    }
    if ("no".equals(tags.get("access"))
        && !tags.getOrDefault("foot", "").matches("yes|designated|permissive")) {
      inaccessibleWayCount++;
      return;
    }
    if (kind.equals("motorway") || "roundabout".equals(tags.get("junction"))) {
      tags.putIfAbsent("oneway", "yes");
    }
    // A way on another level is marked as a tunnel, so that it meets other ways only at shared
    // nodes.
    if (tags.getOrDefault("bridge", "no").equals("no")
        && (!tags.getOrDefault("layer", "0").equals("0")
            || !tags.getOrDefault("level", "0").equals("0"))) {
      tags.putIfAbsent("tunnel", "other level");
    }
    ways.add(new Way(nodes, TAGS.stream().map(tag -> tags.getOrDefault(tag, "")).toList()));
    streetNodeIds.addAll(nodes);
  }

  private void addNode(long id, double longitude, double latitude) {
    if (streetNodeIds.contains(id)) {
      nodeCoordinates.put(id, new Coordinate(longitude, latitude));
    }
  }

  /**
   * The lines of a way. An extract lacks the nodes beyond its edge. The way is split at a missing
   * node, so that no false short cut appears.
   */
  private List<LineString> lines(Way way) {
    List<LineString> lines = new ArrayList<>();
    List<Coordinate> run = new ArrayList<>();
    for (int i = 0; i <= way.nodes().size(); i++) {
      Coordinate place = i < way.nodes().size() ? nodeCoordinates.get(way.nodes().get(i)) : null;
      if (place != null) {
        run.add(place);
      } else {
        if (run.size() > 1) {
          lines.add(Shapes.FACTORY.createLineString(run.toArray(Coordinate[]::new)));
        }
        run.clear();
      }
    }
    return lines;
  }
}
