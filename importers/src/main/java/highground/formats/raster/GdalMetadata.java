package highground.formats.raster;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.source.LengthUnit;
import highground.formats.source.SourceFiles;
import highground.formats.source.XmlFile;
import highground.model.validation.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What GDAL records about a raster beyond its format: no-data values, scales, units, descriptions
 * and georeferencing. It comes from an .aux.xml file beside the raster, or from a GeoTIFF's tags.
 */
final class GdalMetadata {
  /** The band number of items that belong to the whole file. */
  static final int WHOLE_FILE = -1;

  private static final Pattern TAG_ITEM =
      Pattern.compile("<Item name=\"([^\"]*)\"(?: sample=\"(\\d{1,9})\")?[^>]*>([^<]*)<");
  private static final Set<String> ELEMENTS =
      Set.of("SRS", "GeoTransform", "NoDataValue", "Scale", "Offset", "UnitType", "Description");

  private record Key(int band, String name) {
    Key {
      name = name.toLowerCase(Locale.ROOT);
    }
  }

  /** The file to name in errors. */
  private final Path file;

  private final Map<Key, String> items = new HashMap<>();

  private GdalMetadata(Path file) {
    this.file = file;
  }

  /** Reads the raster's .aux.xml file. Without one, the metadata are empty. */
  static GdalMetadata beside(Path raster) {
    Optional<Path> auxiliary = SourceFiles.sidecar(raster, ".aux.xml");
    GdalMetadata metadata = new GdalMetadata(auxiliary.orElse(raster));
    auxiliary
        .filter(file -> file.toFile().length() > 0)
        .ifPresent(file -> metadata.readAuxiliaryFile());
    return metadata;
  }

  private void readAuxiliaryFile() {
    try (XmlFile xml =
        XmlFile.open(file, "GDAL's metadata of the raster beside it", "PAMDataset")) {
      List<String> parents = new ArrayList<>();
      int band = WHOLE_FILE;
      while (xml.next()) {
        String name = xml.name();
        String path = String.join("/", parents);
        if (!xml.atStart()) {
          band = name.equals("PAMRasterBand") ? WHOLE_FILE : band;
          parents = parents.subList(0, Math.max(0, parents.size() - 1));
        } else if (ELEMENTS.contains(name) && path.matches("|PAMRasterBand")) {
          items.put(new Key(band, name), xml.content());
        } else if (name.equals("MDI") && path.matches("(PAMRasterBand/)?Metadata")) {
          items.putIfAbsent(new Key(band, xml.required("key")), xml.content());
        } else if (name.equals("WKT") && path.endsWith("GeodataXform/SpatialReference")) {
          // ArcGIS keeps the system in a part of its own.
          items.putIfAbsent(new Key(WHOLE_FILE, "SRS"), xml.content());
        } else {
          band = name.equals("PAMRasterBand") ? (int) xml.number("band") - 1 : band;
          parents = new ArrayList<>(parents);
          parents.add(name);
        }
      }
    }
  }

  /** Parses the two tags in which GDAL keeps its metadata and the no-data value of all bands. */
  static GdalMetadata ofTags(Path file, String metadataXml, String noData) {
    GdalMetadata metadata = new GdalMetadata(file);
    TAG_ITEM
        .matcher(metadataXml)
        .results()
        .forEach(
            item ->
                metadata.items.put(
                    new Key(
                        item.group(2) == null ? WHOLE_FILE : Integer.parseInt(item.group(2)),
                        item.group(1)),
                    item.group(3).strip()));
    metadata.items.put(new Key(WHOLE_FILE, "NoDataValue"), noData.strip());
    return metadata;
  }

  /** These metadata, with the other's items added where these have none. */
  GdalMetadata completedBy(GdalMetadata other) {
    GdalMetadata both = new GdalMetadata(other.file);
    both.items.putAll(items);
    other.items.forEach(
        (key, value) -> {
          // A scale and an offset belong together.
          if (!(key.name().matches("scale|offset") && isScaled(key.band()))) {
            both.items.putIfAbsent(key, value);
          }
        });
    return both;
  }

  /** An item of a band, or of the {@link #WHOLE_FILE}; empty if there is none. */
  String item(int band, String name) {
    return items.getOrDefault(new Key(band, name), "");
  }

  boolean isScaled(int band) {
    return !(item(band, "Scale") + item(band, "Offset")).isEmpty();
  }

  /** True if both give the first band a scale or a unit, and these differ. */
  boolean contradicts(GdalMetadata other) {
    return (isScaled(0)
            && other.isScaled(0)
            && (scale(0) != other.scale(0) || offset(0) != other.offset(0)))
        || (!unit().isEmpty()
            && !other.unit().isEmpty()
            && !LengthUnit.named(unit()).equals(LengthUnit.named(other.unit())));
  }

  private double scale(int band) {
    return number(band, "Scale").orElse(1);
  }

  private double offset(int band) {
    return number(band, "Offset").orElse(0);
  }

  OptionalDouble noData(int band) {
    return number(item(band, "NoDataValue").isEmpty() ? WHOLE_FILE : band, "NoDataValue");
  }

  /** Turns stored numbers into values: no data becomes NaN, and the rest are scaled. */
  void unpack(int band, float[] values, double noData) {
    unpack(values, noData, scale(band), offset(band));
  }

  static void unpack(float[] values, double noData, double scale, double offset) {
    float mark = (float) noData;
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = values[cell] == mark ? Float.NaN : (float) (values[cell] * scale + offset);
    }
  }

  private OptionalDouble number(int band, String name) {
    String text = item(band, name).toLowerCase(Locale.ROOT);
    if (text.isEmpty()) {
      return OptionalDouble.empty();
    }
    if (text.matches("[-+]?(nan|none|1\\.#(qnan|ind).*)")) {
      return OptionalDouble.of(Double.NaN);
    }
    try {
      return OptionalDouble.of(
          Double.parseDouble(text.replaceFirst("(1\\.#)?inf.*", "Infinity").replace(',', '.')));
    } catch (NumberFormatException e) {
      throw new BadInputException(
          file
              + ": the raster's "
              + name
              + " is \""
              + text
              + "\", which is not a number. Export the raster again.",
          e);
    }
  }

  /** The unit of the first band; empty if there is none. */
  String unit() {
    return Stream.of(item(0, "UnitType"), item(0, "units"), item(WHOLE_FILE, "units"))
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse("");
  }

  Optional<GeoTransform> geoTransform(int columns, int rows) {
    String text = item(WHOLE_FILE, "GeoTransform");
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(
            GeoTransform.parse(columns, rows, text)
                .orElseThrow(
                    () ->
                        SourceFiles.badInput(
                            file,
                            "its GeoTransform is not six numbers. Export the raster again.")));
  }

  Optional<CoordinateSystem> coordinateSystem() {
    return CoordinateSystem.declaredIn(file, item(WHOLE_FILE, "SRS"));
  }
}
