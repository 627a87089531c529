package highground.formats.coordinates;

import java.util.List;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.IdentifiedObjects;
import org.opengis.metadata.Identifier;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.cs.AxisDirection;

/** Tells whether a projected system officially gives the northing first. */
final class AxisOrder {
  private AxisOrder() {}

  /**
   * A .prj file gives no order. Its system then counts as north-first if most of EPSG's systems on
   * the same datum are, and it is no UTM zone.
   */
  static boolean isNorthFirst(CoordinateReferenceSystem system, boolean isFromEpsg) {
    if (!(CRS.getHorizontalComponent(system) instanceof ProjectedCRS projected)) {
      return false;
    }
    if (projected.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.NORTH)) {
      return true;
    }
    return !isFromEpsg
        && !projected.getName().getCode().contains("UTM")
        && !Datums.isWgs84(projected.getBaseCRS())
        && Datums.inEpsg(projected.getBaseCRS()).filter(AxisOrder::mostAreNorthFirst).isPresent();
  }

  private static boolean mostAreNorthFirst(GeographicCRS base) {
    Identifier code = IdentifiedObjects.getIdentifier(base, null);
    List<List<String>> directions =
        EpsgDatabase.rows(
            "SELECT COORD_AXIS_ORIENTATION FROM EPSG.\"Coordinate Reference System\" C JOIN"
                + " EPSG.\"Coordinate Axis\" A ON A.COORD_SYS_CODE = C.COORD_SYS_CODE WHERE"
                + " BASE_CRS_CODE = ? AND COORD_AXIS_ORDER = 1",
            Integer.parseInt(code.getCode()));
    return 2 * directions.stream().filter(row -> row.get(0).equals("north")).count()
        > directions.size();
  }
}
