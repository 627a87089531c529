package highground.project.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.NameTransformer;
import highground.model.validation.NullIfUnlimited;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules by which Jackson maps records, whose components name themselves with {@link
 * JsonProperty}.
 *
 * <ul>
 *   <li>A missing member takes the annotation's {@code defaultValue}, which is JSON. Without a
 *       default it is an error, and never 0.
 *   <li>Null is allowed only for a {@link Nullable} or {@link NullIfUnlimited} component.
 *   <li>The kinds of a sealed interface are its permitted records, under their type names.
 * </ul>
 */
final class RecordMapping {
  private RecordMapping() {}

  static ObjectMapper install(ObjectMapper mapper) {
    return mapper
        .setAnnotationIntrospectors(new Writing(), new Reading())
        .registerModule(
            new SimpleModule("records")
                .setDeserializerModifier(
                    new BeanDeserializerModifier() {
                      @Override
                      public JsonDeserializer<?> modifyDeserializer(
                          DeserializationConfig config,
                          BeanDescription bean,
                          JsonDeserializer<?> plain) {
                        return bean.getBeanClass().isRecord()
                                && keys(bean.getBeanClass()).findAny().isPresent()
                            ? new Completing(plain, bean.getBeanClass())
                            : plain;
                      }
                    }));
  }

  /** The records of a sealed interface, also those under a narrower sealed interface. */
  static Stream<Class<?>> kindsOf(Class<?> type) {
    return type.isSealed()
        ? Stream.of(type.getPermittedSubclasses()).flatMap(RecordMapping::kindsOf)
        : Stream.of(type);
  }

  /**
   * True if a list, a nested list or a map contains null. No saved list or map may contain null.
   */
  static boolean holdsNull(JsonNode json, boolean isMap) {
    return (json.isArray() || isMap)
        && json.valueStream().anyMatch(each -> each.isNull() || holdsNull(each, false));
  }

  private static Stream<String> keys(Class<?> record) {
    return Stream.of(record.getRecordComponents())
        .flatMap(each -> Stream.ofNullable(each.getAccessor().getAnnotation(JsonProperty.class)))
        .map(JsonProperty::value);
  }

  /** Writes "unlimited" as null. */
  private static final class Writing extends JacksonAnnotationIntrospector {
    @Override
    public @Nullable Object findSerializer(Annotated member) {
      return member.hasAnnotation(NullIfUnlimited.class)
          ? ValueMapping.<Number>writer(
              number -> number.doubleValue() >= Integer.MAX_VALUE ? null : number)
          : super.findSerializer(member);
    }
  }

  /** Finds the kinds of a sealed interface. It leaves unwrapped members to {@link Completing}. */
  private static final class Reading extends JacksonAnnotationIntrospector {
    @Override
    public @Nullable List<NamedType> findSubtypes(Annotated type) {
      return type.getRawType().isSealed()
          ? kindsOf(type.getRawType()).map(NamedType::new).toList()
          : super.findSubtypes(type);
    }

    @Override
    public @Nullable NameTransformer findUnwrappingNameTransformer(AnnotatedMember member) {
      return null;
    }
  }

  /** Completes a record's JSON with its defaults, and then lets Jackson read it. */
  private static final class Completing extends DelegatingDeserializer {
    private final Class<?> record;

    Completing(JsonDeserializer<?> plain, Class<?> record) {
      super(plain);
      this.record = record;
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> plain) {
      return new Completing(plain, record);
    }

    @Override
    public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
      if (!(context.readTree(in) instanceof ObjectNode json)) {
        throw MismatchedInputException.from(in, record, "not an object");
      }
      for (RecordComponent component : record.getRecordComponents()) {
        complete(json, component, in);
      }
      try (JsonParser completed = json.traverse(in.getCodec())) {
        completed.nextToken();
        return super.deserialize(completed, context);
      }
    }

    private void complete(ObjectNode json, RecordComponent component, JsonParser in)
        throws IOException {
      JsonProperty property =
          requireNonNull(
              component.getAccessor().getAnnotation(JsonProperty.class),
              component + " has no name in JSON");
      String key = property.value();
      if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
        ObjectNode inner = json.objectNode();
        keys(component.getType())
            .filter(json::has)
            .forEach(each -> inner.set(each, json.remove(each)));
        json.set(key, inner);
      }
      if (!json.has(key) && !property.defaultValue().isEmpty()) {
        json.set(key, SavedJson.MAPPER.readTree(property.defaultValue()));
      }
      if (json.path(key).isNull()
          && component.getAccessor().isAnnotationPresent(NullIfUnlimited.class)) {
        json.put(
            key, component.getType() == int.class ? Integer.MAX_VALUE : Double.POSITIVE_INFINITY);
      }
      if (!json.has(key)
          || holdsNull(json.path(key), component.getType() == Map.class)
          || (json.path(key).isNull()
              && !component.getAnnotatedType().isAnnotationPresent(Nullable.class))) {
        MismatchedInputException missing = MismatchedInputException.from(in, record, "missing");
        missing.prependPath(record, key);
        throw missing;
      }
    }
  }
}
