package highground.formats.writing;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import highground.formats.coordinates.CoordinateSystem;
import highground.formats.coordinates.Reprojection;
import highground.formats.source.Notes;
import highground.model.geometry.Point;
import highground.model.validation.Cancellation;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/**
 * Writes a table as GeoJSON in longitude and latitude. A study in local coordinates is written in
 * its own metres.
 */
public final class GeoJsonWriter {
  private final JsonGenerator out;
  private final Reprojection toDegrees;
  private final int decimals;

  private GeoJsonWriter(JsonGenerator out, Reprojection toDegrees, int decimals) {
    this.out = out;
    this.toDegrees = toDegrees;
    this.decimals = decimals;
  }

  public static void write(Path file, Table table, CoordinateSystem system) throws IOException {
    Point near = table.rows().isEmpty() ? null : table.rows().get(0).points().get(0);
    Reprojection toDegrees =
        Reprojection.of(
            file,
            system,
            system.isLocal() || near == null ? system : CoordinateSystem.LONGITUDE_LATITUDE,
            near == null ? new Point(0, 0) : near,
            new Notes());
    try (JsonGenerator out =
        new JsonFactory().createGenerator(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeStartObject();
      out.writeStringField("type", "FeatureCollection");
      out.writeStringField("name", table.name());
      out.writeArrayFieldStart("features");
      GeoJsonWriter writer = new GeoJsonWriter(out, toDegrees, system.isLocal() ? 2 : 7);
      for (Table.Row row : table.rows()) {
        Cancellation.check();
        out.writeRaw('\n');
        writer.feature(table, row);
      }
      out.writeEndArray();
      out.writeEndObject();
      out.writeRaw('\n');
    }
  }

  private void feature(Table table, Table.Row row) throws IOException {
    out.writeStartObject();
    out.writeStringField("type", "Feature");
    out.writeObjectFieldStart("properties");
    for (int i = 0; i < table.columns().size(); i++) {
      Object value = row.values().get(i);
      out.writeFieldName(table.columns().get(i).field());
      if (value instanceof Double number) {
        out.writeNumber(Table.rounded(number).doubleValue());
      } else {
        out.writeObject(value);
      }
    }
    out.writeEndObject();
    out.writeObjectFieldStart("geometry");
    out.writeStringField(
        "type",
        switch (table.geometryType()) {
          case POINT, NONE -> "Point";
          case POINTS -> "MultiPoint";
          case LINE -> "LineString";
          case POLYGON -> "Polygon";
        });
    out.writeFieldName("coordinates");
    String positions =
        row.points().stream()
            .map(toDegrees::apply)
            .map(point -> "[" + rounded(point.x()) + "," + rounded(point.y()) + "]")
            .collect(Collectors.joining(","));
    out.writeRawValue(
        table.geometryType() == Table.GeometryType.POINT
            ? positions
            : table.geometryType() == Table.GeometryType.POLYGON
                ? "[[" + positions + "]]"
                : "[" + positions + "]");
    out.writeEndObject();
    out.writeEndObject();
  }

  private String rounded(double value) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals).toPlainString();
  }
}
