package highground.formats.matsim;

import static java.nio.charset.StandardCharsets.UTF_8;

import highground.formats.source.SourceFiles;
import highground.model.network.ChangeEvent;
import highground.model.network.ChangeEvents;
import highground.model.network.Junction;
import highground.model.network.Link;
import highground.model.network.LinkState;
import highground.model.network.Network;
import highground.model.network.Passage;
import highground.model.study.Study;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Writes a network (version 2), plans (version 6) and change events that MATSim reads. */
public final class MatsimWriter {
  /** With this cell size, a link's lanes are its storage per metre. */
  private static final double EFFECTIVE_CELL_SIZE_METRES = 1;

  /** A trip that starts at the end of its first link. */
  public record Plan(String personId, int departureSeconds, List<Integer> links) {}

  /** Writes the content of a file's root element. */
  private interface Body {
    void write(XMLStreamWriter xml) throws XMLStreamException;
  }

  private final Network network;
  private final boolean hasCars;

  public MatsimWriter(Network network) {
    this(network, false);
  }

  /** Links that are closed to walkers are left out, unless there are cars that may use them. */
  public MatsimWriter(Network network, boolean hasCars) {
    this.network = network;
    this.hasCars = hasCars;
  }

  private boolean isWritten(Link link) {
    return link.isWalkable() || (hasCars && link.carriageway().isDrivable());
  }

  public void writeNetwork(Path file, String coordinateSystem) throws IOException {
    write(
        file,
        "network",
        "network_v2",
        xml -> {
          if (!coordinateSystem.equals(Study.LOCAL)) {
            startElement(xml, "attributes");
            startElement(
                xml, "attribute", "name", "coordinateReferenceSystem", "class", "java.lang.String");
            xml.writeCharacters(coordinateSystem);
            xml.writeEndElement();
            xml.writeEndElement();
          }
          startElement(xml, "nodes");
          for (Junction junction : network.junctions()) {
            emptyElement(
                xml,
                "node",
                "id",
                junction.id(),
                "x",
                number(junction.place().x()),
                "y",
                number(junction.place().y()));
          }
          xml.writeEndElement();
          startElement(
              xml,
              "links",
              "capperiod",
              "00:00:01",
              "effectivecellsize",
              number(EFFECTIVE_CELL_SIZE_METRES),
              "effectivelanewidth",
              "0.2");
          for (Link link : network.links().stream().filter(this::isWritten).toList()) {
            emptyElement(
                xml,
                "link",
                "id",
                link.id(),
                "from",
                network.junctions().get(link.from()).id(),
                "to",
                network.junctions().get(link.to()).id(),
                "length",
                number(link.lengthMetres()),
                "freespeed",
                number(link.state().freeSpeedMetresPerSecond()),
                "capacity",
                number(link.state().flowCapacityPerSecond()),
                "permlanes",
                lanes(link, link.state()),
                "oneway",
                "1",
                "modes",
                "car");
          }
          xml.writeEndElement();
        });
  }

  public void writePlans(Path file, List<Plan> plans) throws IOException {
    write(
        file,
        "population",
        "population_v6",
        xml -> {
          for (Plan plan : plans) {
            List<String> ids = plan.links().stream().map(link -> network.link(link).id()).toList();
            String last = ids.get(ids.size() - 1);
            startElement(xml, "person", "id", plan.personId());
            startElement(xml, "plan", "selected", "yes");
            emptyElement(
                xml,
                "activity",
                "type",
                "home",
                "link",
                ids.get(0),
                "end_time",
                clockTime(plan.departureSeconds()));
            startElement(xml, "leg", "mode", "car");
            startElement(xml, "route", "type", "links", "start_link", ids.get(0), "end_link", last);
            xml.writeCharacters(String.join(" ", ids));
            xml.writeEndElement();
            xml.writeEndElement();
            emptyElement(xml, "activity", "type", "safety", "link", last);
            xml.writeEndElement();
            xml.writeEndElement();
          }
        });
  }

  /**
   * Writes change events. MATSim can block a link only by a free speed of 0, so closed and flooded
   * links are written alike.
   */
  public void writeEvents(Path file, ChangeEvents events) throws IOException {
    write(
        file,
        "networkChangeEvents",
        null,
        xml -> {
          xml.writeAttribute("xmlns", "http://www.matsim.org/files/dtd");
          xml.writeAttribute("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance");
          xml.writeAttribute(
              "xsi:schemaLocation",
              "http://www.matsim.org/files/dtd"
                  + " http://www.matsim.org/files/dtd/networkChangeEvents.xsd");
          for (ChangeEvent event : events.inTimeOrder()) {
            Link link = network.link(event.link());
            if (!isWritten(link)) {
              continue;
            }
            LinkState state = event.state();
            startElement(xml, "networkChangeEvent", "startTime", clockTime(event.seconds()));
            emptyElement(xml, "link", "refId", link.id());
            emptyElement(
                xml,
                "flowCapacity",
                "type",
                "absolute",
                "value",
                number(state.flowCapacityPerSecond()));
            emptyElement(
                xml,
                "freespeed",
                "type",
                "absolute",
                "value",
                number(state.passage() == Passage.OPEN ? state.freeSpeedMetresPerSecond() : 0));
            emptyElement(xml, "lanes", "type", "absolute", "value", lanes(link, state));
            xml.writeEndElement();
          }
        });
  }

  static String clockTime(int seconds) {
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  private static String lanes(Link link, LinkState state) {
    return number(
        link.lengthMetres() > 0
            ? state.storageCapacity() * EFFECTIVE_CELL_SIZE_METRES / link.lengthMetres()
            : 1);
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).toPlainString();
  }

  private static void write(Path file, String root, @Nullable String dtd, Body body)
      throws IOException {
    try (OutputStream plain = Files.newOutputStream(file);
        Writer out =
            new BufferedWriter(
                new OutputStreamWriter(
                    SourceFiles.extension(file).equals("gz")
                        ? new GZIPOutputStream(plain, 1 << 16)
                        : plain,
                    UTF_8))) {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      if (dtd != null) {
        xml.writeDTD(
            "\n<!DOCTYPE " + root + " SYSTEM \"http://www.matsim.org/files/dtd/" + dtd + ".dtd\">");
      }
      startElement(xml, root);
      body.write(xml);
      xml.writeEndDocument();
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static void startElement(XMLStreamWriter xml, String name, String... attributes)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(name);
    attributes(xml, attributes);
  }

  private static void emptyElement(XMLStreamWriter xml, String name, String... attributes)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEmptyElement(name);
    attributes(xml, attributes);
  }

  private static void attributes(XMLStreamWriter xml, String... namesAndValues)
      throws XMLStreamException {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      xml.writeAttribute(namesAndValues[i], namesAndValues[i + 1]);
    }
  }
}
