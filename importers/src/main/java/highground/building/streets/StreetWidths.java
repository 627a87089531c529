package highground.building.streets;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.formats.source.LengthUnit;
import highground.model.validation.Ranges;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The user's options for street widths. An empty field name means a field with a usual name.
 *
 * @param unit the unit of the width field; null if the field's name decides
 * @param classMetres the user's widths, keyed by road class in lower case
 * @param fallbackMetres the width of a street that has none in its field or in {@code classMetres};
 *     null for the default width of its class
 */
public record StreetWidths(
    @JsonProperty("field") String field,
    @JsonProperty("unit") @Nullable LengthUnit unit,
    @JsonProperty("classField") String classField,
    @JsonProperty("classMetres") Map<String, Double> classMetres,
    @JsonProperty("otherMetres") @Nullable Double fallbackMetres) {
  public static final StreetWidths DEFAULT = new StreetWidths("", null, "", Map.of(), null);
  public static final double UNCLASSED_METRES = 4;

  /** The default width of each OpenStreetMap road class. The values err on the narrow side. */
  private static final Map<String, Double> DEFAULT_METRES_BY_CLASS =
      Map.ofEntries(
          Map.entry("motorway", 10.0),
          Map.entry("trunk", 8.0),
          Map.entry("primary", 7.0),
          Map.entry("secondary", 6.0),
          Map.entry("tertiary", 5.0),
          Map.entry("service", 3.0),
          Map.entry("track", 2.5),
          Map.entry("cycleway", 2.0),
          Map.entry("footway", 2.0),
          Map.entry("corridor", 2.0),
          Map.entry("platform", 2.0),
          Map.entry("pier", 2.0),
          Map.entry("bridleway", 1.5),
          Map.entry("path", 1.5),
          Map.entry("steps", 1.5));

  public StreetWidths {
    Map<String, Double> sorted = new TreeMap<>();
    classMetres.forEach(
        (roadClass, metres) -> {
          Ranges.require("The width of " + roadClass, metres, 0.1, 1000, " m");
          sorted.put(roadClass.strip().toLowerCase(Locale.ROOT), metres);
        });
    classMetres = Collections.unmodifiableMap(sorted);
    if (fallbackMetres != null) {
      Ranges.require("The street width", fallbackMetres, 0.1, 1000, " m");
    }
  }

  /** The width for a road class. A street that lists several classes gets the narrowest width. */
  public double metresOf(String roadClass) {
    Double given = classMetres.get(roadClass);
    return given != null
        ? given
        : Pattern.compile("[^\\p{L}\\p{N}_]+")
            .splitAsStream(roadClass)
            .filter(each -> !each.isEmpty())
            .mapToDouble(this::metresOfOne)
            .min()
            .orElse(fallbackMetres != null ? fallbackMetres : UNCLASSED_METRES);
  }

  /** Geofabrik's classes track_grade1 to track_grade5 are tracks. */
  private double metresOfOne(String roadClass) {
    String general = roadClass.replaceFirst("_grade\\d$", "");
    return classMetres.getOrDefault(
        roadClass,
        classMetres.getOrDefault(
            general,
            fallbackMetres != null
                ? fallbackMetres
                : DEFAULT_METRES_BY_CLASS.getOrDefault(general, UNCLASSED_METRES)));
  }
}
