package highground.project.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.settings.Setting;
import highground.model.settings.Settings;
import highground.model.traffic.TrafficSetup;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario as JSON, built from the descriptions of its settings. A setting that a file lacks
 * keeps its default. A member that is no setting is refused, because it may be a misspelt one.
 */
public final class ScenarioJson {
  public static final String PROJECT_FILE = "project.json";

  private record Title(
      @JsonProperty("name") String name,
      @JsonProperty(value = "note", defaultValue = "\"\"") String note) {}

  private record ScenarioList(@JsonProperty("scenarios") List<JsonNode> scenarios) {}

  private ScenarioJson() {}

  /** Writes project.json. A set-up that equals the shared one is left out. */
  public static void write(Path file, List<Scenario> scenarios, @Nullable TrafficSetup shared)
      throws IOException {
    SavedJson.write(
        file,
        SavedJson.versioned(
            new ScenarioList(scenarios.stream().<JsonNode>map(each -> of(each, shared)).toList())));
  }

  /** Reads project.json. A scenario without a set-up of its own gets the shared one. */
  public static List<Scenario> read(Path file, TrafficSetup shared) {
    return SavedJson.read(
        file,
        json -> {
          List<JsonNode> scenarios = SavedJson.value(json, ScenarioList.class).scenarios();
          if (scenarios.isEmpty()) {
            throw SavedJson.missing("scenarios");
          }
          return scenarios.stream()
              .map(each -> scenario(each, SavedJson.formatOf(json), shared))
              .toList();
        });
  }

  /** A scenario that stands alone, as in a result. */
  public static ObjectNode of(Scenario scenario) {
    return of(scenario, TrafficSetup.NONE);
  }

  private static ObjectNode of(Scenario scenario, @Nullable TrafficSetup shared) {
    ObjectNode json = (ObjectNode) SavedJson.tree(new Title(scenario.name(), scenario.note()));
    json.setAll(settings(ResultKind.EVACUATION, scenario));
    ResultKind.TRAFFIC.stream()
        .filter(kind -> shared == null || !sameSetup(kind, scenario.traffic(), shared))
        .forEach(kind -> json.setAll(settings(kind, scenario)));
    return json;
  }

  public static Scenario scenario(JsonNode json, int format) {
    return scenario(json, format, TrafficSetup.NONE);
  }

  private static Scenario scenario(JsonNode saved, int format, TrafficSetup shared) {
    if (!(saved instanceof ObjectNode members)) {
      throw SavedJson.missing("scenarios");
    }
    ObjectNode json = Migrations.scenario(members, format);
    Title title = SavedJson.value(json, Title.class);
    dropUsersOwnMembers(json);
    json.remove(List.of("name", "note"));
    Scenario scenario = Scenario.TODAY.withNameAndNote(title.name(), title.note());
    for (ResultKind kind : ResultKind.TRAFFIC) {
      if (!json.has(kind.key())) {
        scenario = withSetupOf(kind, shared, scenario);
      }
    }
    return with(
        scenario,
        json,
        Stream.of(ResultKind.values()).flatMap(ScenarioJson::saved).toList(),
        "",
        Migrations.refusesUnknownMembers(format));
  }

  /**
   * A script may add a text or a number of its own to a scenario, such as a comment. While no
   * setting is missing, such a member cannot be a misspelt one.
   */
  private static void dropUsersOwnMembers(ObjectNode json) {
    Set<String> known =
        of(Scenario.TODAY).propertyStream().map(Map.Entry::getKey).collect(Collectors.toSet());
    if (known.stream().allMatch(json::has)) {
      json.properties()
          .removeIf(
              member ->
                  member.getValue().isValueNode()
                      && !known.contains(member.getKey())
                      && ResultKind.TRAFFIC.stream()
                          .noneMatch(kind -> kind.key().equals(member.getKey())));
    }
  }

