package highground.formats.source;

import com.ctc.wstx.stax.WstxInputFactory;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams the elements of a plain or packed XML file. It never fetches a DTD or an entity. */
public final class XmlFile implements AutoCloseable {
  private static final Pattern CLOCK =
      Pattern.compile("(\\d+):([0-5]?\\d)(?::([0-5]?\\d(?:\\.\\d*)?))?");

  private final Path file;
  private final InputStream in;
  private final XMLStreamReader reader;

  private XmlFile(Path file) {
    this.file = file;
    SourceFiles.requireExisting(file);
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("com.ctc.wstx.lazyParsing", false);
    // An editor that saves as UTF-16 leaves the XML declaration unchanged, so the bytes decide.
    Optional<Charset> utf16 =
        Encodings.fromByteOrderMark(SourceFiles.firstBytes(file, 4))
            .filter(charset -> charset.name().startsWith("UTF-16"));
    try {
      in = SourceFiles.open(file);
    } catch (IOException e) {
      throw SourceFiles.unreadable(file, e);
    }
    try {
      reader =
          utf16.isPresent()
              ? factory.createXMLStreamReader(new InputStreamReader(in, utf16.get()))
              : factory.createXMLStreamReader(in);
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
    XmlFile xml = new XmlFile(file);
    try {
      if (!xml.next() || !List.of(roots).contains(xml.name())) {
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

  public boolean atStart() {
    return reader.isStartElement();
  }

  public String name() {
    return reader.getLocalName();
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
