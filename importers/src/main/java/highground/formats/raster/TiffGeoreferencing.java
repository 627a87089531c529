package highground.formats.raster;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.source.SourceFiles;
import highground.model.validation.BadInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.apache.sis.storage.DataStoreException;
import org.apache.sis.storage.StorageConnector;
import org.apache.sis.storage.geotiff.GeoTiffStore;
import org.jspecify.annotations.Nullable;

/**
 * Where a TIFF lies, and in which coordinate system. As in GDAL, an .aux.xml file comes first, then
 * the GeoTIFF tags, and then a world file. A .prj file is the last source of the system.
 */
final class TiffGeoreferencing {
  private static final int PIXEL_SCALE = 33550;
  private static final int TIE_POINT = 33922;
  private static final int TRANSFORMATION = 34264;
  private static final int GEO_KEYS = 34735;
  private static final int GEO_TEXTS = 34737;
  private static final int MODEL_KEY = 1024;
  private static final int RASTER_TYPE_KEY = 1025;
  private static final int GEOGRAPHIC_KEY = 2048;
  private static final int PROJECTED_KEY = 3072;
  private static final int VERTICAL_KEY = 4096;
  private static final int VERTICAL_UNIT_KEY = 4099;
  private static final int PROJECTED = 1;
  private static final int GEOGRAPHIC = 2;
  private static final int PIXEL_IS_POINT = 2;
  private static final int USER_DEFINED = 32767;
  private static final String ESRI_STRING = "ESRI PE String";

  /** EPSG's vertical systems that are not in metres. Apache SIS cannot open most of them. */
  private static final Set<Integer> VERTICAL_IN_FEET =
      Set.of(
          5614, 5702, 5754, 6130, 6131, 6132, 6358, 6359, 6360, 8050, 8051, 8052, 8053, 8228, 8897);

  private final Path file;
  private final TiffTags tags;
  private final GdalMetadata auxiliary;
  private final int columns;
  private final int rows;

  TiffGeoreferencing(TiffTags tags, GdalMetadata auxiliary) {
    this.tags = tags;
    this.auxiliary = auxiliary;
    file = tags.file();
    columns = tags.first(TiffTags.WIDTH, 0);
    rows = tags.first(TiffTags.HEIGHT, 0);
  }

  GeoTransform geoTransform() {
    return auxiliary
        .geoTransform(columns, rows)
        .or(this::transformInTags)
        .or(() -> SourceFiles.worldFile(file).map(this::readWorldFile))
        .orElseThrow(
            () ->
                SourceFiles.badInput(
                    file,
                    tags.numbers(TIE_POINT).length > 6
                        ? "is placed by control points only. Warp it to a grid in your GIS, or with"
                            + " gdalwarp."
                        : "is a plain TIFF that does not say where it lies. Put its world file"
                            + " (.tfw) beside it, or export it from your GIS as a GeoTIFF."));
  }

