package highground.building.streets;

import highground.formats.geometry.Shapes;
import highground.formats.layer.Layer;
import highground.formats.osm.Closure;
import highground.formats.osm.OsmTags;
import highground.formats.osm.TaggedLayer;
import highground.formats.source.Notes;
import highground.model.geometry.Point;
import highground.model.network.Restriction.Cause;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/**
 * Opens the closed streets and barriers that the user names. A name is "all", a group such as
 * "gates", a street's name, the OpenStreetMap id of a way or a node, or a place written as x:y.
 */
public final class Openings {
  public static final String ALL = "all";

  private static final Map<String, Cause> GROUPS =
      Map.of(
          "private",
          Cause.PRIVATE,
          "forbidden",
          Cause.FORBIDDEN,
          "motorways",
          Cause.MOTORWAY,
          "gates",
          Cause.GATE,
          "barriers",
          Cause.BARRIER);
  private static final Pattern PLACE = Pattern.compile("(-?\\d+(?:\\.\\d+)?):(-?\\d+(?:\\.\\d+)?)");
  private static final Pattern ID =
      Pattern.compile("(?:(?:way|node|relation|w|n|r)[/ ]?)?(-?\\d+)");
  private static final double PLACE_REACH_METRES = 10;
  private static final double ON_SHAPE_METRES = 0.3;

  private final StreetGraph graph;
  private final List<Layer> layers;
  private final TaggedLayer tagged;
  private final List<Integer> closed;

  /** The layers have the fields of {@code tagged}, and are in the study's coordinates. */
  Openings(StreetGraph graph, List<Layer> layers, TaggedLayer tagged) {
    this.graph = graph;
    this.layers = layers;
    this.tagged = tagged;
    closed =
        IntStream.range(0, graph.streetCount())
            .filter(street -> graph.street(street).closure().barsAnyone())
            .boxed()
            .toList();
  }

  /** The name that opens the closed piece of street at this place. */
  static String nameOf(Point place) {
    return String.format(Locale.ROOT, "%.2f:%.2f", place.x(), place.y());
  }

  void open(List<String> names, String source, Notes notes) {
    Set<Integer> opened = new TreeSet<>();
    List<String> unknown = new ArrayList<>();
    for (String name : names) {
      String plain = name.toLowerCase(Locale.ROOT);
      List<Integer> found = find(plain);
      opened.addAll(found);
      if (found.isEmpty() && !plain.equals(ALL) && !GROUPS.containsKey(plain)) {
        unknown.add(name);
      }
    }
    opened.forEach(street -> graph.setClosure(street, Closure.NONE));
    if (!opened.isEmpty()) {
      notes.info(
          source
              + ": opened "
              + Notes.count(
                  opened.size(), "closed street or barrier", "closed streets and barriers")
              + " to everyone, as asked (--open).",
          opened.stream().map(street -> middleOf(graph.street(street))).toList());
    }
    if (!unknown.isEmpty()) {
      notes.warn(
          source
              + ": nothing that is closed is called "
              + Notes.firstFew(unknown)
              + ". Give a street's name, an OpenStreetMap id, or one of all, private, forbidden,"
              + " motorways, gates and barriers (--open).");
    }
  }

  private List<Integer> find(String name) {
    Matcher place = PLACE.matcher(name);
    if (place.matches()) {
      return nearest(
          new Point(Double.parseDouble(place.group(1)), Double.parseDouble(place.group(2))),
          PLACE_REACH_METRES);
    }
    Matcher id = ID.matcher(name);
    Stream<Integer> byId =
        !id.matches()
            ? Stream.empty()
            : layers.stream()
                .flatMap(layer -> layer.features().stream())
                .filter(feature -> tagged.tagsOf(feature).is(OsmTags.ID, id.group(1)))
                .flatMap(feature -> Stream.ofNullable(feature.geometry()))
                .flatMap(shape -> on(shape).stream());
    return Stream.concat(
            byId,
            closed.stream()
                .filter(
                    number -> {
                      Street street = graph.street(number);
                      return name.equals(ALL)
                          || street.closure().cause() == GROUPS.get(name)
                          || OsmTags.entries(street.name()).contains(name);
                    }))
        .toList();
  }

  private List<Integer> on(Geometry shape) {
    return shape.getDimension() == 0
        ? nearest(Shapes.point(shape.getCoordinate()), 1)
        : closed.stream()
            .filter(
                street ->
                    shape.isWithinDistance(
                        Shapes.geometry(middleOf(graph.street(street))), ON_SHAPE_METRES))
            .toList();
  }

  /** The nearest closed piece. A gate at a junction has several, which are equally near. */
  private List<Integer> nearest(Point place, double reachMetres) {
    ToDoubleFunction<Integer> metres = street -> graph.street(street).shape().distanceMetres(place);
    double limit =
        Math.min(reachMetres, closed.stream().mapToDouble(metres).min().orElse(0) + 0.01);
    return closed.stream().filter(street -> metres.applyAsDouble(street) <= limit).toList();
  }

  static Point middleOf(Street street) {
    return street.shape().pointAt(street.shape().lengthMetres() / 2);
  }
}
