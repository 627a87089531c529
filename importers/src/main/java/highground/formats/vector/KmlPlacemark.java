package highground.formats.vector;

import highground.formats.geometry.Shapes;
import highground.formats.source.XmlFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * One placemark of a KML file.
 *
 * @param folders the names of the folders around it, the outermost first
 */
record KmlPlacemark(
    int number, List<String> folders, @Nullable Geometry shape, Map<String, String> attributes) {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern COMMA = Pattern.compile("\\s*,\\s*");

  /** Reads from the start of a placemark to its end. */
  static KmlPlacemark read(XmlFile xml, int number, List<String> folders) {
    Map<String, String> data = new LinkedHashMap<>();
    List<Geometry> shapes = new ArrayList<>();
    String name = "";
    String description = "";
    while (xml.nextWithin("Placemark")) {
      switch (xml.name()) {
        case "name" -> name = name.isEmpty() ? KmlDescription.plain(xml.markup()) : name;
        case "description" -> description = xml.markup();
        case "SimpleData" -> data.put(xml.required("name"), xml.markup());
        case "Data" -> readData(xml, data);
        case "Point" ->
            positions(xml, "Point").forEach(p -> shapes.add(Shapes.FACTORY.createPoint(p)));
        case "LineString", "LinearRing", "Track" ->
            shapes.add(ShapeParts.line(positions(xml, xml.name())));
        case "Polygon" -> shapes.add(polygon(xml));
        default -> {}
      }
    }
    Map<String, String> described = KmlDescription.attributes(description);
    Map<String, String> attributes = new LinkedHashMap<>(data);
    addUnlessPresent(attributes, described);
    // A field of this name is the better one: ArcGIS fills the placemark's name with any field.
    addUnlessPresent(attributes, Map.of("name", name));
    if (described.isEmpty() && !description.isEmpty()) {
      addUnlessPresent(attributes, Map.of("description", KmlDescription.plain(description)));
    }
    shapes.removeIf(Geometry::isEmpty);
    try {
      return new KmlPlacemark(
          number, folders, Shapes.requireValid(Shapes.FACTORY.buildGeometry(shapes)), attributes);
    } catch (IOException e) {
      throw xml.badInput(e.getMessage() + ". Correct it, or export the file again.");
    }
  }

  private static void addUnlessPresent(Map<String, String> attributes, Map<String, String> more) {
    more.forEach(
        (name, value) ->
            attributes.merge(
                attributes.keySet().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .orElse(name),
                value,
                (old, added) -> old.isEmpty() ? added : old));
  }

  private static void readData(XmlFile xml, Map<String, String> data) {
    String name = xml.required("name");
    while (xml.nextWithin("Data")) {
      if (xml.name().equals("value")) {
        data.put(name, xml.markup());
      }
    }
  }

  private static Geometry polygon(XmlFile xml) {
    List<List<Coordinate>> rings = new ArrayList<>();
    boolean isOutline = true;
    while (xml.nextWithin("Polygon")) {
      if (xml.name().endsWith("BoundaryIs")) {
        isOutline = xml.name().startsWith("outer");
      } else if (xml.name().equals("LinearRing")) {
        rings.add(isOutline ? 0 : rings.size(), positions(xml, "LinearRing"));
      }
    }
    rings.removeIf(List::isEmpty);
    return ShapeParts.polygon(rings);
  }

  private static List<Coordinate> positions(XmlFile xml, String element) {
    List<Coordinate> positions = new ArrayList<>();
    while (xml.nextWithin(element)) {
      if (xml.name().equals("coordinates")) {
        SPACES
            .splitAsStream(COMMA.matcher(xml.content()).replaceAll(","))
            .filter(tuple -> !tuple.isEmpty())
            .forEach(tuple -> positions.add(position(xml, tuple, COMMA)));
      } else if (xml.name().equals("coord")) {
        positions.add(position(xml, xml.content(), SPACES));
      }
    }
    return positions;
  }

  private static Coordinate position(XmlFile xml, String tuple, Pattern separator) {
    try {
      double[] numbers = separator.splitAsStream(tuple).mapToDouble(Double::parseDouble).toArray();
      if ((numbers.length == 2 || numbers.length == 3)
          && Double.isFinite(numbers[0] + numbers[1])) {
        return new Coordinate(numbers[0], numbers[1]);
      }
    } catch (NumberFormatException e) {
      // The error below covers this case too.
    }
    throw xml.badInput(
        "\""
            + tuple.substring(0, Math.min(60, tuple.length()))
            + "\" is no position. Write longitude,latitude with decimal points.");
  }
}
