package highground.cli;

import highground.formats.source.SourceFiles;
import highground.project.folder.Project;
import highground.project.folder.WorkshopFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code pack} command: writes a project as one workshop file. */
@Command(
    name = "pack",
    description =
        "Writes a project with its runs and storyboard as one file for a workshop, without its"
            + " source files.",
    footer = {"", "Example:", "  highground pack seaside --out seaside.highground"})
final class PackCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The file to write. \"highground FILE\" opens it.")
  private Path out = Path.of("");

  @Option(names = "--overwrite", description = "Replace it if it exists.")
  private boolean overwrite;

  @Override
  public void run() {
    Path file = WorkshopFile.withExtension(out);
    if (!overwrite && Files.exists(file)) {
      throw SourceFiles.badInput(
          file, "exists already. Name another file, or replace it (--overwrite).");
    }
    if (Files.isDirectory(file)) {
      throw SourceFiles.badInput(file, "is a folder. Name a file.");
    }
    OutputCheck.requireWritable(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    WorkshopFile.write(Project.open(folder), file);
    Console.of(spec).written(file);
  }
}
