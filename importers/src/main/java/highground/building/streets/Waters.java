package highground.building.streets;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * The water and the walls that the streets' own file holds, in the study's coordinates. Nobody can
 * walk across them.
 *
 * @param coastlines lines with the land on their left
 * @param inland the centre lines of rivers, canals and streams in the open, and polygons of water
 * @param walls walls and fences, with a gap at each opening that walkers may use
 */
public record Waters(List<LineString> coastlines, List<Geometry> inland, List<LineString> walls) {
  public static final Waters NONE = new Waters(List.of(), List.of(), List.of());
}