  /** A district, a zone or a close-up on its own, as in lanes.json. */
  public static ObjectNode setup(ResultKind kind, TrafficSetup traffic) {
    return (ObjectNode) settings(kind, Scenario.TODAY.with(traffic)).path(kind.key());
  }

  /** The scenario with the district, zone or close-up that {@link #setup} wrote. */
  public static Scenario withSetup(ResultKind kind, JsonNode json, Scenario scenario) {
    if (!(json instanceof ObjectNode setup)) {
      throw SavedJson.missing("setup");
    }
    return with(
        withSetupOf(kind, TrafficSetup.NONE, scenario),
        setup.deepCopy().without("format"),
        saved(kind).toList(),
        kind.key() + ".",
        true);
  }

  public static boolean sameSetup(ResultKind kind, TrafficSetup one, TrafficSetup other) {
    return withSetupOf(kind, one, Scenario.TODAY).equals(withSetupOf(kind, other, Scenario.TODAY));
  }

  private static Scenario withSetupOf(ResultKind kind, TrafficSetup source, Scenario scenario) {
    return switch (kind) {
      case EVACUATION -> scenario;
      case LANE_PLAN -> scenario.with(source.lanes());
      case SIGNAL_PLAN -> scenario.with(source.signals());
      case CLOSE_UP -> scenario.with(source.closeUp());
    };
  }

  private static Stream<Setting> saved(ResultKind kind) {
    return Settings.of(kind).stream().filter(setting -> !setting.savedAs().isEmpty());
  }

  private static ObjectNode settings(ResultKind kind, Scenario scenario) {
    ObjectNode json = SavedJson.object();
    saved(kind)
        .forEach(
            setting -> {
              String path = "/" + setting.savedAs().replace('.', '/');
              int last = path.lastIndexOf('/');
              (last == 0 ? json : json.withObject(path.substring(0, last)))
                  .set(path.substring(last + 1), SavedJson.tree(setting.valueIn(scenario)));
            });
    return json;
  }

  /** {@code prefix} is the start of the settings' paths that the JSON leaves out. */
  private static Scenario with(
      Scenario scenario, ObjectNode json, List<Setting> settings, String prefix, boolean strict) {
    Map<String, Setting> byPath =
        settings.stream()
            .collect(
                Collectors.toMap(each -> each.savedAs().substring(prefix.length()), each -> each));
    List<UnaryOperator<Scenario>> changes = new ArrayList<>();
    collect(json, "", byPath, strict, changes);
    return Settings.apply(scenario, changes);
  }

  private static void collect(
      JsonNode json,
      String parent,
      Map<String, Setting> byPath,
      boolean strict,
      List<UnaryOperator<Scenario>> changes) {
    for (Map.Entry<String, JsonNode> member : json.properties()) {
      String path = parent + member.getKey();
      Setting setting = byPath.get(path);
      if (setting != null) {
        changes.add(change(setting, member.getValue(), path, strict));
      } else if (byPath.keySet().stream().anyMatch(each -> each.startsWith(path + "."))) {
        if (!member.getValue().isObject()) {
          throw SavedJson.missing(path);
        }
        collect(member.getValue(), path + ".", byPath, strict, changes);
      } else if (strict) {
        throw SavedJson.unknown(path);
      }
    }
  }

  private static UnaryOperator<Scenario> change(
      Setting setting, JsonNode json, String path, boolean strict) {
    if (RecordMapping.holdsNull(json, false)) {
      throw SavedJson.missing(path);
    }
    JavaType type =
        setting.isList()
            ? SavedJson.MAPPER.getTypeFactory().constructCollectionType(List.class, setting.type())
            : SavedJson.MAPPER.constructType(setting.type());
    Object value =
        json.isNull() && setting.defaultValue() == null
            ? null
            : SavedJson.value(json, type, path, strict);
    return scenario -> {
      try {
        return setting.set(scenario, value);
      } catch (BadInputException e) {
        throw SavedJson.at(path, e);
      }
    };
  }
}
