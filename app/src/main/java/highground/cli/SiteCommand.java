package highground.cli;

import highground.building.access.CandidateShelters;
import highground.building.request.ImportRequest;
import highground.building.request.RequestCheck;
import highground.formats.coordinates.CoordinateSystem;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.formats.writing.CsvWriter;
import highground.formats.writing.GeoJsonWriter;
import highground.formats.writing.Table;
import highground.methods.siting.ShelterSiting;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.shelter.Destination;
import highground.model.validation.Ranges;
import highground.project.folder.Project;
import highground.project.storage.Staging;
import highground.rendering.text.Formatting;
import highground.rendering.theme.shelters.ShelterThemes;
import highground.usecases.FindShelterSites;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code site} command: chooses where to build shelters. */
@Command(
    name = "site",
    modelTransformer = SettingFlags.class,
    description = "Chooses where to build shelters, and confirms each choice by simulation.",
    footer = {
      "",
      "Example:",
      "  highground site seaside --out towers --build 3 --capacity 500 --delay 900"
    })
final class SiteCommand implements Runnable {
  private static final List<String> FILES = List.of("siting.csv", "sites.geojson");

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where to write siting.csv and sites.geojson.")
  private Path out = Path.of("");

  @Option(
      names = "--build",
      required = true,
      paramLabel = "K",
      description = "The most shelters to build.")
  private int maxShelters;

  @Option(
      names = "--candidates",
      paramLabel = "FILE",
      description = "Buildings to choose from. Default: sites near those who are lost.")
  private @Nullable Path candidates;

  @Mixin private ShelterOptions shelters = new ShelterOptions();
  @Mixin private FileOptions files = new FileOptions();
  @Mixin private RunOptions options = new RunOptions();

  @Override
  public void run() {
    Staging.requireOwn(out, FILES, "siting");
    OutputCheck.requireWritable(out);
    Ranges.require(
        "The number of shelters to build", maxShelters, 1, ShelterSiting.MAX_SHELTERS, "");
    Scenario scenario = options.scenario();
    Console console = Console.of(spec);
    ImportRequest.Shelters request =
        shelters.applyTo(
            ImportRequest.Shelters.of(
                files.source(Objects.requireNonNullElse(candidates, options.folder()))));
    files.requireAllUsed();
    SourceFiles.requireExisting(request.source().file());
    RequestCheck.requireFilter(request.filter());
    Project project = options.open();
    Notes notes = new Notes();
    List<Edit.NewShelter> given =
        candidates == null
            ? null
            : CandidateShelters.read(request, files.system(""), project.study(), notes);
    console.notes(notes.all());
    List<ShelterSiting.Step> steps =
        new FindShelterSites(
                given,
                Objects.requireNonNullElse(request.defaultCapacity(), Destination.UNLIMITED),
                request.doors().defaultDoor(),
                maxShelters)
            .run(
                project.study(),
                scenario,
                options.threads(),
                step ->
                    console
                        .err()
                        .println(
                            Notes.count(step.built().size(), "shelter")
                                + " built: "
                                + Formatting.number(step.figures().notSafe())
                                + " not safe"));
    Table table = ShelterThemes.siting(steps);
    Staging.write(
        out,
        FILES,
        stage -> {
          CsvWriter.write(stage.resolve(FILES.get(0)), table);
          GeoJsonWriter.write(
              stage.resolve(FILES.get(1)),
              ShelterThemes.sites(steps.get(steps.size() - 1)).table(),
              CoordinateSystem.of(project.study().coordinateSystem()));
        });
    console.table(table);
    ShelterThemes.earlyEndNote(steps, maxShelters).ifPresent(console::print);
    console.written(out);
  }
}
