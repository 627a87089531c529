package highground.ui.editor;

import java.util.Locale;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** What can be drawn on the map. */
enum Tool {
  FOOTPATH(Feather.SHARE_2, 2),
  SHELTER(Feather.TRIANGLE, 1),
  AREA(Feather.HEXAGON, 3),
  PEOPLE(Feather.USER_PLUS, 1),
  ZONE(Feather.CLOCK, 3),
  /** The new place of a shelter. */
  MOVE(Feather.MOVE, 1);

  @SuppressWarnings("ImmutableEnumChecker") // An icon is an enum too.
  private final Ikon icon;

  private final int leastPoints;

  Tool(Ikon icon, int leastPoints) {
    this.icon = icon;
    this.leastPoints = leastPoints;
  }

  Ikon icon() {
    return icon;
  }

  int leastPoints() {
    return leastPoints;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
