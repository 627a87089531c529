package highground.formats.mesh;

import highground.formats.source.SourceFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The list of mesh formats. It picks the reader of a file by the file's content. */
public final class MeshFormats {
  /** One format: a quick test of a file's content, and the reader for files that pass the test. */
  private record Format(Predicate<Path> recognises, Function<Path, MeshResults> reader) {}

  private static final List<Format> FORMATS =
      List.of(new Format(AnugaFile::isAnuga, AnugaFile::new));

  private MeshFormats() {}

  public static boolean isMesh(Path file) {
    return formatOf(file).isPresent();
  }

  public static MeshResults open(Path file) {
    return formatOf(file)
        .orElseThrow(
            () ->
                SourceFiles.badInput(
                    file, "holds no mesh that can be read. Give the results of a flood model."))
        .reader()
        .apply(file);
  }

  private static Optional<Format> formatOf(Path file) {
    return Files.isRegularFile(file)
        ? FORMATS.stream().filter(format -> format.recognises().test(file)).findFirst()
        : Optional.empty();
  }
}
