package highground.project.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Records as JSON, under the names of their components. So renaming a component of a saved record
 * changes the format, which the saved test projects guard against.
 */
public final class Records {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .enable(
              DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .withConfigOverride(
              Ring.class, type -> type.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.SET)))
          .withConfigOverride(
              Double.class, type -> type.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.SET)))
          .withConfigOverride(
              Integer.class, type -> type.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.SET)))
          .addModule(
              new SimpleModule()
                  .addSerializer(Point.class, writer(place -> new double[] {place.x(), place.y()}))
                  .addSerializer(Ring.class, writer(Ring::corners))
                  .addDeserializer(Point.class, reader(Records::point))
                  .addDeserializer(
                      Ring.class,
                      reader(
                          json -> Ring.through(json.valueStream().map(Records::point).toList()))))
          .build();

  private Records() {}

  private static Point point(JsonNode json) {
    if (!EditJson.isPlace(json)) {
      throw new BadInputException("It is not [x, y]. Correct it.");
    }
    return EditJson.point(json);
  }

  private static <T> JsonSerializer<T> writer(Function<T, Object> plain) {
    return new JsonSerializer<>() {
      @Override
      public void serialize(T value, JsonGenerator out, SerializerProvider provider)
          throws IOException {
        provider.defaultSerializeValue(plain.apply(value), out);
      }
    };
  }

  private static <T> JsonDeserializer<T> reader(Function<JsonNode, T> parse) {
    return new JsonDeserializer<>() {
      @Override
      public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
        return parse.apply(context.readTree(in));
      }
    };
  }

  public static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  /** Whatever is wrong is one message that names the member. */
  static <T> T read(JsonNode json, Class<T> type) {
    try {
      return MAPPER.treeToValue(json, type);
    } catch (JsonProcessingException e) {
      String member =
          e instanceof JsonMappingException mapping
              ? mapping.getPath().stream()
                  .map(
                      step ->
                          step.getFieldName() == null
                              ? "[" + step.getIndex() + "]"
                              : "." + step.getFieldName())
                  .collect(Collectors.joining())
                  .replaceFirst("^\\.", "")
              : "";
      throw new BadInputException(
          e.getCause() instanceof BadInputException cause
              ? (member.isEmpty() ? "" : "At \"" + member + "\": ") + cause.getMessage()
              : "\""
                  + member
                  + "\" is "
                  + (e instanceof UnrecognizedPropertyException
                      ? "no setting"
                      : "missing or has a wrong value")
                  + ". Correct it, or restore the file from a copy.",
          e);
    }
  }
}
