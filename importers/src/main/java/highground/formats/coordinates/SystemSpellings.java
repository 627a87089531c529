package highground.formats.coordinates;

import highground.model.study.Study;
import java.text.ParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The many ways in which people and programs write a coordinate system. */
final class SystemSpellings {
  /** A code, alone or in an OGC address. A vertical system may follow after a plus sign. */
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:(?:urn:[\\w:-]*?:|https?://\\S*?[/=])?(?:EPSG|ESRI)(?:[:/][\\d.]*[:/]|[\\s:]*))?(\\d{4,6})(?:\\+\\d+)?");

  private static final Pattern WGS84_NAME = Pattern.compile("(?i)WGS[ _]?84|(.*[:/])?CRS:?84");
  private static final Pattern ESRI_STRING = Pattern.compile("(?i)ESRI PE String\\s*=\\s*([^|]*)");
  private static final Pattern NOT_ON_EARTH =
      Pattern.compile(
          "(?is)|undefined|(LOCAL_CS|ENGCRS)\\[.*|Projection\\s+UNKNOWN.*|\\{[\\w-]+\\}");
  private static final Pattern UTM_ZONE =
      Pattern.compile("(?i)UTM\\s*(?:zone)?\\s*(0?[1-9]|[1-5]\\d|60)\\s*([NS])");

  private SystemSpellings() {}

  /** True for the texts by which programs say that they do not know the system. */
  static boolean saysUnknown(String text) {
    return NOT_ON_EARTH.matcher(text).matches();
  }

  /** The system as {@code local}, as a code, or as well-known text. */
  static String definition(String text) throws ParseException {
    if (text.equalsIgnoreCase(Study.LOCAL)) {
      return Study.LOCAL;
    }
    if (WGS84_NAME.matcher(text).matches()) {
      return "EPSG:4326";
    }
    Matcher code = CODE.matcher(text);
    if (code.matches()) {
      int number = Integer.parseInt(code.group(1));
      return number < EsriCodes.FIRST
          ? "EPSG:" + number
          : EsriCodes.definition(number).orElse("ESRI:" + number);
    }
    Matcher zone = UTM_ZONE.matcher(text);
    if (zone.matches()) {
      return "EPSG:"
          + ((zone.group(2).equalsIgnoreCase("n") ? 32_600 : 32_700)
              + Integer.parseInt(zone.group(1)));
    }
    Matcher esri = ESRI_STRING.matcher(text);
    if (esri.find()) {
      return definition(esri.group(1).strip());
    }
    if (ArcInfoPrj.isArcInfo(text)) {
      return ArcInfoPrj.definition(text);
    }
    if (!text.contains("[")) {
      throw new ParseException("it is neither a code nor well-known text", 0);
    }
    return text;
  }
}
