package highground.formats.source;

import com.ctc.wstx.stax.WstxInputFactory;
import highground.model.validation.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Streams the elements of a plain or packed XML file. It never fetches a DTD or an entity. */
public final class XmlFile implements AutoCloseable {
  private static final Pattern CLOCK =
      Pattern.compile("(\\d+):([0-5]?\\d)(?::([0-5]?\\d(?:\\.\\d*)?))?");

  private final Path file;
  private final InputStream in;
  private final XMLStreamReader2 reader;

  private XmlFile(Path file, byte[] start, InputStream in) {
    this.file = file;
    this.in = in;
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Some programs use a prefix that they do not declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty("com.ctc.wstx.lazyParsing", false);
    // An editor that saves as UTF-16 leaves the XML declaration unchanged, so the bytes decide.
    Optional<Charset> utf16 =
        Encodings.fromByteOrderMark(start).filter(charset -> charset.name().startsWith("UTF-16"));
    try {
      reader =
          (XMLStreamReader2)
              (utf16.isPresent()
                  ? factory.createXMLStreamReader(new InputStreamReader(in, utf16.get()))
                  : factory.createXMLStreamReader(in));
    } catch (XMLStreamException e) {
      close();
      throw damaged(e);
    }
  }

  public static boolean hasXmlExtension(Path file) {
    return String.valueOf(file.getFileName())
        .toLowerCase(Locale.ROOT)
        .matches(".*\\.xml(\\.gz|\\.zst)?");
  }

  /** Opens a file and moves to its root element, which must have one of the given names. */
  public static XmlFile open(Path file, String description, String... roots) {
    SourceFiles.requireExisting(file);
    try {
      return atRoot(
          new XmlFile(file, SourceFiles.firstBytes(file, 4), SourceFiles.open(file)),
          description,
          roots);
    } catch (IOException e) {
      throw SourceFiles.unreadable(file, e);
    }
  }

  /** Opens a document that was unpacked from a file. */
  public static XmlFile open(Path file, byte[] content, String description, String... roots) {
    return atRoot(
        new XmlFile(file, Arrays.copyOf(content, 4), new ByteArrayInputStream(content)),
        description,
        roots);
  }

  private static XmlFile atRoot(XmlFile xml, String description, String... roots) {
    Path file = xml.file;
    try {
      boolean hasRoot = xml.next();
      if (hasRoot && !List.of(roots).contains(xml.name()) && xml.declares("opengis.net/gml")) {
        throw UnreadFormats.refusalAs(file, "gml");
      }
      if (!hasRoot || !List.of(roots).contains(xml.name())) {
        throw SourceFiles.badInput(
            file,
            "is not "
                + description
                + ": its root element is not <"
                + roots[0]
                + ">. Give the right file.");
      }
      return xml;
    } catch (BadInputException e) {
      xml.close();
      throw e;
    }
  }

  private boolean declares(String namespace) {
    return IntStream.range(0, reader.getAttributeCount())
        .anyMatch(i -> reader.getAttributeValue(i).contains(namespace));
  }

  /** Moves to the next start or end of an element. */
  public boolean next() {
    try {
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
          return true;
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  /** Moves to the next start of an element. Returns false at the end of the named element. */
  public boolean nextWithin(String element) {
    while (next()) {
      if (atStart() || name().equals(element)) {
        return atStart();
      }
    }
    return false;
  }

  public boolean atStart() {
    return reader.isStartElement();
  }

  /** The element's name, without a prefix. */
  public String name() {
    String name = reader.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  /** The root element has depth 1. */
  public int depth() {
    return reader.getDepth();
  }

  /** Like {@link #content}, but the text may hold elements. Their tags are kept. */
  public String markup() {
    StringBuilder text = new StringBuilder();
    int depth = depth();
    try {
      while (reader.next() != XMLStreamConstants.END_ELEMENT || depth() > depth) {
        if (reader.hasName()) {
          text.append(atStart() ? "<" : "</").append(name()).append('>');
        } else if (reader.hasText() && reader.getEventType() != XMLStreamConstants.COMMENT) {
          text.append(reader.getText());
        }
      }
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
    return text.toString().strip();
  }

  /** Reads the element's text, and moves to the end of the element. */
  public String content() {
    try {
      return reader.getElementText().strip();
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  public @Nullable String optional(String attribute) {
    return reader.getAttributeValue(null, attribute);
  }

  public String required(String attribute) {
    String value = optional(attribute);
    if (value == null) {
      throw badInput("<" + name() + "> has no " + attribute + ". Add it.");
    }
    return value;
  }

  public double number(String attribute) {
    try {
      double value = Double.parseDouble(required(attribute));
      if (!Double.isNaN(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      // The error below covers both this case and NaN.
    }
    throw badInput(
        attribute + " is \"" + required(attribute) + "\". Write a number with a decimal point.");
  }

  public double number(String attribute, double fallback) {
    return optional(attribute) == null ? fallback : number(attribute);
  }

  /** A time as hours:minutes[:seconds], where hours may pass 24, or as plain seconds. */
  public OptionalDouble seconds(String attribute) {
    String text = optional(attribute);
    if (text == null || text.isBlank() || text.equals("undefined")) {
      return OptionalDouble.empty();
    }
    Matcher clock = CLOCK.matcher(text.strip());
    double seconds = Double.NaN;
    if (clock.matches()) {
      seconds =
          3600 * Double.parseDouble(clock.group(1))
              + 60 * Double.parseDouble(clock.group(2))
              + (clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3)));
    } else if (text.strip().matches("\\d+(\\.\\d*)?")) {
      seconds = Double.parseDouble(text);
    }
    if (!(seconds < 1e8)) {
      throw badInput(attribute + " is \"" + text + "\". Write a time as hours:minutes:seconds.");
    }
    return OptionalDouble.of(seconds);
  }

  public int line() {
    return reader.getLocation().getLineNumber();
  }

  public BadInputException badInput(String causeAndFix) {
    return new BadInputException(file + ", line " + line() + ": " + causeAndFix);
  }

  private BadInputException damaged(XMLStreamException e) {
    String place = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber();
    String why = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    return new BadInputException(
        file
            + place
            + ": is truncated or not well-formed XML ("
            + why
            + "). Copy or export the file again.",
        e);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw SourceFiles.unreadable(file, e);
    }
  }
}
