package highground.project.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.geometry.Ring;
import highground.model.scenario.Edit;
import highground.model.scenario.StreetLine;
import highground.model.shelter.Door;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An edit as it is saved. Places are [x, y] in the study's system. */
public final class EditJson {
  private EditJson() {}

  static ObjectNode of(Edit edit) {
    ObjectNode json = Json.MAPPER.createObjectNode();
    if (edit instanceof Edit.Close closure) {
      put(put(json.put("kind", "close"), closure.street()), "place", closure.place())
          .put("fromSeconds", closure.fromSeconds())
          .put("untilSeconds", orNull(closure.untilSeconds()))
          .put("announced", closure.announced());
    } else if (edit instanceof Edit.Widen widen) {
      put(json.put("kind", "widen"), widen.street()).put("widthMetres", widen.widthMetres());
    } else if (edit instanceof Edit.Events events) {
      ArrayNode steps = put(json.put("kind", "events"), events.street()).putArray("steps");
      events
          .steps()
          .forEach(
              step ->
                  steps
                      .addObject()
                      .put("seconds", step.seconds())
                      .put("flooded", step.flooded())
                      .put("speedShare", step.speedShare())
                      .put("flowShare", step.flowShare()));
    } else if (edit instanceof Edit.Footpath path) {
      put(json.put("kind", "footpath"), "line", path.line().points())
          .put("widthMetres", path.widthMetres())
          .put("bridge", path.bridge())
          .put("raised", path.raised());
    } else if (edit instanceof Edit.NewShelter shelter) {
      put(json.put("kind", "new-shelter").put("name", shelter.name()), "place", shelter.place())
          .put("capacity", orNull(shelter.capacity()));
      put(json, shelter.door());
    } else if (edit instanceof Edit.ChangeShelter shelter) {
      put(
              put(
                  json.put("kind", "change-shelter").put("name", shelter.name()),
                  "before",
                  shelter.before()),
              "place",
              shelter.place())
          .put("capacity", orNull(shelter.capacity()));
      put(json, shelter.door());
    } else if (edit instanceof Edit.SafeArea area) {
      put(
          json.put("kind", "safe-area").put("name", area.name()),
          "corners",
          area.outline().corners());
    } else if (edit instanceof Edit.People people) {
      put(json.put("kind", "people"), "place", people.place()).put("count", people.count());
    } else if (edit instanceof Edit.Outflow outflow) {
      json.put("kind", "outflow").set("departures", Records.tree(outflow.departures()));
    } else {
      Edit.Stage stage = (Edit.Stage) edit;
      put(json.put("kind", "stage"), "corners", stage.zone().corners())
          .put("seconds", stage.seconds())
          .put("plusUsualDelay", stage.plusUsualDelay());
    }
    return json;
  }

  static Edit edit(JsonNode json) {
    return switch (Json.choice(
        json,
        "kind",
        List.of(
            "close",
            "widen",
            "events",
            "footpath",
            "new-shelter",
            "change-shelter",
            "safe-area",
            "people",
            "outflow",
            "stage"),
        kind -> kind)) {
      case "close" ->
          new Edit.Close(
              street(json),
              point(json, "place"),
              Json.whole(json, "fromSeconds"),
              orMost(json, "untilSeconds"),
              Json.flag(json, "announced"));
      case "widen" -> new Edit.Widen(street(json), Json.number(json, "widthMetres"));
      case "events" ->
          new Edit.Events(
              street(json),
              Json.list(json, "steps").stream()
                  .map(
                      step ->
                          new Edit.Step(
                              Json.whole(step, "seconds"),
                              Json.flag(step, "flooded"),
                              Json.number(step, "speedShare"),
                              Json.number(step, "flowShare")))
                  .toList());
      case "footpath" ->
          new Edit.Footpath(
              Polyline.through(points(json, "line")),
              Json.number(json, "widthMetres"),
              Json.flag(json, "bridge"),
              Json.flag(json, "raised"));
      case "new-shelter" ->
          new Edit.NewShelter(
              Json.string(json, "name"),
              point(json, "place"),
              orMost(json, "capacity"),
              door(json));
      case "change-shelter" ->
          new Edit.ChangeShelter(
              Json.string(json, "name"),
              point(json, "before"),
              point(json, "place"),
              orMost(json, "capacity"),
              door(json));
      case "safe-area" ->
          new Edit.SafeArea(Json.string(json, "name"), Ring.through(points(json, "corners")));
      case "people" -> new Edit.People(point(json, "place"), Json.whole(json, "count"));
      case "outflow" ->
          new Edit.Outflow(
              Json.list(json, "departures").stream()
                  .map(each -> Records.read(each, Edit.Departure.class))
                  .toList());
      default ->
          new Edit.Stage(
              Ring.through(points(json, "corners")),
              Json.whole(json, "seconds"),
              Json.flag(json, "plusUsualDelay"));
    };
  }

  /** Never, and unlimited, are both null in the file and the greatest int in the model. */
  private static @Nullable Integer orNull(int value) {
    return value == Integer.MAX_VALUE ? null : Integer.valueOf(value);
  }

  private static int orMost(JsonNode json, String name) {
    return json.path(name).isNull() ? Integer.MAX_VALUE : Json.whole(json, name);
  }

  private static void put(ObjectNode json, Door door) {
    if (door.takesTime()) {
      json.put("entryPerSecond", door.entryOrNull()).put("climbSeconds", door.climbSeconds());
    }
  }

  private static Door door(JsonNode json) {
    return json.has("climbSeconds")
        ? Door.of(Json.numberOrNull(json, "entryPerSecond"), Json.number(json, "climbSeconds"))
        : Door.AT_ONCE;
  }

  private static ObjectNode put(ObjectNode json, StreetLine street) {
    return put(json.put("street", street.name()), "line", street.line().points());
  }

  public static ObjectNode put(ObjectNode json, String name, Point place) {
    json.putArray(name).add(place.x()).add(place.y());
    return json;
  }

  private static ObjectNode put(ObjectNode json, String name, List<Point> points) {
    ArrayNode list = json.putArray(name);
    points.forEach(point -> list.addArray().add(point.x()).add(point.y()));
    return json;
  }

  private static StreetLine street(JsonNode json) {
    return new StreetLine(Json.string(json, "street"), Polyline.through(points(json, "line")));
  }

  static boolean isPlace(JsonNode json) {
    return json.isArray()
        && json.size() == 2
        && json.valueStream()
            .allMatch(number -> number.isNumber() && Math.abs(number.asDouble()) < 1e9);
  }

  public static Point point(JsonNode json, String name) {
    return point(Json.member(json, name, EditJson::isPlace, "[x, y]"));
  }

  static Point point(JsonNode pair) {
    return new Point(pair.path(0).asDouble(), pair.path(1).asDouble());
  }

  private static List<Point> points(JsonNode json, String name) {
    return Json.member(
            json,
            name,
            list ->
                list.isArray() && list.size() > 1 && list.valueStream().allMatch(EditJson::isPlace),
            "a list of [x, y]")
        .valueStream()
        .map(EditJson::point)
        .toList();
  }
}
