package highground.formats.source;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An input file or folder, with the user's options for reading it. An empty option means that the
 * file decides.
 *
 * @param part the layer, sheet or variable to read
 * @param coordinateSystem overrides the coordinate system that the file names
 * @param eastField a table's column of x or longitude; it is used together with {@code northField}
 */
public record Source(
    @JsonProperty("file") Path file,
    @JsonProperty("part") String part,
    @JsonProperty("system") String coordinateSystem,
    @JsonProperty("encoding") String encoding,
    @JsonProperty("eastField") String eastField,
    @JsonProperty("northField") String northField) {
  /** Parses a path. A path such as {@code town.gpkg#roads} names one part of a file. */
  public static Source of(Path given) {
    String name = String.valueOf(given.getFileName());
    int mark = Files.exists(given) ? -1 : name.lastIndexOf('#');
    return new Source(
        mark < 1 ? given : given.resolveSibling(name.substring(0, mark)),
        mark < 1 ? "" : name.substring(mark + 1),
        "",
        "",
        "",
        "");
  }

  /** A default name for the content: the part's name, or else the file's. */
  public String title() {
    return part.isEmpty() ? SourceFiles.stem(file).replaceFirst("(?i)\\.xml$", "") : part;
  }

  /** The encoding that the user named, or null if the reader must detect it. */
  public @Nullable Charset charset() {
    return encoding.isEmpty() ? null : Encodings.named(encoding);
  }

  public Source withPart(String other) {
    return new Source(file, other, coordinateSystem, encoding, eastField, northField);
  }

  public Source withCoordinateSystem(String other) {
    return new Source(file, part, other, encoding, eastField, northField);
  }

  public Source withEncoding(String other) {
    return new Source(file, part, coordinateSystem, other, eastField, northField);
  }

  public Source withCoordinateFields(String east, String north) {
    return new Source(file, part, coordinateSystem, encoding, east, north);
  }

  /**
   * Picks the part that the user named, or else the only part that fits. Any other case is refused.
   */
  public <T> T choosePart(List<T> parts, Function<T, String> name, Predicate<T> fits) {
    List<T> found =
        parts.stream()
            .filter(
                each -> part.isEmpty() ? fits.test(each) : name.apply(each).equalsIgnoreCase(part))
            .toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    String cause =
        !part.isEmpty()
            ? "has no single layer \"" + part + "\""
            : found.isEmpty()
                ? "has no layer of the kind needed here"
                : "has " + found.size() + " layers that could be meant";
    throw SourceFiles.badInput(
        file,
        cause
            + (parts.isEmpty()
                ? ". Give another file."
                : ". Choose one of "
                    + parts.stream().map(name).collect(Collectors.joining(", "))
                    + " (as FILE#NAME)."));
  }
}
