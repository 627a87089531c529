package highground.rendering.map.scene;

import highground.formats.writing.Table;
import highground.model.geometry.Point;
import highground.model.network.Network;
import highground.model.network.Streets;
import highground.model.study.Study;
import highground.rendering.theme.Theme;
import java.util.List;

/**
 * What is picked on the map. Its numbers are those of the study and run on show, or {@link #NONE}.
 *
 * @param row of the theme on show
 * @param line the street, route or outline to light up; may be empty
 * @param others places of the same kind, which are marked too
 */
public record Selection(
    Point place,
    int link,
    int journey,
    int shelter,
    int row,
    List<Point> line,
    List<Point> others) {
  public static final int NONE = -1;

  public static Selection at(Point place) {
    return among(place, List.of());
  }

  public static Selection among(Point place, List<Point> others) {
    return new Selection(place, NONE, NONE, NONE, NONE, List.of(), others);
  }

  /** A link, with the whole of its street lit up. */
  public static Selection of(Network network, int link, Point place) {
    return new Selection(
        place, link, NONE, NONE, NONE, new Streets(network).of(link).line().points(), List.of());
  }

  public static Selection of(Theme theme, int row) {
    Theme.Mark mark = theme.marks().get(row);
    List<Point> points = theme.table().rows().get(row).points();
    return new Selection(
        mark.place(),
        mark.link(),
        mark.journey(),
        NONE,
        row,
        theme.table().form() == Table.Form.POINTS || points.size() < 2 ? List.of() : points,
        theme.table().form() == Table.Form.POINTS ? points : List.of());
  }

  public static Selection ofShelter(Study study, int shelter) {
    return new Selection(
        study.destinations().get(shelter).place(), NONE, NONE, shelter, NONE, List.of(), List.of());
  }

  public Selection withJourney(int other) {
    return new Selection(place, link, other, shelter, row, line, others);
  }
}
