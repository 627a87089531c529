package highground.formats.raster;

import highground.formats.source.Encodings;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Grid;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Parses an ESRI ASCII grid. Line breaks between the values are ignored. */
final class AsciiGrid {
  private static final Set<String> KEYS =
      Set.of(
          "ncols",
          "nrows",
          "xllcorner",
          "yllcorner",
          "xllcenter",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          "nodata_value");
  private static final int MAX_TOKEN_LENGTH = 400;

  private final Path file;
  private final Reader in;
  private final char[] buffer = new char[1 << 16];
  private final char[] token = new char[MAX_TOKEN_LENGTH];
  private int position;
  private int filled;
  private int tokenLength;
  private int line = 1;
  private int tokenLine;

  private AsciiGrid(Path file, Reader in) {
    this.file = file;
    this.in = in;
  }

  static AsciiBand read(Path file) {
    Charset charset =
        Encodings.fromByteOrderMark(SourceFiles.firstBytes(file, 4))
            .orElse(StandardCharsets.ISO_8859_1);
    try (Reader in = new InputStreamReader(SourceFiles.open(file), charset)) {
      return new AsciiGrid(file, in).read();
    } catch (IOException e) {
      throw SourceFiles.unreadable(file, e);
    }
  }

  private AsciiBand read() throws IOException {
    Map<String, Double> header = new HashMap<>();
    boolean more = nextToken();
    while (more && KEYS.contains(token().toLowerCase(Locale.ROOT))) {
      String key = token().toLowerCase(Locale.ROOT);
      if (nextToken()) {
        header.put(key, number());
      }
      more = nextToken();
    }
    if (header.isEmpty()) {
      throw SourceFiles.badInput(
          file,
          "is not a GeoTIFF, an ESRI ASCII grid or a NetCDF file. If it is a raster, save it as a"
              + " GeoTIFF in your GIS, or convert it with gdal_translate.");
    }
    Grid grid = grid(header);
    GeoTransform transform = Raster.requireValid(file, GeoTransform.of(grid));
    // The array grows as values are read, so that a garbled header cannot claim all memory.
    float[] values = new float[Math.min(grid.cellCount(), 1 << 20)];
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      if (!more) {
        throw SourceFiles.badInput(
            file,
            "is truncated: it ends after "
                + cell
                + " of its "
                + grid.cellCount()
                + " cells. Copy or export the raster again.");
      }
      if (cell == values.length) {
        values = Arrays.copyOf(values, (int) Math.min(grid.cellCount(), 16L * cell));
      }
      values[cell] = (float) number();
      more = nextToken();
    }
    if (more) {
      throw new BadInputException(
          file
              + ", line "
              + tokenLine
              + ": has more values than the "
              + grid.columns()
              + " by "
              + grid.rows()
              + " that its header gives. Export the raster again.");
    }
    return AsciiBand.of(file, transform, values, header.get("nodata_value"));
  }

  private Grid grid(Map<String, Double> header) {
    double width = required(header, header.containsKey("dx") ? "dx" : "cellsize");
    double height = required(header, header.containsKey("dy") ? "dy" : "cellsize");
    if (!(width > 0 && height > 0)) {
      throw SourceFiles.badInput(
          file, "has a cell size that is not above 0. Export the raster again.");
    }
    int rows = (int) required(header, "nrows");
    double west =
        header.containsKey("xllcenter")
            ? required(header, "xllcenter") - width / 2
            : required(header, "xllcorner");
    double south =
        header.containsKey("yllcenter")
            ? required(header, "yllcenter") - height / 2
            : required(header, "yllcorner");
    return new Grid(
        west, south + rows * height, width, height, (int) required(header, "ncols"), rows);
  }

  private double required(Map<String, Double> header, String key) {
    Double value = header.get(key);
    if (value == null) {
      throw SourceFiles.badInput(
          file,
          "starts as an ESRI ASCII grid, but its header has no \""
              + key
              + "\". Add that line, or export the raster again.");
    }
    return value;
  }

  private boolean nextToken() throws IOException {
    tokenLength = 0;
    while (true) {
      if (position == filled) {
        filled = Math.max(0, in.read(buffer));
        position = 0;
        if (filled == 0) {
          return tokenLength > 0;
        }
      }
      char next = buffer[position++];
      if (next > ' ' && next != '\ufeff') {
        tokenLine = line;
        token[Math.min(tokenLength++, MAX_TOKEN_LENGTH - 1)] = next;
      } else {
        line += next == '\n' ? 1 : 0;
        if (tokenLength > 0) {
          return true;
        }
      }
    }
  }

  private String token() {
    return new String(token, 0, Math.min(tokenLength, MAX_TOKEN_LENGTH));
  }

  /**
   * Parses the current token. Nearly all tokens are short decimals, which are parsed without making
   * a string.
   */
  private double number() {
    long digits = 0;
    long divisor = 0;
    int start = token[0] == '-' ? 1 : 0;
    for (int i = start; i < tokenLength; i++) {
      char next = token[i];
      if (next >= '0' && next <= '9' && i < 16) {
        digits = 10 * digits + (next - '0');
        divisor *= 10;
      } else if ((next == '.' || next == ',') && divisor == 0 && i > start) {
        divisor = 1;
      } else {
        return parseNumberSlowly();
      }
    }
    return tokenLength == start
        ? parseNumberSlowly()
        : (1 - 2 * start) * (double) digits / Math.max(1, divisor);
  }

  private double parseNumberSlowly() {
    String text = token();
    try {
      return text.matches("(?i)[-+]?nan|null|\\*")
          ? Double.NaN
          : Double.parseDouble(text.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw new BadInputException(
          file
              + ", line "
              + tokenLine
              + ": \""
              + text.substring(0, Math.min(20, text.length()))
              + "\" is not a number. Export the raster again.",
          e);
    }
  }
}
