package highground.project.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import highground.formats.source.Encodings;
import highground.formats.source.Notes;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one mapping between saved JSON and records. Whatever is wrong becomes one clear message. */
public final class SavedJson {
  /** The version of the saved format. */
  public static final int FORMAT = 4;

  public static final ObjectMapper MAPPER =
      RecordMapping.install(
          JsonMapper.builder()
              .disable(
                  MapperFeature.AUTO_DETECT_GETTERS,
                  MapperFeature.AUTO_DETECT_IS_GETTERS,
                  MapperFeature.ALLOW_COERCION_OF_SCALARS)
              .enable(
                  MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS,
                  MapperFeature.ACCEPT_CASE_INSENSITIVE_VALUES)
              .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
              .addModule(ValueMapping.module())
              .build());

  private static final String ADVICE = "Correct it, or restore the file from a copy.";

  private record Version(@JsonProperty("format") int format) {}

  private SavedJson() {}

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  public static JsonNode tree(@Nullable Object value) {
    // Each element is mapped on its own, since a list does not know that they carry type names.
    return value instanceof List<?> list
        ? MAPPER.createArrayNode().addAll(list.stream().map(SavedJson::tree).toList())
        : MAPPER.valueToTree(value);
  }

  /** A record's members after the format version. */
  public static ObjectNode versioned(Object record) {
    return object().put("format", FORMAT).setAll((ObjectNode) tree(record));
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

  /** Reads a file that {@link #versioned} made of this record. */
  public static <T> T read(Path file, Class<T> record) {
    return read(file, json -> value(json, record));
  }

  /** Reads a file with a format version. Every message about it starts with the file's name. */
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
      formatOf(json);
      return parse.apply(json);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  /** Refuses a format that is newer than this program. */
  public static int formatOf(JsonNode json) {
    int format = value(json.isObject() ? json : object(), Version.class).format();
    if (format > FORMAT) {
      throw new BadInputException(
          "It was saved in format "
              + format
              + " by a newer Highground. Install the newer version to open it.");
    }
    return format;
  }

  /** Members that the record does not know are passed over. */
  public static <T> T value(JsonNode json, Class<T> type) {
    return type.cast(value(json, MAPPER.constructType(type), "", false));
  }

  /**
   * Reads the value at a path, which messages name. If {@code strict}, a member that the type does
   * not know is an error, since it may be a misspelt setting.
   */
  static Object value(JsonNode json, JavaType type, String path, boolean strict) {
    try {
      Object value =
          (strict
                  ? MAPPER.readerFor(type)
                  : MAPPER
                      .readerFor(type)
                      .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES))
              .readValue(json);
      if (value != null) {
        return value;
      }
    } catch (BadInputException e) {
      throw at(path, e);
    } catch (IOException e) {
      throw explained(path, e);
    }
    throw missing(path);
  }

  private static BadInputException explained(String path, IOException problem) {
    String member =
        (path
                + (problem instanceof JsonMappingException mapping
                    ? mapping.getPath().stream()
                        .map(
                            step ->
                                step.getFieldName() == null
                                    ? "[" + step.getIndex() + "]"
                                    : "." + step.getFieldName())
                        .collect(Collectors.joining())
                    : ""))
            .replaceFirst("^\\.", "");
    if (problem.getCause() instanceof BadInputException cause) {
      return at(member, cause);
    }
    if (problem instanceof UnrecognizedPropertyException) {
      return unknown(member);
    }
    if (problem instanceof InvalidTypeIdException kind) {
      return notOneOf(
          member + ".kind",
          RecordMapping.kindsOf(kind.getBaseType().getRawClass())
              .map(each -> requireNonNull(each.getAnnotation(JsonTypeName.class)).value()));
    }
    if (problem instanceof MismatchedInputException wrong
        && wrong.getTargetType() != null
        && wrong.getTargetType().isEnum()) {
      return notOneOf(
          member,
          Stream.of(wrong.getTargetType().getEnumConstants()).map(each -> tree(each).asText()));
    }
    return missing(member);
  }

  static BadInputException at(String member, BadInputException problem) {
    return member.isEmpty()
        ? problem
        : new BadInputException("At \"" + member + "\": " + problem.getMessage(), problem);
  }

  static BadInputException missing(String member) {
    return new BadInputException("\"" + member + "\" is missing or has a wrong value. " + ADVICE);
  }

  static BadInputException unknown(String member) {
    return new BadInputException("\"" + member + "\" is no setting. " + ADVICE);
  }

  private static BadInputException notOneOf(String member, Stream<String> choices) {
    return new BadInputException(
        "\""
            + member
            + "\" has a wrong value. Write one of: "
            + choices.collect(Collectors.joining(", "))
            + ".");
  }
}
