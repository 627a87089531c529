package highground.cli;

import highground.formats.source.Encodings;
import highground.formats.source.Source;
import highground.model.validation.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how any file is to be read. */
final class FileOptions {
  /** A file that was given as {@code NAME=FILE}. The name is empty if only the file was given. */
  record Named(String name, Source source) {}

  @Option(
      names = "--crs",
      paramLabel = "EPSG:n|local",
      description = "The coordinate system of files that name none.")
  private @Nullable String system;

  @Option(
      names = "--crs-of",
      paramLabel = "FILE=EPSG:n",
      description = "The system of one file, whatever it names.")
  private Map<Path, String> systems = new LinkedHashMap<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of tables, such as Shift_JIS. Default: detected.")
  private String encoding = "";

  @Option(
      names = "--xy-fields",
      paramLabel = "X,Y",
      description = "The columns of coordinates, in tables that have them. Default: by name.")
  private String coordinateFields = ",";

  private final Set<Path> matchedFiles = new HashSet<>();

  String system(String saved) {
    return FlagValues.givenOr(system, saved);
  }

  Source source(Path path) {
    String[] fields = coordinateFields.split(",", -1);
    if (fields.length != 2) {
      throw new BadInputException(
          "--xy-fields is \"" + coordinateFields + "\". Write two names, such as east,north.");
    }
    Source source =
        Source.of(path)
            .withEncoding(encoding.isEmpty() ? "" : Encodings.named(encoding).name())
            .withCoordinateFields(fields[0].strip(), fields[1].strip());
    for (Map.Entry<Path, String> each : systems.entrySet()) {
      Path named = each.getKey().toAbsolutePath().normalize();
      if (Stream.of(path, source.file())
          .anyMatch(
              file ->
                  file.toAbsolutePath().normalize().equals(named)
                      || file.endsWith(each.getKey()))) {
        matchedFiles.add(each.getKey());
        return source.withCoordinateSystem(each.getValue());
      }
    }
    return source;
  }

  @Nullable Source source(@Nullable Path path, @Nullable Source saved) {
    return path == null ? saved : source(path);
  }

  Named named(String argument) {
    int equals = argument.indexOf('=');
    boolean hasName =
        equals > 0
            && !argument.substring(0, equals).matches(".*[/\\\\].*")
            && !Files.exists(Source.of(Path.of(argument)).file());
    return new Named(
        hasName ? argument.substring(0, equals).strip() : "",
        source(Path.of(hasName ? argument.substring(equals + 1) : argument)));
  }

  /**
   * Refuses a {@code --crs-of} that matches no file. Call this after all sources have been made.
   */
  void requireAllUsed() {
    systems.keySet().stream()
        .filter(file -> !matchedFiles.contains(file))
        .findFirst()
        .ifPresent(
            file -> {
              throw new BadInputException(
                  "--crs-of names "
                      + file
                      + ", which is none of the files given. Write it as in its own flag.");
            });
  }
}
