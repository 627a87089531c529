package highground.formats.osm;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import highground.formats.osm.OsmElements.Member;
import highground.formats.osm.OsmElements.Node;
import highground.formats.osm.OsmElements.Receivers;
import highground.formats.osm.OsmElements.Relation;
import highground.formats.osm.OsmElements.Vertex;
import highground.formats.osm.OsmElements.Way;
import highground.formats.source.SourceFiles;
import highground.model.validation.BadInputException;
import highground.model.validation.Cancellation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Reads the JSON in which Overpass and the OpenStreetMap API answer, one element at a time. */
final class OverpassJson {
  private OverpassJson() {}

  static void read(Path file, Receivers receivers) {
    try (InputStream in = SourceFiles.open(file);
        JsonParser json = new ObjectMapper().createParser(in)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        if (json.nextToken() == JsonToken.START_ARRAY && name.equals("elements")) {
          while (json.nextToken() == JsonToken.START_OBJECT) {
            Cancellation.check();
            pass(json.readValueAsTree(), receivers);
          }
        } else if (name.equals("remark")) {
          OsmElements.requireCompleteAnswer(file, json.getText());
        } else {
          json.skipChildren();
        }
      }
    } catch (JsonProcessingException e) {
      throw new BadInputException(file + ": is truncated or not valid JSON. Download it again.", e);
    } catch (IOException e) {
      throw SourceFiles.unreadable(file, e);
    }
  }

  private static void pass(JsonNode element, Receivers receivers) {
    Consumer<Node> nodes = receivers.nodes();
    Consumer<Way> ways = receivers.ways();
    Consumer<Relation> relations = receivers.relations();
    String type = element.path("type").asText();
    long id = element.path("id").asLong();
    Map<String, String> tags = new HashMap<>();
    element.path("tags").forEachEntry((key, value) -> tags.put(key, value.asText()));
    Coordinate place = place(element);
    if (nodes != null && type.equals("node") && place != null) {
      nodes.accept(new Node(id, place.x, place.y, tags));
    } else if (ways != null && type.equals("way")) {
      ways.accept(new Way(id, vertices(element), tags));
    } else if (relations != null && type.equals("relation")) {
      List<Member> members =
          element
              .path("members")
              .valueStream()
              .filter(member -> member.path("type").asText().equals("way"))
              .map(
                  member ->
                      new Member(
                          member.path("ref").asLong(),
                          member.path("role").asText().equals("inner"),
                          vertices(member)))
              .toList();
      relations.accept(new Relation(id, members, tags));
    }
  }

  private static List<Vertex> vertices(JsonNode way) {
    JsonNode ids = way.path("nodes");
    JsonNode places = way.path("geometry");
    return IntStream.range(0, Math.max(ids.size(), places.size()))
        .mapToObj(i -> new Vertex(ids.path(i).asLong(Vertex.NO_ID), place(places.path(i))))
        .toList();
  }

  private static @Nullable Coordinate place(JsonNode point) {
    return point.path("lon").isNumber() && point.path("lat").isNumber()
        ? new Coordinate(point.path("lon").asDouble(), point.path("lat").asDouble())
        : null;
  }
}
