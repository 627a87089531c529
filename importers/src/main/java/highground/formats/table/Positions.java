package highground.formats.table;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.layer.Feature;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads where each row of a table is. */
interface Positions {
  /** The row's shape; null if its coordinates are blank. Other text is refused. */
  @Nullable Geometry read(Feature row);

  /** The system that the headers and the rows that were read show, or null. */
  @Nullable CoordinateSystem coordinateSystem();
}
