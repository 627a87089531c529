package highground.formats.netcdf;

import highground.formats.source.InputLimits;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.validation.BadInputException;
import highground.model.validation.Cancellation;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A NetCDF file in any of its formats. Values are returned with their scale and offset applied.
 * Missing values are NaN.
 */
public final class NetCdfFile {
  /** Just below the default fill value, which NetCDF stores where nothing was written. */
  private static final double DEFAULT_FILL_THRESHOLD = 9.9e36;

  private final Path file;
  private final Storage storage;

  public NetCdfFile(Path file) {
    this.file = file;
    SourceFiles.requireExisting(file);
    try {
      storage = magic(file).startsWith("CDF") ? new ClassicStorage(file) : new Hdf5Storage(file);
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      throw damaged(e);
    }
  }

  public static boolean isNetCdf(Path file) {
    return Files.isRegularFile(file) && magic(file).matches("(?s)CDF[\1\2\5]|\u0089HDF");
  }

  private static String magic(Path file) {
    return new String(SourceFiles.firstBytes(file, 4), StandardCharsets.ISO_8859_1);
  }

  public List<Variable> variables() {
    return storage.variables();
  }

  public Optional<Variable> variable(String name) {
    return variables().stream().filter(each -> each.name().equalsIgnoreCase(name)).findFirst();
  }

  public String attribute(String key) {
    return storage.attributes().getOrDefault(key, "");
  }

  public double number(String key, double fallback) {
    return number(storage.attributes(), key, fallback);
  }

  static double number(Map<String, String> attributes, String key, double fallback) {
    try {
      return Double.parseDouble(attributes.getOrDefault(key, ""));
    } catch (NumberFormatException e) {
      return fallback;
    }
  }

  public double[] readAll(Variable variable) {
    return readSlice(variable, Storage.ALL_INDICES);
  }

  /** The values at one index of the first dimension. */
  public double[] readSlice(Variable variable, int index) {
    long size = variable.size(index == Storage.ALL_INDICES ? 0 : 1);
    if (size > InputLimits.MAX_RASTER_CELLS) {
      throw SourceFiles.badInput(
          file,
          "has more values per frame of "
              + variable.name()
              + " than the limit of "
              + Notes.count(InputLimits.MAX_RASTER_CELLS, "cell")
              + ". Clip it to the town.");
    }
    double[] values;
    try {
      values = storage.read(variable, index);
      if (values.length != size) {
        throw new EOFException();
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      Cancellation.check();
      throw damaged(e);
    }
    float fill = (float) variable.number("_fillvalue", Double.NaN);
    float missing = (float) variable.number("missing_value", Double.NaN);
    double scale = variable.number("scale_factor", 1);
    double offset = variable.number("add_offset", 0);
    for (int i = 0; i < values.length; i++) {
      float stored = (float) values[i];
      values[i] =
          stored == fill || stored == missing || stored > DEFAULT_FILL_THRESHOLD
              ? Double.NaN
              : values[i] * scale + offset;
    }
    return values;
  }

  private BadInputException damaged(Throwable cause) {
    return new BadInputException(
        file
            + ": is truncated, damaged, no NetCDF file, or too large for the memory. Copy or export"
            + " it again, or clip it to the town.",
        cause);
  }
}
