package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import highground.model.study.ImportNote;
import highground.model.study.Study;
import highground.project.folder.Project;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One folder of small invented inputs under src/test/resources/cases. The folder is copied, so that
 * commands can name its files without a path.
 */
final class FileCase {
  private final Path folder;
  private int made;

  FileCase(String name, Path scratch) {
    folder = scratch.resolve(name);
    Path original = Path.of("src/test/resources/cases", name);
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(original.relativize(file).toString()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** The project that the last call of {@code new} made. */
  Path project() {
    return folder.resolve("project" + made);
  }

  /** Runs a command on the project. A word that starts with the name of a file gets its path. */
  Shell call(String command, String flags) {
    Stream<String> words =
        Pattern.compile(" ")
            .splitAsStream(flags)
            .filter(word -> !word.isEmpty())
            .map(
                word ->
                    Files.exists(file(word.replaceFirst("[#=].*", "")))
                        ? folder + File.separator + word
                        : word);
    Object[] arguments = Stream.concat(Stream.of(project()), words).toArray();
    return Shell.run(command + " {}".repeat(arguments.length), arguments);
  }

  Shell tryNew(String flags) {
    made++;
    return call("new", flags);
  }

  Study imported(String flags) {
    Shell shell = tryNew(flags);
    assertThat(shell.exit()).as(shell.err()).isZero();
    return Project.open(project()).study();
  }

  /** The summary of a run of the last project, by the shortest way at 1 m/s. */
  JsonNode run(String flags) {
    try {
      return Shell.summary(
          project(), file("run" + made), ("--method shortest --speed 1 " + flags).strip());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<ImportNote> safetyWarnings(Study study) {
    return study.notes().stream().filter(note -> note.rank() == ImportNote.Rank.SAFETY).toList();
  }
}
