package highground.formats.vector;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One record of a layer.
 *
 * @param row where a user finds it: the line of a table, or the record of a shapefile
 * @param values one text per field of the layer; empty where the record has none
 */
public record Feature(int row, @Nullable Geometry geometry, List<String> values) {
  /** A typed value as text, with numbers spelled plainly. */
  static String asText(@Nullable Object value) {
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
