package highground.building.streets;

import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Layer;
import highground.formats.osm.OsmTags;
import highground.formats.osm.Surroundings;
import highground.formats.osm.TaggedLayer;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryFixer;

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

  static Waters of(Layer surroundings, TaggedLayer tagged, List<LineString> walls) {
    List<LineString> coastlines = new ArrayList<>();
    List<Geometry> inland = new ArrayList<>();
    for (Feature feature : surroundings.features()) {
      Geometry shape = feature.geometry();
      OsmTags tags = tagged.tagsOf(feature);
      if (shape != null && Surroundings.isCoastline(tags)) {
        // GDAL makes a polygon of an island's coastline, and keeps the order of its points.
        Shapes.lines(shape).forEach(line -> coastlines.add(Shapes.geometry(line)));
      } else if (shape != null && shape.getDimension() > 0 && Surroundings.isOpenWater(tags)) {
        inland.add(GeometryFixer.fix(shape));
      }
    }
    return new Waters(coastlines, inland, walls);
  }
}
