package highground.formats.raster;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.source.Notes;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one band of an ESRI ASCII grid, with what the .prj and .aux.xml files beside it add. As in
 * GDAL, the header and the .prj file come before the .aux.xml file.
 */
record AsciiBand(Path file, GeoTransform geoTransform, Raster raster, GdalMetadata auxiliary)
    implements Bands {
  /** Unpacks the values in place. {@code noData} is null if the header has none. */
  static AsciiBand of(Path file, GeoTransform transform, float[] values, @Nullable Double noData) {
    GdalMetadata auxiliary = GdalMetadata.beside(file);
    auxiliary.unpack(0, values, noData != null ? noData : auxiliary.noData(0).orElse(Double.NaN));
    BitSet masked =
        TiffMask.beside(file, transform).map(mask -> mask.hiddenCells(0)).orElseGet(BitSet::new);
    return new AsciiBand(file, transform, transform.raster(values, masked), auxiliary);
  }

  @Override
  public @Nullable CoordinateSystem coordinateSystem() {
    return CoordinateSystem.fromPrjFile(file).or(auxiliary::coordinateSystem).orElse(null);
  }

  @Override
  public int bandCount() {
    return 1;
  }

  @Override
  public Raster read(int band) {
    return raster;
  }

  @Override
  public String unit() {
    return auxiliary.unit();
  }

  @Override
  public String attribute(String key) {
    return auxiliary.item(0, key);
  }

  @Override
  public void noteAssumptions(Notes notes) {}

  @Override
  public List<Double> bandSeconds(double secondsPerBareUnit) {
    return List.of();
  }
}
