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

/** Writes a theme's legend as the .qml file that QGIS loads with a layer of the same name. */
final class QgisStyle {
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

  /** By the field {@code class}. */
  static void write(Path file, Theme theme) throws IOException {
    write(file, style -> style.classes(theme));
  }

  /** Each class reaches up to the greatest value that it has here. */
  static void writeForRaster(Path file, Theme theme, String field) throws IOException {
    int column = theme.table().columns().indexOf(Column.whole(field));
    SortedMap<Integer, Integer> greatest = new TreeMap<>();
    for (int row = 0; row < theme.marks().size(); row++) {
      if (theme.table().rows().get(row).values().get(column) instanceof Integer value) {
        greatest.merge(theme.marks().get(row).shade(), value, Math::max);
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
          for (Map.Entry<Integer, Integer> each : greatest.entrySet()) {
            Theme.Shade shade = theme.shades().get(each.getKey());
            style
                .open(
                    "item",
                    "value",
                    String.valueOf(each.getValue()),
                    "color",
                    colour(shade),
                    "alpha",
                    "255",
                    "label",
                    shade.label())
                .close();
          }
        });
  }

  private void classes(Theme theme) throws XMLStreamException {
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
    for (int i = 0; i < theme.shades().size(); i++) {
      open(
              "category",
              "value",
              String.valueOf(i),
              "symbol",
              String.valueOf(i),
              "label",
              theme.shades().get(i).label(),
              "render",
              "true")
          .close();
    }
    close().open("symbols");
    for (int i = 0; i < theme.shades().size(); i++) {
      symbol(i, theme.shades().get(i), theme.table().form());
    }
  }

  private void symbol(int number, Theme.Shade shade, Table.Form form) throws XMLStreamException {
    String colour = colour(shade);
    open(
        "symbol",
        "name",
        String.valueOf(number),
        "alpha",
        "1",
        "type",
        form == Table.Form.POLYGON ? "fill" : form == Table.Form.LINE ? "line" : "marker");
    switch (form) {
      case POLYGON ->
          layer(
              "SimpleFill",
              "color",
              colour,
              "outline_color",
              shade.fill() == Theme.Fill.SOLID ? "#ffffff" : colour,
              "style",
              switch (shade.fill()) {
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
    if (shade.fill() == Theme.Fill.ARROW || shade.fill() == Theme.Fill.FLOW) {
      open("layer", "class", "MarkerLine", "enabled", "1")
          .properties("placement", "centralpoint", "rotate", "1")
          .open("symbol", "name", "@" + number + "@1", "alpha", "1", "type", "marker")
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

  private static String colour(Theme.Shade shade) {
    return String.format(Locale.ROOT, "#%06x", shade.colour() & 0xffffff);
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
