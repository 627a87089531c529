package highground.formats.raster;

import highground.formats.coordinates.CoordinateSystem;
import highground.model.geometry.Grid;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The single band of a file that was read whole, such as an ASCII grid. It has no unit and no time.
 */
record SingleBand(Path file, Raster raster) implements Bands {
  @Override
  public Grid grid() {
    return raster.grid();
  }

  @Override
  public @Nullable CoordinateSystem coordinateSystem() {
    return raster.coordinateSystem();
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
    return "";
  }

  @Override
  public List<Double> bandSeconds(double secondsPerBareUnit) {
    return List.of();
  }
}
