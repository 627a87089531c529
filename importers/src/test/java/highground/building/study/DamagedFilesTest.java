package highground.building.study;

import static org.assertj.core.api.Assertions.assertThat;

import highground.building.inundation.DepthSeries;
import highground.building.inundation.FloodFiles;
import highground.building.inundation.FloodSource;
import highground.formats.coordinates.CoordinateSystem;
import highground.formats.raster.Placement;
import highground.formats.raster.Raster;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.vector.LayerFiles;
import highground.model.geometry.Bounds;
import highground.model.validation.BadInputException;
import highground.testing.Hamlet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

/** A file that is cut or garbled is read or refused in plain words. It never crashes the import. */
@Tag("slow")
class DamagedFilesTest {
  private static final List<String> FILES =
      List.of(
          "hamlet/streets.shp",
          "hamlet/streets.dbf",
          "hamlet/streets.prj",
          "hamlet/safe.shp",
          "hamlet/people.shp",
          "hamlet/flood/600.asc",
          "rasters/deflate-predictor3-tiled.tif",
          "rasters/plain.tif",
          "floods/by-band.tif",
          "floods/classic.nc",
          "floods/data64.nc",
          "floods/hdf5.nc",
          "floods/slope.sww");

  private static boolean isRead(String name, UnaryOperator<byte[]> damage) throws IOException {
    Path original = Hamlet.FILES.resolveSibling(name);
    Path folder = Files.createDirectories(Path.of("target/damaged", SourceFiles.stem(original)));
    Hamlet.copy(original.getParent(), SourceFiles.stem(original) + "\\..*", folder);
    Path file =
        Hamlet.write(
            folder.resolve(original.getFileName()), damage.apply(Files.readAllBytes(original)));
    try {
      if (name.startsWith("floods")) {
        CoordinateSystem zone = CoordinateSystem.ofEpsgCode(32610);
        DepthSeries series =
            FloodFiles.open(
                FloodSource.of(Source.of(file).withCoordinateSystem("EPSG:32610")),
                new Placement(
                    unnamed -> zone,
                    zone,
                    new Bounds(499_900, 4_999_900, 501_000, 5_000_300),
                    new Notes()),
                null);
        IntStream.range(0, series.frameSeconds().size()).forEach(series::depthsMetres);
      } else if (Raster.hasRasterExtension(file)) {
        Raster.read(file);
      } else {
        LayerFiles.read(folder, LayerFiles.GeometryKind.LINES, null, new Notes());
      }
      return true;

    } catch (BadInputException e) {
      assertThat(e).hasMessageContaining(SourceFiles.stem(original));
      return false;
    }
  }

  @Property(tries = 200, seed = "11")
  void aTruncatedFileIsRefused(
      @ForAll @IntRange(max = 12) int file, @ForAll @IntRange(min = 1, max = 94) int percent)
      throws IOException {
    assertThat(isRead(FILES.get(file), bytes -> Arrays.copyOf(bytes, bytes.length * percent / 100)))
        .isFalse();
  }

  @Property(tries = 1000, seed = "12")
  void aGarbledFileIsReadOrRefusedByName(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    isRead(
        FILES.get(random.nextInt(FILES.size())),
        bytes -> {
          for (int i = 0; i < 3; i++) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
          }
          return bytes;
        });
  }
}
