package highground.formats.raster;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Whether the values of an elevation raster count upwards, as heights do, or downwards. */
enum VerticalDirection {
  UP,
  DOWN,
  /** Bathymetry, which programs count in both ways. */
  DOUBTFUL;

  /**
   * Judges by the CF attributes, and then by the variable's name.
   *
   * @param variableName empty if the format has no variables
   */
  static VerticalDirection of(String variableName, UnaryOperator<String> attribute) {
    String positive = attribute.apply("positive").strip().toLowerCase(Locale.ROOT);
    if (positive.matches("up|down")) {
      return positive.equals("up") ? UP : DOWN;
    }
    List<String> descriptions =
        Stream.of(attribute.apply("standard_name"), attribute.apply("long_name"), variableName)
            .map(text -> text.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", " "))
            .toList();
    for (String words : descriptions) {
      if (words.matches(".*(positive up|up positive|negative (below|down)).*")) {
        return UP;
      }
      if (words.matches(".*(positive (down|below)|down positive).*")) {
        return DOWN;
      }
    }
    for (String words : descriptions) {
      boolean saysUp = words.matches(".*(height|altitude|elevation|above).*");
      boolean saysDown = words.matches(".*(depth|below).*");
      if (saysUp || saysDown) {
        return saysUp && saysDown ? DOUBTFUL : saysUp ? UP : DOWN;
      }
    }
    String all = String.join(" ", descriptions);
    return all.contains("bathy") && !all.contains("topo") ? DOUBTFUL : UP;
  }
}
