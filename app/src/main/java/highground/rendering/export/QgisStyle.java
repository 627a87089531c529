package highground.rendering.export;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.rendering.theme.Theme;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Writes the legend of a theme as a .qml style file. QGIS loads this file together with the layer
 * of the same name.
 */
final class QgisStyle {

  /** Writes the elements inside the root element. */
  private interface Body {
    void write(QgisStyle style) throws XMLStreamException;
  }

  private final XMLStreamWriter out;

  private QgisStyle(XMLStreamWriter out) {
    this.out = out;
  }

  private static void write(Path file, Body body) throws IOException {
    try (Writer text = Files.newBufferedWriter(file)) {
      QgisStyle style =
          new QgisStyle(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text));
      style.open("qgis", "version", "3.22", "styleCategories", "Symbology|Temporal");
      body.write(style);
      style.out.writeEndDocument();
      style.out.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Writes the style of a vector layer, categorised by the field {@code class}. */
  static void write(Path file, Theme theme) throws IOException {
    write(file, style -> style.writeCategories(theme));
  }

  /**
   * Writes the style of a raster. The upper limit of each class is the greatest value of {@code
   * field} among the rows of that class.
   */
  static void writeForRaster(Path file, Theme theme, String field) throws IOException {
    int column = theme.table().columns().indexOf(Column.integer(field));
    SortedMap<Integer, Integer> maxValueByClass = new TreeMap<>();
    for (int row = 0; row < theme.symbols().size(); row++) {
      if (theme.table().rows().get(row).values().get(column) instanceof Integer value) {
        maxValueByClass.merge(theme.symbols().get(row).classIndex(), value, Math::max);
      }
    }
    write(
        file,
        style -> {
          style
              .open("pipe")
              .open(
                  "rasterrenderer", "type", "singlebandpseudocolor", "band", "1", "opacity", "0.85")
              .open("rastershader")
              .open("colorrampshader", "colorRampType", "DISCRETE");
          for (Map.Entry<Integer, Integer> entry : maxValueByClass.entrySet()) {
            Theme.LegendClass legendClass = theme.legendClasses().get(entry.getKey());
            style
                .open(
                    "item",
                    "value",
                    String.valueOf(entry.getValue()),
                    "color",
                    colour(legendClass),
                    "alpha",
                    "255",
                    "label",
                    legendClass.label())
                .close();
          }
        });
  }

  private void writeCategories(Theme theme) throws XMLStreamException {
    if (theme.table().name().equals("tracks")) {
      open(
              "temporal",
              "enabled",
              "1",
              "mode",
              "4",
              "startExpression",
              "to_datetime(\"time\")",
              "endExpression",
              "to_datetime(\"time\") + to_interval('29 seconds')")
          .close();
    }
    open("renderer-v2", "type", "categorizedSymbol", "attr", "class").open("categories");
    for (int i = 0; i < theme.legendClasses().size(); i++) {
      open(
              "category",
              "value",
              String.valueOf(i),
              "symbol",
              String.valueOf(i),
              "label",
              theme.legendClasses().get(i).label(),
              "render",
              "true")
          .close();
    }
    close().open("symbols");
    for (int i = 0; i < theme.legendClasses().size(); i++) {
      writeSymbol(i, theme.legendClasses().get(i), theme.table().geometryType());
    }
  }

  private void writeSymbol(int classIndex, Theme.LegendClass legendClass, Table.GeometryType form)
      throws XMLStreamException {
    String colour = colour(legendClass);
    open(
        "symbol",
        "name",
        String.valueOf(classIndex),
        "alpha",
        "1",
        "type",
        form == Table.GeometryType.POLYGON
            ? "fill"
            : form == Table.GeometryType.LINE ? "line" : "marker");
    switch (form) {
      case POLYGON ->
          layer(
              "SimpleFill",
              "color",
              colour,
              "outline_color",
              legendClass.fill() == Theme.Fill.SOLID ? "#ffffff" : colour,
              "style",
              switch (legendClass.fill()) {
                case RISING -> "b_diagonal";
                case FALLING -> "f_diagonal";
                case CROSSED -> "diagonal_x";
                case EMPTY -> "no";
                case SOLID, ARROW, FLOW -> "solid";
              });
      case LINE -> layer("SimpleLine", "line_color", colour, "line_width", "0.6");
      default ->
          layer(
              "SimpleMarker",
              "color",
              colour,
              "name",
              "circle",
              "size",
              "1.6",
              "outline_style",
              "no");
    }
    if (legendClass.fill() == Theme.Fill.ARROW || legendClass.fill() == Theme.Fill.FLOW) {
      open("layer", "class", "MarkerLine", "enabled", "1")
          .properties("placement", "centralpoint", "rotate", "1")
          .open("symbol", "name", "@" + classIndex + "@1", "alpha", "1", "type", "marker")
          .layer(
              "SimpleMarker",
              "color",
              colour,
              "name",
              "filled_arrowhead",
              "size",
              "3",
              "outline_style",
              "no")
          .close()
          .close();
    }
    close();
  }

  private static String colour(Theme.LegendClass legendClass) {
    return String.format(Locale.ROOT, "#%06x", legendClass.colour() & 0xffffff);
  }

  private QgisStyle layer(String kind, String... properties) throws XMLStreamException {
    return open("layer", "class", kind, "enabled", "1").properties(properties).close();
  }

  private QgisStyle properties(String... pairs) throws XMLStreamException {
    open("Option", "type", "Map");
    for (int i = 0; i < pairs.length; i += 2) {
      open("Option", "type", "QString", "name", pairs[i], "value", pairs[i + 1]).close();
    }
    return close();
  }

  private QgisStyle open(String element, String... attributes) throws XMLStreamException {
    out.writeCharacters("\n");
    out.writeStartElement(element);
    for (int i = 0; i < attributes.length; i += 2) {
      out.writeAttribute(attributes[i], attributes[i + 1].replaceAll("\\p{Cntrl}", " "));
    }
    return this;
  }

  private QgisStyle close() throws XMLStreamException {
    out.writeEndElement();
    return this;
  }
}
