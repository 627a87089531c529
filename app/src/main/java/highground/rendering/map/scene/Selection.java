package highground.rendering.map.scene;

import highground.formats.writing.Table;
import highground.model.geometry.Point;
import highground.model.network.Network;
import highground.model.network.StreetIndex;
import highground.model.study.Study;
import highground.rendering.theme.Theme;
import java.util.List;

/**
 * What the user has selected on the map. Each index refers to the study, run or theme that is
 * shown, or is {@link #NONE}.
 *
 * @param row the row of the theme
 * @param line the street, route or outline to highlight; may be empty
 * @param relatedPlaces places of the same kind, which are marked too
 */
public record Selection(
    Point place,
    int link,
    int journey,
    int shelter,
    int row,
    List<Point> line,
    List<Point> relatedPlaces) {
  public static final int NONE = -1;

  public static Selection at(Point place) {
    return withRelatedPlaces(place, List.of());
  }

  public static Selection withRelatedPlaces(Point place, List<Point> others) {
    return new Selection(place, NONE, NONE, NONE, NONE, List.of(), others);
  }

  /** Selects a link, and highlights the whole street that the link is part of. */
  public static Selection of(Network network, int link, Point place) {
    return new Selection(
        place,
        link,
        NONE,
        NONE,
        NONE,
        new StreetIndex(network).of(link).line().points(),
        List.of());
  }

  public static Selection of(Theme theme, int row) {
    Theme.Symbol symbol = theme.symbols().get(row);
    List<Point> points = theme.table().rows().get(row).points();
    return new Selection(
        symbol.place(),
        symbol.link(),
        symbol.journey(),
        NONE,
        row,
        theme.table().geometryType() == Table.GeometryType.POINTS || points.size() < 2
            ? List.of()
            : points,
        theme.table().geometryType() == Table.GeometryType.POINTS ? points : List.of());
  }

  public static Selection ofShelter(Study study, int shelter) {
    return new Selection(
        study.destinations().get(shelter).place(), NONE, NONE, shelter, NONE, List.of(), List.of());
  }

  public Selection withJourney(int other) {
    return new Selection(place, link, other, shelter, row, line, relatedPlaces);
  }
}
