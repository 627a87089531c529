package highground.formats.raster;

import highground.formats.netcdf.NetCdfFile;
import highground.formats.source.SourceFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises the raster formats that are not read, to tell the user how to convert them. */
public final class UnreadRasterFormats {
  /**
   * A format, with patterns for the start of its files and for its extensions. An empty pattern is
   * not used.
   */
  private record Format(String name, String start, String extensions) {}

  private static final int START_BYTES = 200;
  private static final String BINARY_GRID = "an ESRI binary grid";
  private static final List<Format> FORMATS =
      List.of(
          new Format("an ERDAS Imagine raster", "EHFA_HEADER_TAG", "img"),
          new Format("a GDAL virtual raster", ".{0,100}<VRTDataset", ""),
          new Format("a GRIB file", "GRIB...[\\x01\\x02]", "grib2?|grb2?"),
          new Format("a JPEG 2000 picture", "....jP  |\\xffO\\xffQ", "jp2|j2k"),
          new Format("a PNG picture", "\\x89PNG", ""),
          new Format("a JPEG picture", "\\xff\\xd8\\xff", ""),
          new Format("a picture", "GIF8[79]a|RIFF....WEBP", "bmp|ecw|sid"),
          new Format("an HDF4 file", "\\x0e\\x03\\x13\\x01", ""),
          new Format("a Surfer grid", "DSAA\\s|DSBB|DSRB", ""),
          new Format("a GRASS ASCII grid", "(?i)(north|proj):\\s", ""),
          new Format("a PCRaster map", "RUU CROSS SYSTEM", ""),
          new Format("a SAGA grid", "", "sdat|sgrd|sg-grd-z"),
          new Format("an Idrisi raster", "", "rst"),
          new Format("an elevation tile", "", "hgt|dt[012]"),
          new Format("a raw binary raster", "", "bil|bip|bsq|flt|ers"),
          new Format(BINARY_GRID, "", "adf"));

  private UnreadRasterFormats() {}

  /** True for a raster, or the folder of one, in a format that is known but not read. */
  public static boolean includes(Path path) {
    return nameOf(path).isPresent();
  }

  /** Refuses a raster in such a format, and a folder whose rasters are all in such formats. */
  public static void refuse(Path path) {
    Optional<String> name = nameOf(path);
    if (name.isPresent()) {
      throw SourceFiles.badInput(
          path,
          "is "
              + name.get()
              + ", which cannot be read. Save it as a GeoTIFF in your GIS, or run: gdal_translate"
              + " \""
              + path.getFileName()
              + "\" \""
              + SourceFiles.stem(path)
              + ".tif\""
              + (name.get().endsWith("picture")
                  ? ". Its cells must hold measured values, and not colours."
                  : ""));
    }
    if (Files.isDirectory(path)) {
      List<Path> files = SourceFiles.filesIn(path);
      if (files.stream().noneMatch(Raster::hasRasterExtension)) {
        files.stream().filter(UnreadRasterFormats::includes).forEach(UnreadRasterFormats::refuse);
      }
    } else if (isPackedWhole(path)) {
      throw SourceFiles.badInput(path, "is a packed file. Unpack it, and give the raster in it.");
    }
  }

  private static Optional<String> nameOf(Path path) {
    if (Files.isDirectory(path)) {
      return Optional.of(BINARY_GRID)
          .filter(name -> SourceFiles.companion(path.resolve("hdr.adf"), "adf").isPresent());
    }
    if (!Files.isRegularFile(path) || isBinaryAndRead(path)) {
      return Optional.empty();
    }
    String start = text(SourceFiles.firstBytes(path, START_BYTES));
    String extension = SourceFiles.extension(path);
    return start.matches("(?is).{0,3}\\s*n(cols|rows)\\s.*xll.*")
        ? Optional.empty()
        : FORMATS.stream()
            .filter(
                format ->
                    (!format.start().isEmpty()
                            && Pattern.compile(format.start(), Pattern.DOTALL)
                                .matcher(start)
                                .lookingAt())
                        || (!extension.isEmpty() && extension.matches(format.extensions())))
            .map(Format::name)
            .findFirst();
  }

  private static boolean isBinaryAndRead(Path file) {
    return TiffTags.isTiff(file) || NetCdfFile.isNetCdf(file);
  }

  /** True for a zip archive, and for a packed file of a format that cannot be read as a stream. */
  private static boolean isPackedWhole(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String stored = text(in.readNBytes(4));
      return stored.equals("PK\3\4")
          || (isBinaryAndRead(file) && !stored.equals(text(SourceFiles.firstBytes(file, 4))));
    } catch (IOException e) {
      throw SourceFiles.unreadable(file, e);
    }
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
