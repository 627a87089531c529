package highground.rendering.export;

import highground.model.validation.Cancellation;
import highground.project.storage.Staging;
import highground.rendering.theme.evacuation.GisLayers;
import highground.results.run.Run;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A choice of exhibits and formats to write into a folder. */
public record Export(List<Exhibit> exhibits, List<ExportFormat> formats) {
  private List<ExportFormat> formatsOf(Exhibit exhibit) {
    return exhibit.kind().formats().stream().filter(formats::contains).toList();
  }

  /** All the files that would be written. */
  public List<Path> files(Path folder) {
    return exhibits.stream()
        .flatMap(
            exhibit ->
                exhibit.files(formatsOf(exhibit)).stream()
                    .map(folder.resolve(exhibit.kind().folder())::resolve))
        .toList();
  }

  public List<Path> existingFiles(Path folder) {
    return files(folder).stream()
        .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
        .toList();
  }

  /** Notes on the people that a run's layers leave out by sampling. */
  public List<String> remarksOn(Run run) {
    return exhibits.stream()
        .filter(each -> !formatsOf(each).isEmpty())
        .flatMap(each -> GisLayers.samplingNote(each.name(), run).stream())
        .toList();
  }

  /**
   * A folder in which no file would be overwritten. That is this folder, or else the first suitable
   * one of its subfolders export-2, export-3 and so on.
   */
  public Path freeFolder(Path folder) {
    return Stream.iterate(1, number -> number + 1)
        .map(number -> number == 1 ? folder : folder.resolve("export-" + number))
        .filter(each -> existingFiles(each).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /**
   * Writes the files, and replaces existing ones. Each exhibit's files appear together and
   * complete, or not at all.
   */
  public void write(
      Path folder, Function<Exhibit.Kind, ImageOptions> imageOptions, Consumer<Exhibit> done) {
    for (Exhibit exhibit : exhibits) {
      List<ExportFormat> ownFormats = formatsOf(exhibit);
      if (!ownFormats.isEmpty()) {
        Staging.write(
            folder.resolve(exhibit.kind().folder()),
            exhibit.files(ownFormats),
            stage -> {
              Exhibit.Content content = exhibit.content().get();
              for (ExportFormat format : ownFormats) {
                Cancellation.check();
                content.write(
                    stage.resolve(exhibit.files(List.of(format)).get(0)),
                    format,
                    imageOptions.apply(exhibit.kind()));
              }
            });
      }
      done.accept(exhibit);
    }
  }
}
