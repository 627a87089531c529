package highground.formats.osm;

import highground.model.network.Restriction.Cause;
import highground.model.network.StreetKind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The one place that turns OpenStreetMap's tags into what is a street, and who may use it. The most
 * specific tag decides: foot before access for walkers, and motorcar before motor_vehicle, vehicle
 * and access for cars.
 */
public final class AccessRules {
  /** A line that has no highway tag, but one of these, is no street. */
  static final List<String> KEYS_OF_OTHER_THINGS =
      List.of(
          "waterway",
          "railway",
          "barrier",
          "route",
          "natural",
          "power",
          "aerialway",
          "aeroway",
          "man_made",
          "boundary",
          "building",
          "landuse",
          "leisure");

  private static final Set<String> NO_STREET =
      words(
          "construction proposed planned abandoned razed demolished dismantled removed disused"
              + " raceway bus_guideway elevator rest_area services via_ferrata ferry river stream"
              + " canal drain ditch rail railway light_rail subway tram monorail narrow_gauge"
              + " funicular");
  private static final Set<String> NOT_FOR_CARS =
      words(
          "footway path pedestrian steps cycleway bridleway corridor platform pier breakwater"
              + " groyne");
  private static final Set<String> PIERS = words("pier breakwater groyne jetty");
  private static final Set<String> MOTORWAYS = words("motorway motorway_link");
  private static final Set<String> MAIN_ROADS = words("motorway trunk primary secondary tertiary");
  private static final Set<String> NOT_UNDERGROUND =
      words("no building_passage passage covered culvert");

  private static final List<String> WALKER_KEYS = List.of("foot", "access");
  private static final List<String> CAR_KEYS =
      List.of("motorcar", "motor_vehicle", "vehicle", "access");
  private static final Set<String> INVITED = words("yes designated permissive official");
  private static final Set<String> TOLERATED =
      words("yes designated permissive official destination customers");
  private static final Set<String> PRIVATE = words("private permit residents employees");
  private static final Set<String> FOR_OTHERS =
      words("military restricted emergency agricultural forestry delivery service bus psv taxi");

  private static final Set<String> WALLS =
      words("wall fence hedge retaining_wall city_wall wire_fence ditch yes");
  private static final Set<String> STOPS_CARS =
      words(
          "bollard block chain rope bar log planter debris jersey_barrier guard_rail barrier_board"
              + " tank_trap bus_trap sump_buster cycle_barrier motorcycle_barrier");
  private static final Set<String> GATES_FOR_WALKERS =
      words("stile horse_stile kissing_gate wicket_gate turnstile full-height_turnstile");

  private AccessRules() {}

  private static Set<String> words(String spaced) {
    return Set.of(spaced.split(" "));
  }

  /** What a line is instead of a street, such as waterway=stream. Empty for a street. */
  public static Optional<String> whyNoStreet(OsmTags tags) {
    if (tags.is("route", "ferry")) {
      return Optional.of("route=ferry");
    }
    if (tags.has("highway")) {
      return tags.values("highway").stream().filter(NO_STREET::contains).findFirst();
    }
    if (tags.is("man_made", "pier")) {
      return Optional.empty();
    }
    // A line without an id and without tags has been drawn by hand, to add a street.
    return KEYS_OF_OTHER_THINGS.stream()
        .filter(tags::has)
        .findFirst()
        .map(key -> key + "=" + tags.values(key).get(0))
        .or(() -> tags.has(OsmTags.ID) ? Optional.of("without a highway tag") : Optional.empty());
  }

  /** True if a closed way with these tags stands for the paved ground within it. */
  public static boolean outlinesSquare(OsmTags tags) {
    return !tags.is("area", "no")
        && (tags.is("area", "yes")
            || tags.is("highway", "platform")
            || tags.is("place", "square")
            || tags.is("amenity", "parking")
            || (tags.is("man_made", "pier") && !tags.has("highway")));
  }

  /**
   * True if a polygon with these tags is a street round a park or the like. GDAL fills such a ring.
   */
  public static boolean runsRoundOtherGround(OsmTags tags) {
    return !outlinesSquare(tags)
        && !tags.is("highway", "pedestrian")
        && Stream.of("landuse", "leisure", "natural", "boundary").anyMatch(tags::has);
  }

  public static StreetKind kindOf(OsmTags tags) {
    List<String> levels = tags.values("level");
    boolean isBelowGround =
        tags.is("location", "underground")
            || (!levels.isEmpty() && levels.stream().allMatch(level -> level.matches("-[1-9].*")));
    if ((tags.has("tunnel") && !NOT_UNDERGROUND.containsAll(tags.values("tunnel")))
        || isBelowGround) {
      return StreetKind.TUNNEL;
    }
    if (tags.has("bridge") && !tags.has("tunnel")) {
      return StreetKind.BRIDGE;
    }
    return tags.is("highway", MOTORWAYS)
        ? StreetKind.MOTORWAY
        : tags.is("man_made", PIERS) || tags.is("highway", PIERS)
            ? StreetKind.PIER
            : StreetKind.ORDINARY;
  }

