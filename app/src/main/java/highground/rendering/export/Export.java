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

/** Some exhibits in some formats, on their way into a folder. */
public record Export(List<Exhibit> exhibits, List<ExportFormat> formats) {
  private List<ExportFormat> formatsOf(Exhibit exhibit) {
    return exhibit.kind().formats().stream().filter(formats::contains).toList();
  }

  /** All that would be written. */
  public List<Path> files(Path folder) {
    return exhibits.stream()
        .flatMap(
            exhibit ->
                exhibit.files(formatsOf(exhibit)).stream()
                    .map(folder.resolve(exhibit.kind().folder())::resolve))
        .toList();
  }

  public List<Path> inTheWay(Path folder) {
    return files(folder).stream()
        .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
        .toList();
  }

  /** What is left out of a run's layers. */
  public List<String> remarksOn(Run run) {
    return exhibits.stream()
        .filter(each -> !formatsOf(each).isEmpty())
        .flatMap(each -> GisLayers.samplingNote(each.name(), run).stream())
        .toList();
  }

  /**
   * This folder if nothing is in the way there; otherwise the first such of export-2, export-3 and
   * so on within it.
   */
  public Path freeFolder(Path folder) {
    return Stream.iterate(1, number -> number + 1)
        .map(number -> number == 1 ? folder : folder.resolve("export-" + number))
        .filter(each -> inTheWay(each).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /** Replaces what is in the way. Each exhibit's files appear together and whole, or not at all. */
  public void write(
      Path folder, Function<Exhibit.Kind, ImageOptions> look, Consumer<Exhibit> done) {
    for (Exhibit exhibit : exhibits) {
      List<ExportFormat> own = formatsOf(exhibit);
      if (!own.isEmpty()) {
        Staging.write(
            folder.resolve(exhibit.kind().folder()),
            exhibit.files(own),
            stage -> {
              Exhibit.Content content = exhibit.content().get();
              for (ExportFormat format : own) {
                Cancellation.check();
                content.write(
                    stage.resolve(exhibit.files(List.of(format)).get(0)),
                    format,
                    look.apply(exhibit.kind()));
              }
            });
      }
      done.accept(exhibit);
    }
  }
}
