package highground.ui.editor;

import static highground.rendering.text.Texts.text;

import highground.model.flood.FloodDepths;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.geometry.Ring;
import highground.model.scenario.Edit;
import highground.model.shelter.Destination;
import highground.model.study.Study;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The drawing tools over the map, and the edit that each one makes. */
enum Tool {
  FOOTPATH(Feather.SHARE_2, 2),
  SHELTER(Feather.TRIANGLE, 1),
  AREA(Feather.HEXAGON, 3),
  PEOPLE(Feather.USER_PLUS, 1),
  ZONE(Feather.CLOCK, 3),
  /** Picks the new place of a shelter. */
  MOVE(Feather.MOVE, 1);

  @SuppressWarnings("ImmutableEnumChecker") // An icon is an enum too.
  private final Ikon icon;

  private final int minPoints;

  Tool(Ikon icon, int minPoints) {
    this.icon = icon;
    this.minPoints = minPoints;
  }

  Ikon icon() {
    return icon;
  }

  int minPoints() {
    return minPoints;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The edit that the drawn points make, with the values that its dialog starts from. */
  Edit editFrom(List<Point> points, Study study) {
    return switch (this) {
      case FOOTPATH -> footpath(Polyline.through(points), study.floodDepths());
      case SHELTER, MOVE ->
          new Edit.NewShelter(unusedName("tool.shelterName", study), points.get(0), 500);
      case AREA -> new Edit.SafeArea(unusedName("tool.areaName", study), Ring.through(points));
      case PEOPLE -> new Edit.People(points.get(0), 100);
      case ZONE -> new Edit.Stage(Ring.through(points), 600, false);
    };
  }

  /**
   * A new footpath. If it crosses water that is there from the start, it begins as a raised bridge.
   */
  private static Edit footpath(Polyline line, @Nullable FloodDepths depths) {
    boolean overWater =
        depths != null
            && depths.detail() == FloodDepths.Detail.OVER_TIME
            && depths.arrivalTimes().secondsAlong(line) <= depths.linkDepths().frameSeconds(0);
    return new Edit.Footpath(line, 3, overWater, overWater);
  }

  private static String unusedName(String key, Study study) {
    Set<String> taken =
        study.destinations().stream().map(Destination::name).collect(Collectors.toSet());
    return Stream.iterate(1, number -> number + 1)
        .map(number -> text(key, number))
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }
}
