package highground.project.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import highground.model.population.DelayKind;
import highground.model.population.Driving;
import highground.model.population.WalkerGroup;
import highground.model.scenario.Behaviour;
import highground.model.scenario.FloodUse;
import highground.model.scenario.Method;
import highground.model.scenario.Optimising;
import highground.model.scenario.Routing;
import highground.model.scenario.Sampling;
import highground.model.scenario.Scenario;
import highground.model.scenario.Sheltering;
import highground.model.scenario.Situation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A scenario as it is saved. The names are spelled out, so that renaming a class breaks no file.
 */
public final class ScenarioJson {
  private ScenarioJson() {}

  public static void write(Path file, List<Scenario> scenarios) throws IOException {
    ObjectNode json = Json.versioned();
    json.putArray("scenarios").addAll(scenarios.stream().map(ScenarioJson::of).toList());
    Json.write(file, json);
  }

  public static List<Scenario> read(Path file) {
    return Json.read(
        file,
        json -> {
          Json.member(
              json, "scenarios", list -> !list.isEmpty(), "a list of at least one scenario");
          return Json.list(json, "scenarios").stream().map(ScenarioJson::scenario).toList();
        });
  }

  public static ObjectNode of(Scenario scenario) {
    Routing routing = scenario.routing();
    Sampling sampling = scenario.sampling();
    Driving driving = scenario.behaviour().driving();
    ObjectNode json =
        Json.MAPPER
            .createObjectNode()
            .put("name", scenario.name())
            .put("note", scenario.note())
            .put("method", routing.method().key())
            .put("flood", routing.flood().key())
            .put("marginSeconds", routing.marginSeconds())
            .put("iterations", routing.iterations())
            .put("rerouteShare", routing.rerouteShare())
            .put("sample", sampling.share())
            .put("seed", sampling.seed())
            .put("seeds", sampling.seedCount())
            .put("horizonSeconds", sampling.horizonSeconds());
    json.put("population", scenario.situation().population())
        .put("floodName", scenario.situation().flood());
    json.putObject("shelters")
        .put("sized", routing.sheltering().sized())
        .put("randomStart", routing.sheltering().randomStart())
        .put("squareMetresPerPerson", routing.sheltering().squareMetresPerPerson());
    json.putObject("optimum")
        .put("stepSeconds", routing.optimising().stepSeconds())
        .put("keepOrder", routing.optimising().keepOrder())
        .put("startsLearning", routing.optimising().startsLearning());
    ArrayNode groups = json.putArray("groups");
    for (WalkerGroup group : scenario.behaviour().groups()) {
      groups
          .addObject()
          .put("name", group.name())
          .put("share", group.share())
          .put("metresPerSecond", group.metresPerSecond())
          .put("spreadMetresPerSecond", group.spreadMetresPerSecond());
    }
    DelayKind kind = scenario.behaviour().delay().kind();
    ObjectNode delay = json.putObject("delay").put("kind", kind.key());
    for (int i = 0; i < kind.parameters().size(); i++) {
      delay.put(kind.parameters().get(i), scenario.behaviour().delay().values().get(i));
    }
    json.putObject("driving")
        .put("share", driving.share())
        .put("personsPerCar", driving.personsPerCar())
        .put("stallDepthMetres", driving.stallDepthMetres());
    json.putArray("edits").addAll(scenario.situation().edits().stream().map(EditJson::of).toList());
    return json;
  }

  public static Scenario scenario(JsonNode json) {
    List<WalkerGroup> groups =
        Json.list(json, "groups").stream()
            .map(
                group ->
                    new WalkerGroup(
                        Json.string(group, "name"),
                        Json.number(group, "share"),
                        Json.number(group, "metresPerSecond"),
                        Json.number(group, "spreadMetresPerSecond")))
            .toList();
    JsonNode delay = json.path("delay");
    DelayKind kind = Json.choice(delay, "kind", List.of(DelayKind.values()), DelayKind::key);
    JsonNode driving = json.path("driving");
    JsonNode shelters = json.path("shelters");
    JsonNode optimum = json.path("optimum");
    return new Scenario(
        Json.string(json, "name"),
        new Behaviour(
            groups,
            kind.with(kind.parameters().stream().map(name -> Json.number(delay, name)).toList()),
            new Driving(
                Json.number(driving, "share"),
                Json.number(driving, "personsPerCar"),
                Json.number(driving, "stallDepthMetres"))),
        new Routing(
            Json.choice(json, "method", List.of(Method.values()), Method::key),
            Json.choice(json, "flood", List.of(FloodUse.values()), FloodUse::key),
            Json.whole(json, "marginSeconds"),
            Json.whole(json, "iterations"),
            Json.number(json, "rerouteShare"),
            shelters.isMissingNode()
                ? Sheltering.DEFAULT
                : new Sheltering(
                    Json.flag(shelters, "sized"),
                    Json.flag(shelters, "randomStart"),
                    Json.number(shelters, "squareMetresPerPerson")),
            optimum.isMissingNode()
                ? Optimising.DEFAULT
                : new Optimising(
                    Json.whole(optimum, "stepSeconds"),
                    Json.flag(optimum, "keepOrder"),
                    Json.flag(optimum, "startsLearning"))),
        new Sampling(
            Json.number(json, "sample"),
            Json.member(json, "seed", JsonNode::canConvertToExactIntegral, "a whole number")
                .asLong(),
            Json.whole(json, "seeds"),
            Json.whole(json, "horizonSeconds")),
        new Situation(
            json.path("population").asText(""),
            json.path("floodName").asText(""),
            json.has("edits")
                ? Json.list(json, "edits").stream().map(EditJson::edit).toList()
                : List.of()),
        json.path("note").asText(""));
  }
}
