package highground.formats.table;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Streams one XML part of a workbook. It ignores namespaces, which are all that differs between the
 * two dialects of .xlsx. It never fetches a DTD or an entity.
 */
final class ZippedXml implements AutoCloseable {
  private final InputStream in;
  private final XMLStreamReader reader;

  ZippedXml(ZipFile zip, String part) throws IOException, XMLStreamException {
    ZipEntry entry =
        zip.stream()
            .filter(each -> each.getName().replace('\\', '/').equalsIgnoreCase(part))
            .findFirst()
            .orElseThrow(() -> new IOException("no part " + part));
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    in = zip.getInputStream(entry);
    reader = factory.createXMLStreamReader(in);
  }

  /** Moves to the start of the next element. False at the end of the part. */
  boolean next() throws XMLStreamException {
    return nextWithin("");
  }

  /** Moves to the start of the next element. False at the end of the element {@code parent}. */
  boolean nextWithin(String parent) throws XMLStreamException {
    while (reader.hasNext()) {
      reader.next();
      if (reader.isStartElement()) {
        return true;
      }
      if (reader.isEndElement() && is(parent)) {
        break;
      }
    }
    return false;
  }

  boolean is(String name) {
    return reader.getLocalName().equals(name);
  }

  /** The attribute's value; empty if it is absent. */
  String attribute(String name) {
    return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
  }

  int attribute(String name, int fallback) {
    return attribute(name).isEmpty() ? fallback : Integer.parseInt(attribute(name));
  }

  /**
   * Reads all text inside the current element, and moves to its end. Comments and the readings of
   * Japanese names are left out.
   */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean isRichText = is("si") || is("is") || is("r");
    while (reader.next() != XMLStreamConstants.END_ELEMENT) {
      if (reader.isCharacters() && !isRichText) {
        text.append(reader.getText());
      } else if (reader.isStartElement()) {
        boolean isAside = is("rPh") || is("annotation");
        String start = is("p") || is("line-break") ? "\n" : is("s") || is("tab") ? " " : "";
        String inner = text();
        text.append(isAside ? "" : start + inner);
      }
    }
    return text.toString();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
