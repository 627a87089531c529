package highground.building.shelters;

import highground.formats.layer.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The hazards for which lists rate their shelters, with their names in the languages that are read.
 */
enum Hazard {
  TSUNAMI("tsunamis?|maremotos?|razdemaree|津波"),
  FLOOD(
      "(?:river)?flood(?:s|ing)?|banjir|inundac(?:ion|iones|ao|oes)|enchentes?|cheias?"
          + "|inondations?|crues?|洪水|水害|風水害"),
  STORM_SURGE(
      "(?:storm)?surges?|rob|gelombangpasang|marejadas?|ressacas?|submersion(?:marine)?|高潮"),

  /** The hazards that Highground does not simulate. */
  OTHER(
      "earthquakes?|quake|landslides?|fires?|wildfires?|volcano|volcanic|eruption|hurricanes?"
          + "|typhoons?|cyclones?|tornado|storms?|gempa(?:bumi)?|(?:tanah)?longsor|kebakaran|erupsi"
          + "|gunungapi|sismos?|terremotos?|deslizamientos?|deslizamentos?|incendios?|huracan(?:es)?"
          + "|seismes?|incendies?|glissements?|地震|崖崩れ|土石流|地滑り|土砂災害|土砂|大規模な?火[事災]"
          + "|火災|内水氾濫|内水|火山現象|火山");

  private final Pattern names;

  Hazard(String names) {
    this.names = Pattern.compile(names);
  }

  static List<Hazard> ofWater() {
    return List.of(TSUNAMI, FLOOD, STORM_SURGE);
  }

  /** The hazard of which the text is just the name. */
  static Optional<Hazard> named(String text) {
    String joined = Words.joined(text);
    return Stream.of(values()).filter(each -> each.names.matcher(joined).matches()).findFirst();
  }

  boolean isMentionedIn(String text) {
    return Words.anyOf(names.pattern()).test(text) || names.matcher(Words.joined(text)).matches();
  }

  String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
