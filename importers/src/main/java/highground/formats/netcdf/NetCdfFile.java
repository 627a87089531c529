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
import java.util.regex.Pattern;

/**
 * A NetCDF file in any of its formats. Values are returned with their scale and offset applied.
 * Missing values are NaN.
 */
public final class NetCdfFile {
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
    double[] numbers = numbers(attributes.getOrDefault(key, ""));
    return numbers.length == 0 ? fallback : numbers[0];
  }

  /** The numbers in an attribute's text. There are none if it holds anything else. */
  static double[] numbers(String text) {
    try {
      return Pattern.compile("[,\\s]+")
          .splitAsStream(text)
          .mapToDouble(Double::parseDouble)
          .toArray();
    } catch (NumberFormatException e) {
      return new double[0];
    }
  }

  public double[] readAll(Variable variable) {
    return readSlice(variable, Storage.ALL_INDICES);
  }

  /** The values at one index of the first dimension. */
  public double[] readSlice(Variable variable, int index) {
    return readWithMask(variable, index).values();
  }

  public Values readWithMask(Variable variable) {
    return readWithMask(variable, Storage.ALL_INDICES);
  }

  /** The values at one index of the first dimension, and which of them are masked. */
  public Values readWithMask(Variable variable, int index) {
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
    Values values;
    try {
      values = storage.read(variable, index);
      if (values.values().length != size) {
        throw new EOFException();
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      Cancellation.check();
      throw damaged(e);
    }
    new Unpacking(variable).apply(values);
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
