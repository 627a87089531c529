package highground.project.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.geometry.Ring;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How places, lines, outlines and whole numbers look in JSON. A place is [x, y]. */
final class ValueMapping {
  private ValueMapping() {}

  static SimpleModule module() {
    JsonDeserializer<Integer> integer =
        reader(json -> (int) exactInteger(json, json.canConvertToInt()));
    return new SimpleModule("values")
        .addSerializer(Point.class, writer(place -> new double[] {place.x(), place.y()}))
        .addSerializer(Polyline.class, writer(Polyline::points))
        .addSerializer(Ring.class, writer(Ring::corners))
        .addDeserializer(Point.class, reader(ValueMapping::point))
        .addDeserializer(Polyline.class, reader(json -> Polyline.through(points(json))))
        .addDeserializer(Ring.class, reader(json -> Ring.through(points(json))))
        .addDeserializer(int.class, integer)
        .addDeserializer(Integer.class, integer)
        .addDeserializer(Long.class, reader(json -> exactInteger(json, json.canConvertToLong())));
  }

  /** Takes 120.0 for 120, but never rounds. */
  private static long exactInteger(JsonNode json, boolean fits) {
    if (!fits || !json.canConvertToExactIntegral()) {
      throw new BadInputException("It is not a whole number. Correct it.");
    }
    return json.asLong();
  }

  private static Point point(JsonNode json) {
    if (!json.isArray()
        || json.size() != 2
        || !json.valueStream()
            .allMatch(number -> number.isNumber() && Math.abs(number.asDouble()) < 1e9)) {
      throw new BadInputException("It is not [x, y]. Correct it.");
    }
    return new Point(json.path(0).asDouble(), json.path(1).asDouble());
  }

  private static List<Point> points(JsonNode json) {
    if (!json.isArray() || json.size() < 2) {
      throw new BadInputException("It is not a list of [x, y]. Correct it.");
    }
    return json.valueStream().map(ValueMapping::point).toList();
  }

  static <T> JsonSerializer<T> writer(Function<T, @Nullable Object> plain) {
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
}
