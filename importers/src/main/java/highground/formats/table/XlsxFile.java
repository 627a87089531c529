package highground.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads the values and merged cells of an .xlsx workbook, Transitional or Strict. */
final class XlsxFile {
  private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})(\\d+)");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final ZipFile zip;
  private final List<String> sharedStrings = new ArrayList<>();

  /** The format of each style of cells. */
  private final List<CellFormat> formats = new ArrayList<>();

  private XlsxFile(ZipFile zip) {
    this.zip = zip;
  }

  static List<Sheet> sheets(ZipFile zip) throws IOException, XMLStreamException {
    return new XlsxFile(zip).readSheets();
  }

  private List<Sheet> readSheets() throws IOException, XMLStreamException {
    String workbook = "xl/workbook.xml";
    String strings = "xl/sharedStrings.xml";
    String styles = "xl/styles.xml";
    try (ZippedXml xml = new ZippedXml(zip, "[Content_Types].xml")) {
      while (xml.next()) {
        String part = xml.attribute("PartName").replaceFirst("^/", "");
        String type = xml.attribute("ContentType");
        workbook = type.endsWith(".main+xml") && !part.isEmpty() ? part : workbook;
        strings = type.endsWith("sharedStrings+xml") ? part : strings;
        styles = type.endsWith(".styles+xml") ? part : styles;
      }
    }
    if (hasPart(styles)) {
      readFormats(styles);
    }
    if (hasPart(strings)) {
      try (ZippedXml xml = new ZippedXml(zip, strings)) {
        while (xml.next()) {
          if (xml.is("si")) {
            sharedStrings.add(unescape(xml.text()));
          }
        }
      }
    }
    Map<String, String> parts = partsById(workbook);
    List<Sheet> sheets = new ArrayList<>();
    try (ZippedXml xml = new ZippedXml(zip, workbook)) {
      while (xml.next()) {
        if (xml.is("sheet")) {
          sheets.add(sheet(xml.attribute("name"), parts.getOrDefault(xml.attribute("id"), "")));
        }
      }
    }
    return sheets;
  }

  private boolean hasPart(String part) {
    return zip.stream().map(ZipEntry::getName).anyMatch(part::equalsIgnoreCase);
  }

  private void readFormats(String styles) throws IOException, XMLStreamException {
    Map<Integer, String> codes = new HashMap<>();
    try (ZippedXml xml = new ZippedXml(zip, styles)) {
      while (xml.next()) {
        if (xml.is("numFmt")) {
          codes.put(xml.attribute("numFmtId", 0), xml.attribute("formatCode"));
        } else if (xml.is("cellXfs")) {
          while (xml.nextWithin("cellXfs")) {
            if (xml.is("xf")) {
              int id = xml.attribute("numFmtId", 0);
              formats.add(CellFormat.of(id, codes.getOrDefault(id, "")));
            }
          }
        }
      }
    }
  }

  private Map<String, String> partsById(String workbook) throws IOException, XMLStreamException {
    String folder = workbook.substring(0, workbook.lastIndexOf('/') + 1);
    Map<String, String> parts = new HashMap<>();
    try (ZippedXml xml =
        new ZippedXml(zip, folder + "_rels/" + workbook.substring(folder.length()) + ".rels")) {
      while (xml.next()) {
        String target = xml.attribute("Target");
        parts.put(
            xml.attribute("Id"), target.startsWith("/") ? target.substring(1) : folder + target);
      }
    }
    return parts;
  }

  private Sheet sheet(String name, String part) throws IOException, XMLStreamException {
    Sheet sheet = Sheet.named(name);
    try (ZippedXml xml = new ZippedXml(zip, part)) {
      int row = 0;
      while (xml.next()) {
        if (xml.is("row")) {
          row = xml.attribute("r", row + 1);
          boolean isHidden = xml.attribute("hidden").matches("1|true");
          sheet.add(row, cells(xml), isHidden);
        } else if (xml.is("mergeCell")) {
          List<MatchResult> corners = ADDRESS.matcher(xml.attribute("ref")).results().toList();
          MatchResult start = corners.get(0);
          MatchResult end = corners.get(corners.size() - 1);
          sheet
              .merges()
              .add(
                  new Sheet.Merge(
                      Integer.parseInt(start.group(2)),
                      Integer.parseInt(end.group(2)),
                      column(start),
                      column(end)));
        }
      }
    }
    return sheet;
  }

  private List<@Nullable Object> cells(ZippedXml xml) throws XMLStreamException {
    List<@Nullable Object> cells = new ArrayList<>();
    while (xml.nextWithin("row")) {
      if (xml.is("c")) {
        Matcher address = ADDRESS.matcher(xml.attribute("r"));
        while (address.matches() && cells.size() < column(address)) {
          cells.add(null);
        }
        cells.add(value(xml));
      }
    }
    return cells;
  }

  /** A formula gives the value that was last saved with it. */
  private @Nullable Object value(ZippedXml xml) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.attribute("s", 0);
    CellFormat format = style < formats.size() ? formats.get(style) : CellFormat.NUMBER;
    String text = "";
    while (xml.nextWithin("c")) {
      if (xml.is("v") || xml.is("is")) {
        text = xml.text().strip();
      }
    }
    if (text.isEmpty()) {
      return null;
    }
    return switch (type) {
      case "", "n" -> format.value(Double.parseDouble(text));
      case "s" -> sharedStrings.get(Integer.parseInt(text));
      case "b" -> Boolean.valueOf(text.equals("1") || text.equals("true"));
      default -> unescape(text);
    };
  }

  private static int column(MatchResult address) {
    return address.group(1).chars().reduce(0, (before, letter) -> 26 * before + letter - 'A' + 1)
        - 1;
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
