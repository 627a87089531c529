package highground.formats.osm;

import java.util.Map;
import java.util.Set;

/** Recognises the water and the barriers among OpenStreetMap's features. */
public final class Surroundings {
  private static final Set<String> WATERWAYS = Set.of("river", "canal", "stream", "tidal_channel");

  private Surroundings() {}

  /** True for a line or an area that can stand in a walker's or a car's way. */
  public static boolean includes(OsmTags tags) {
    return tags.has("barrier") || tags.has("waterway") || isCoastline(tags) || isWaterArea(tags);
  }

  /** True for a gate, a bollard, a door and the like. */
  public static boolean includesPoint(OsmTags tags) {
    return tags.has("barrier") || tags.has("entrance");
  }

  public static boolean isCoastline(OsmTags tags) {
    return tags.is("natural", "coastline");
  }

  static boolean isWaterArea(OsmTags tags) {
    return tags.is("natural", "water")
        || tags.is("waterway", "riverbank", "dock")
        || tags.is("landuse", "reservoir");
  }

  /** True for a river, a lake and the like, unless it runs in a culvert or on an aqueduct. */
  public static boolean isOpenWater(OsmTags tags) {
    return (tags.is("waterway", WATERWAYS) || isWaterArea(tags))
        && !tags.has("tunnel")
        && !tags.has("bridge")
        && !tags.is("location", "underground");
  }

  /** The tags that a class of Geofabrik's layers of water stands for. */
  public static Map<String, String> tagsOfWaterClass(String waterClass) {
    return WATERWAYS.contains(waterClass)
        ? Map.of("waterway", waterClass)
        : waterClass.matches("water|reservoir|riverbank|dock")
            ? Map.of("natural", "water")
            : Map.of();
  }
}
