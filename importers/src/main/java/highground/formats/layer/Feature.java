package highground.formats.layer;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One record of a layer: a geometry and its attribute values.
 *
 * @param row the number by which a user finds the feature: a table's line, or a shapefile's record
 * @param values one text for each field of the layer, empty where the record has no value
 */
public record Feature(int row, @Nullable Geometry geometry, List<String> values) {
  /** Converts a typed value to text. Numbers get no exponent and no trailing zeros. */
  public static String asText(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return Math.abs(number.scale()) > 400
          ? number.toString()
          : number.stripTrailingZeros().toPlainString();
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      return asText(BigDecimal.valueOf(number));
    }
    return value == null ? "" : value.toString().replace("\0", "").strip();
  }

  public String value(int field) {
    return field >= 0 && field < values.size() ? values.get(field) : "";
  }
}
