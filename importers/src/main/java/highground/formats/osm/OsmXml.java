package highground.formats.osm;

import highground.formats.osm.OsmElements.Member;
import highground.formats.osm.OsmElements.Node;
import highground.formats.osm.OsmElements.Receivers;
import highground.formats.osm.OsmElements.Relation;
import highground.formats.osm.OsmElements.Vertex;
import highground.formats.osm.OsmElements.Way;
import highground.formats.source.XmlFile;
import highground.model.validation.Cancellation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;

/** Reads OpenStreetMap XML, also with the coordinates that Overpass puts into ways. */
final class OsmXml {
  /** What stands between the start and the end of a node, way or relation. */
  private record Content(Map<String, String> tags, List<Vertex> vertices, List<Member> members) {}

  private OsmXml() {}

  static void read(Path file, Receivers receivers) {
    Consumer<Node> nodes = receivers.nodes();
    Consumer<Way> ways = receivers.ways();
    Consumer<Relation> relations = receivers.relations();
    try (XmlFile xml = XmlFile.open(file, "OpenStreetMap data", "osm")) {
      while (xml.next()) {
        // An editor keeps deleted elements in the file until the changes are uploaded.
        if (!xml.atStart()
            || "delete".equals(xml.optional("action"))
            || "false".equals(xml.optional("visible"))) {
          continue;
        }
        if (nodes != null && xml.name().equals("node")) {
          nodes.accept(
              new Node(
                  (long) xml.number("id"),
                  xml.number("lon"),
                  xml.number("lat"),
                  content(xml).tags()));
        } else if (ways != null && xml.name().equals("way")) {
          long id = (long) xml.number("id", 0);
          Content content = content(xml);
          ways.accept(new Way(id, content.vertices(), content.tags()));
        } else if (relations != null && xml.name().equals("relation")) {
          long id = (long) xml.number("id", 0);
          Content content = content(xml);
          relations.accept(new Relation(id, content.members(), content.tags()));
        } else if (xml.name().equals("remark")) {
          OsmElements.requireCompleteAnswer(file, xml.content());
        }
      }
    }
  }

  private static Content content(XmlFile xml) {
    Cancellation.check();
    String element = xml.name();
    Content content = new Content(new HashMap<>(), new ArrayList<>(), new ArrayList<>());
    while (xml.next() && !xml.name().equals(element)) {
      if (xml.atStart() && xml.name().equals("tag")) {
        content.tags().put(xml.required("k"), xml.required("v"));
      } else if (xml.atStart() && xml.name().equals("nd")) {
        content
            .vertices()
            .add(
                new Vertex(
                    (long) xml.number("ref", (double) Vertex.NO_ID),
                    xml.optional("lat") == null
                        ? null
                        : new Coordinate(xml.number("lon"), xml.number("lat"))));
      } else if (xml.atStart()
          && xml.name().equals("member")
          && "way".equals(xml.optional("type"))) {
        content
            .members()
            .add(
                new Member(
                    (long) xml.number("ref"),
                    "inner".equals(xml.optional("role")),
                    content(xml).vertices()));
      }
    }
    return content;
  }
}
