package highground.formats.raster;

import static java.util.Objects.requireNonNull;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.source.Notes;
import highground.formats.source.TimeUnits;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The bands of a GeoTIFF, with its masks and the files beside it, as GDAL reads them. */
final class GeoTiff implements Bands {
  private static final int GDAL_METADATA = 42112;
  private static final int GDAL_NO_DATA = 42113;

  /** Pixel-interleaved bands must be decoded together. One pass caches at most this many values. */
  private static final int MAX_CACHED_VALUES = 50_000_000;

  private final TiffTags tags;
  private final GdalMetadata inTags;
  private final GdalMetadata auxiliary;

  /** For scales, units and descriptions, the tags come before the .aux.xml file. */
  private final GdalMetadata metadata;

  private final TiffGeoreferencing georeferencing;
  private final GeoTransform transform;
  private final TiffBlocks blocks;
  private final @Nullable TiffMask mask;
  private final Map<Integer, float[]> decodedBands = new HashMap<>();

  /** The cells that the mask hid when it was last read. Most masks serve all bands. */
  private @Nullable BitSet hidden;

  private GeoTiff(TiffTags tags) {
    this.tags = tags;
    inTags = GdalMetadata.ofTags(tags.file(), tags.text(GDAL_METADATA), tags.text(GDAL_NO_DATA));
    auxiliary = GdalMetadata.beside(tags.file());
    metadata = inTags.completedBy(auxiliary);
    georeferencing = new TiffGeoreferencing(tags, auxiliary);
    transform = Raster.requireValid(tags.file(), georeferencing.geoTransform());
    blocks = TiffBlocks.of(tags);
    mask =
        TiffMask.of(tags, transform)
            .orElse(
                tags.hasAlphaBand() ? new TiffMask(blocks, blocks.bandCount() - 1, false) : null);
  }

  static GeoTiff open(Path file) {
    return new GeoTiff(TiffTags.of(file));
  }

  @Override
  public Path file() {
    return tags.file();
  }

  @Override
  public GeoTransform geoTransform() {
    return transform;
  }

  @Override
  public @Nullable CoordinateSystem coordinateSystem() {
    return georeferencing.coordinateSystem();
  }

  @Override
  public int bandCount() {
    return blocks.bandCount() - (tags.hasAlphaBand() ? 1 : 0);
  }

  @Override
  public Raster read(int band) {
    if (!decodedBands.containsKey(band)) {
      decodeFrom(band);
    }
    float[] values = requireNonNull(decodedBands.remove(band));
    OptionalDouble noData = noData(band);
    if (metadata.isScaled(band)) {
      metadata.unpack(band, values, noData.orElse(Double.NaN));
    } else {
      GdalMetadata.unpack(
          values,
          noData.orElse(Double.NaN),
          georeferencing.verticalScale(),
          georeferencing.verticalOffset());
    }
    // In a file without a no-data value, GDAL leaves out the blocks that hold only zeros.
    BitSet masked = noData.isPresent() ? blocks.unwrittenCells(band) : new BitSet();
    if (mask != null) {
      if (hidden == null || mask.isPerBand()) {
        hidden = mask.hiddenCells(band);
      }
      masked.or(hidden);
    }
    return transform.raster(values, masked);
  }

  private OptionalDouble noData(int band) {
    return auxiliary.noData(band).isPresent() ? auxiliary.noData(band) : inTags.noData(band);
  }

  /** Decodes a band into the cache, with some of the following bands if they share its blocks. */
  private void decodeFrom(int first) {
    decodedBands.clear();
    int cells = grid().cellCount();
    int count =
        blocks.isByBand()
            ? 1
            : Math.max(1, Math.min(bandCount() - first, MAX_CACHED_VALUES / cells));
    float[][] bands = TiffTags.readFile(file(), in -> new float[count][cells]);
    blocks.read(
        first, count, blocks.whole(), (band, cell, stored) -> bands[band - first][cell] = stored);
    for (int i = 0; i < count; i++) {
      decodedBands.put(first + i, bands[i]);
    }
  }

  @Override
  public String unit() {
    return metadata.unit().isEmpty() ? georeferencing.verticalUnit() : metadata.unit();
  }

  @Override
  public String attribute(String key) {
    return metadata.item(0, key);
  }

  @Override
  public void noteAssumptions(Notes notes) {
    if (blocks.isSparse() && noData(0).isEmpty()) {
      notes.info(
          title()
              + ": is sparse and has no no-data value, so the parts that it leaves out are read as"
              + " 0.");
    }
    if (inTags.contradicts(auxiliary)) {
      notes.warnOfSafety(
          title()
              + ": its .aux.xml file gives another scale or unit than the raster itself, whose own"
              + " are used. Export the raster again with the right ones.",
          List.of());
    }
    if (georeferencing.hasNegativeCellHeight()) {
      notes.warnOfSafety(
          title()
              + ": has a negative cell height, which programs read in different ways. Its first row"
              + " is taken as the northern one. Check it on the map.",
          List.of());
    }
  }

  /**
   * Takes the times from the NetCDF metadata that GDAL kept, or else from the bands' descriptions.
   */
  @Override
  public List<Double> bandSeconds(double secondsPerBareUnit) {
    double unit =
        TimeUnits.secondsPerUnit(metadata.item(GdalMetadata.WHOLE_FILE, "time#units"))
            .orElse(secondsPerBareUnit);
    List<Double> seconds =
        IntStream.range(0, bandCount())
            .boxed()
            .flatMapToDouble(
                band -> {
                  String kept = metadata.item(band, "NETCDF_DIM_time");
                  String time = kept.isEmpty() ? metadata.item(band, "Description") : kept;
                  return time.matches("\\d+\\.\\d+")
                      ? DoubleStream.of(Double.parseDouble(time) * unit)
                      : time.matches("(?i)(band|layer|frame|step).*")
                          ? DoubleStream.empty()
                          : TimeUnits.secondsInName(time, unit).stream();
                })
            .boxed()
            .toList();
    return seconds.size() == bandCount() ? seconds : List.of();
  }
}
