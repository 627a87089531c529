package highground.project.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import highground.formats.source.Encodings;
import highground.formats.source.Notes;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads and writes the JSON files of a project. */
public final class Json {
  /** The version of everything that is saved. */
  static final int FORMAT = 3;

  public static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  public static ObjectNode versioned() {
    return MAPPER.createObjectNode().put("format", FORMAT);
  }

  public static void write(Path file, JsonNode json) throws IOException {
    Files.writeString(
        file,
        MAPPER
                .writer(
                    new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
                .writeValueAsString(json)
            + "\n");
  }

  /** Reads a file with a format version, and turns whatever is wrong with it into one message. */
  public static <T> T read(Path file, Function<JsonNode, T> parse) {
    JsonNode json;
    try {
      json = MAPPER.readTree(Encodings.read(file, null, new Notes()));
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new BadInputException(
          file + place + ": is not valid JSON. Mend that line, or restore the file from a copy.",
          e);
    }
    try {
      requireReadable(json);
      return parse.apply(json);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  public static void requireReadable(JsonNode json) {
    if (whole(json, "format") > FORMAT) {
      throw new BadInputException(
          "It was saved in format "
              + whole(json, "format")
              + " by a newer Highground. Install the newer version to open it.");
    }
  }

  static JsonNode member(JsonNode json, String name, Predicate<JsonNode> fits, String kind) {
    if (!fits.test(json.path(name))) {
      throw new BadInputException(
          "\""
              + name
              + "\" is missing or is not "
              + kind
              + ". Correct it, or restore the file from a copy.");
    }
    return json.path(name);
  }

  public static double number(JsonNode json, String name) {
    return member(json, name, JsonNode::isNumber, "a number").asDouble();
  }

  public static @Nullable Double numberOrNull(JsonNode json, String name) {
    return json.path(name).isNull() ? null : number(json, name);
  }

  public static int whole(JsonNode json, String name) {
    return member(
            json,
            name,
            node -> node.canConvertToExactIntegral() && node.canConvertToInt(),
            "a whole number")
        .asInt();
  }

  public static boolean flag(JsonNode json, String name) {
    return member(json, name, JsonNode::isBoolean, "true or false").asBoolean();
  }

  public static String string(JsonNode json, String name) {
    return member(json, name, JsonNode::isTextual, "text").asText();
  }

  public static List<JsonNode> list(JsonNode json, String name) {
    return member(json, name, JsonNode::isArray, "a list").valueStream().toList();
  }

  public static <T> T choice(JsonNode json, String name, List<T> choices, Function<T, String> key) {
    String given = string(json, name);
    return choices.stream()
        .filter(choice -> key.apply(choice).equalsIgnoreCase(given))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "\""
                        + name
                        + "\" is \""
                        + given
                        + "\". Write one of: "
                        + choices.stream().map(key).collect(Collectors.joining(", "))
                        + "."));
  }

  /** Null also where an older format has no such member. */
  public static @Nullable Integer wholeOrNull(JsonNode json, String name) {
    return json.hasNonNull(name) ? Integer.valueOf(whole(json, name)) : null;
  }
}