  private Optional<GeoTransform> transformInTags() {
    double[] matrix = tags.numbers(TRANSFORMATION);
    double[] scale = tags.numbers(PIXEL_SCALE);
    double[] tie = tags.numbers(TIE_POINT);
    GeoTransform transform;
    if (scale.length >= 2 && scale[0] != 0 && scale[1] != 0 && tie.length >= 6) {
      double height = Math.abs(scale[1]);
      transform =
          new GeoTransform(
              columns,
              rows,
              tie[3] - tie[0] * scale[0],
              scale[0],
              0,
              tie[4] + tie[1] * height,
              0,
              -height);
    } else if (matrix.length >= 16) {
      transform =
          new GeoTransform(
              columns, rows, matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]);
    } else {
      return Optional.empty();
    }
    return Optional.of(
        geoKey(RASTER_TYPE_KEY) == PIXEL_IS_POINT ? transform.withOriginAtCellCentre() : transform);
  }

  /**
   * True if the tags give a negative cell height. GDAL ignores the sign, and other programs do not.
   */
  boolean hasNegativeCellHeight() {
    double[] scale = tags.numbers(PIXEL_SCALE);
    return scale.length >= 2 && scale[1] < 0 && auxiliary.geoTransform(columns, rows).isEmpty();
  }

  private GeoTransform readWorldFile(Path worldFile) {
    String[] lines =
        new String(SourceFiles.firstBytes(worldFile, 2_000), StandardCharsets.UTF_8)
            .replace('\ufeff', ' ')
            .replace(',', '.')
            .strip()
            .split("\\s+", -1);
    return GeoTransform.parse(
            columns,
            rows,
            lines.length < 6
                ? ""
                : String.join(" ", lines[4], lines[0], lines[2], lines[5], lines[1], lines[3]))
        .orElseThrow(
            () ->
                SourceFiles.badInput(
                    worldFile, "is not a world file of six numbers. Export the raster again."))
        .withOriginAtCellCentre();
  }

  @Nullable CoordinateSystem coordinateSystem() {
    return auxiliary
        .coordinateSystem()
        .or(this::systemInTags)
        .or(() -> CoordinateSystem.fromPrjFile(file))
        .orElse(null);
  }

  private Optional<CoordinateSystem> systemInTags() {
    int model = geoKey(MODEL_KEY);
    boolean isGeographic = model == GEOGRAPHIC;
    int code = geoKey(isGeographic ? GEOGRAPHIC_KEY : PROJECTED_KEY);
    if (code > 0 && code < USER_DEFINED) {
      return Optional.of(CoordinateSystem.ofEpsgCode(code));
    }
    String citations = tags.text(GEO_TEXTS);
    if (citations.contains(ESRI_STRING)) {
      return CoordinateSystem.declaredIn(file, citations);
    }
    if (code > USER_DEFINED) {
      return Optional.of(CoordinateSystem.ofEpsgCode(code));
    }
    return model == PROJECTED || isGeographic || code != 0
        ? Optional.of(systemOfOwnKeys())
        : Optional.empty();
  }

  /** A system without a code is spelt out in many keys. Apache SIS reads those. */
  private CoordinateSystem systemOfOwnKeys() {
    try (GeoTiffStore store = new GeoTiffStore(null, new StorageConnector(file))) {
      return CoordinateSystem.of(
          store.components().get(0).getGridGeometry().getCoordinateReferenceSystem());
    } catch (DataStoreException | RuntimeException e) {
      throw new BadInputException(
          file
              + ": its coordinate system cannot be read. Name the raster's system (--crs-of), or"
              + " export it in a system that has an EPSG code.",
          e);
    }
  }

  /** The unit of the vertical coordinate system, or an empty string if the file names none. */
  String verticalUnit() {
    return switch (geoKey(VERTICAL_UNIT_KEY)) {
      case 0, USER_DEFINED -> VERTICAL_IN_FEET.contains(geoKey(VERTICAL_KEY)) ? "ft" : "";
      case 9001 -> "m";
      case 9002, 9003, 9095 -> "ft";
      case 1033 -> "cm";
      case 1025 -> "mm";
      default -> "EPSG unit " + geoKey(VERTICAL_UNIT_KEY);
    };
  }

  /** The scale of the values. A file with a vertical system may give it as a third cell size. */
  double verticalScale() {
    return hasVerticalScale() ? tags.numbers(PIXEL_SCALE)[2] : 1;
  }

  double verticalOffset() {
    double[] tie = tags.numbers(TIE_POINT);
    return hasVerticalScale() ? tie[5] - tie[2] * verticalScale() : 0;
  }

  private boolean hasVerticalScale() {
    double[] scale = tags.numbers(PIXEL_SCALE);
    return geoKey(VERTICAL_KEY) != 0
        && tags.first(TiffTags.BANDS, 1) == 1
        && tags.numbers(TIE_POINT).length >= 6
        && scale.length >= 3
        && scale[2] != 0;
  }

  private int geoKey(int key) {
    double[] keys = tags.numbers(GEO_KEYS);
    for (int i = 4; i + 3 < keys.length; i += 4) {
      if (keys[i] == key && keys[i + 1] == 0) {
        return (int) keys[i + 3];
      }
    }
    return 0;
  }
}
