package highground.cli;

import static java.util.Objects.requireNonNull;

import highground.building.request.ImportRequest;
import highground.building.study.StudyImporter;
import highground.model.scenario.Scenario;
import highground.model.validation.BadInputException;
import highground.project.folder.Example;
import highground.project.folder.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code new} command: creates a project from files or from an example. */
@Command(
    name = "new",
    description = "Makes a project from GIS or MATSim files, or from the example.",
    footer = {
      "",
      ImportOptions.FILES,
      TimeFlag.HELP,
      "",
      "Example:",
      "  highground new seaside --network roads.shp --population people.csv \\",
      "      --shelters shelters.shp --flood depths/"
    })
final class NewCommand implements Runnable {
  private static final Set<String> FILE_FLAGS =
      Set.of(
          "--network",
          "--population",
          "--shelters",
          "--safe-area",
          "--evacuation-area",
          "--flood",
          "--ground");

  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "PROJECT", description = "The folder to make.")
  private Path folder = Path.of("");

  @Option(
      names = "--example",
      paramLabel = "NAME",
      description =
          "An invented place instead of your files: town, district (for lanes), stadium (signals)"
              + " or junction (crossing).")
  private @Nullable String example;

  @Mixin private ImportOptions options = new ImportOptions();

  @Override
  public void run() {
    Project.requireFree(folder);
    OutputCheck.requireWritable(folder);
    Project project;
    if (example == null) {
      ImportRequest request =
          options.applyTo(
              String.valueOf(folder.toAbsolutePath().normalize().getFileName()), null, List.of());

      project =
          Project.create(folder, StudyImporter.read(request), List.of(Scenario.TODAY), request);
    } else {
      project = example(example);
    }
    Console.of(spec).imported("Made", project);
  }

  private Project example(String name) {
    Example chosen = FlagValues.choice("--example", name, List.of(Example.values()), Example::key);
    if (FILE_FLAGS.stream()
        .anyMatch(requireNonNull(spec).commandLine().getParseResult()::hasMatchedOption)) {
      throw new BadInputException("--example brings its own data. Give either that or your files.");
    }
    return chosen.create(folder);
  }
}