  /** True for what passes over or under other things, so that it does not meet what it crosses. */
  public static boolean isOffGround(OsmTags tags) {
    return tags.has("bridge")
        || tags.has("tunnel")
        || tags.is("location", "underground")
        || Stream.of("layer", "level")
            .flatMap(key -> tags.values(key).stream())
            .anyMatch(level -> level.matches("[-+]?[1-9]\\d?|-?\\d+\\.\\d*[1-9]"));
  }

  /** True if the street is built for cars. A tag may still close it to them. */
  public static boolean hasLanes(OsmTags tags) {
    boolean isFootway =
        tags.is("highway", NOT_FOR_CARS) || (!tags.has("highway") && tags.is("man_made", PIERS));
    return !isFootway
        || (!tags.is("highway", "steps")
            && tags.is(decidingKey(tags, CAR_KEYS.subList(0, 2)), INVITED));
  }

  public static boolean impliesOneWay(OsmTags tags) {
    return tags.is("highway", "motorway") || tags.is("junction", "roundabout");
  }

  /** True for a street that no wall really blocks: a main road, or steps that climb the wall. */
  public static boolean passesWalls(OsmTags tags) {
    return tags.is("highway", "steps")
        || tags.values("highway").stream()
            .anyMatch(each -> MAIN_ROADS.contains(each.replace("_link", "")));
  }

  /** Whom a street is closed to. */
  public static Closure closureOfStreet(OsmTags tags) {

    boolean isMotorRoad = tags.is("highway", MOTORWAYS) || tags.is("motorroad", "yes");
    OsmTags implied =
        tags.is("highway", "busway") && tags.values("access").isEmpty()
            ? tags.with("access", "no")
            : tags;
    Cause walkers = causeOf(implied, WALKER_KEYS);
    if (walkers == Cause.NONE
        && isMotorRoad
        && !tags.is("foot", TOLERATED)
        && !tags.is("sidewalk", "both", "left", "right", "yes")) {
      walkers = Cause.MOTORWAY;
    }
    return closure(walkers, hasLanes(tags) ? causeOf(implied, CAR_KEYS) : Cause.NONE);
  }

  /** True for a wall, a fence and the like. */
  public static boolean isWall(OsmTags tags) {
    return tags.is("barrier", WALLS);
  }

  /**
   * Whom a barrier that is drawn as a line keeps out. The access tags on a wall describe the ground
   * within it, and not the wall.
   */
  public static Closure closureOfBarrierLine(OsmTags tags) {
    return isWall(tags)
        ? new Closure(Cause.BARRIER, true, true)
        : tags.is("barrier", "kerb") ? Closure.NONE : closureOfBarrier(tags);
  }

  /** Whom a gate, a bollard or another barrier on a street keeps out. */
  public static Closure closureOfBarrier(OsmTags tags) {
    boolean isWall = isWall(tags);
    boolean stopsCars = tags.is("barrier", STOPS_CARS);
    // The warning may come at any hour, so a gate that is shut at some hours counts as shut.
    boolean isLocked =
        tags.has("locked")
            || startsWith(tags, "locked:conditional", "yes")
            || startsWith(tags, "access:conditional", "no|private");
    // Walkers step round a bollard, even if it is private or locked.
    boolean barsWalkers =
        stopsCars
            ? causeOf(tags, List.of("foot")) != Cause.NONE
            : causeOf(tags, WALKER_KEYS) != Cause.NONE
                || startsWith(tags, "foot:conditional", "no|private")
                || (isLocked && !tags.is("foot", INVITED))
                || (isWall && !tags.is(decidingKey(tags, WALKER_KEYS), TOLERATED));
    boolean barsCars =
        causeOf(tags, CAR_KEYS) != Cause.NONE
            || isLocked
            || ((isWall || stopsCars || tags.is("barrier", GATES_FOR_WALKERS))
                && !tags.is(decidingKey(tags, CAR_KEYS.subList(0, 3)), INVITED));
    Cause cause = isWall || stopsCars ? Cause.BARRIER : Cause.GATE;
    return closure(barsWalkers ? cause : Cause.NONE, barsCars ? cause : Cause.NONE);
  }

  private static boolean startsWith(OsmTags tags, String key, String pattern) {
    return tags.values(key).stream().anyMatch(value -> value.matches("(" + pattern + ")\\s*@.*"));
  }

  private static Closure closure(Cause walkers, Cause cars) {
    return new Closure(
        walkers != Cause.NONE ? walkers : cars, walkers != Cause.NONE, cars != Cause.NONE);
  }

  /** The first of these keys that has a value, or else the last. */
  private static String decidingKey(OsmTags tags, List<String> keys) {
    return keys.stream()
        .filter(key -> !tags.values(key).isEmpty())
        .findFirst()
        .orElse(keys.get(keys.size() - 1));
  }

  /** In a list, one closed part closes the whole street. */
  private static Cause causeOf(OsmTags tags, List<String> keys) {
    String key = decidingKey(tags, keys);
    return tags.is(key, PRIVATE)
        ? Cause.PRIVATE
        : tags.is(key, "no", "false") || (tags.is(key, FOR_OTHERS) && !tags.is(key, TOLERATED))
            ? Cause.FORBIDDEN
            : Cause.NONE;
  }
}
