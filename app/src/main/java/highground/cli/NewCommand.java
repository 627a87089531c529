package highground.cli;

import highground.coordinates.CoordinateSystem;
import highground.example.ExampleTown;
import highground.importing.ImportRequest;
import highground.importing.StudyImporter;
import highground.input.BadInputException;
import highground.inundation.DepthUnit;
import highground.project.Project;
import highground.scenario.Scenario;
import highground.source.Encodings;
import highground.source.Notes;
import highground.study.Study;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "new",
    description = "Makes a project from GIS or MATSim files, or from the example.",
    footer = {
      "",
      "GIS files: .shp, .zip, .gpkg or .geojson. Tables: .csv or .xlsx. FILE#NAME picks a layer or"
          + " sheet.",
      "",
      "Example:",
      "  highground new seaside --network roads.shp --population people.csv \\",
      "      --shelters shelters.shp --flood depths/"
    })
final class NewCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "PROJECT", description = "The folder to make.")
  private Path folder = Path.of("");

  @Option(
      names = "--example",
      paramLabel = "town",
      description = "An invented town instead of your files.")
  private @Nullable String example;

  @Option(
      names = "--network",
      paramLabel = "FILE",
      description = "Streets: GIS lines, OpenStreetMap data, or a MATSim network.")
  private @Nullable Path network;

  @Option(
      names = "--population",
      paramLabel = "FILE",
      description = "People: GIS points or polygons, a table of points, or MATSim plans.")
  private @Nullable Path population;

  @Option(
      names = "--shelters",
      paramLabel = "FILE",
      description = "Shelters: GIS points or outlines, or a table of points.")
  private @Nullable Path shelters;

  @Option(
      names = "--safe-area",
      paramLabel = "FILE",
      description = "Where people are safe: GIS polygons.")
  private @Nullable Path safeArea;

  @Option(
      names = "--flood",
      paramLabel = "PATH",
      description = "A folder of depth rasters named by seconds, or MATSim change events.")
  private @Nullable Path flood;

  @Option(
      names = "--crs",
      paramLabel = "EPSG:n|local",
      description = "The coordinate system of files that name none.")
  private @Nullable String system;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of tables, such as Shift_JIS. Default: detected.")
  private @Nullable String encoding;

  @Option(
      names = "--flood-kind",
      paramLabel = "depth-series",
      description = "What the rasters hold.")
  private String floodKind = "depth-series";

  @Option(
      names = "--flood-unit",
      paramLabel = "m|cm|ft",
      description = "The unit of their depths. Default: m.")
  private DepthUnit floodUnit = DepthUnit.M;

  @Option(
      names = "--closing-depth",
      paramLabel = "METRES",
      description = "Water this deep stops a walker. Default: ${DEFAULT-VALUE}.")
  private double closingDepthMetres = ImportRequest.Inundation.USUAL_CLOSING_METRES;

  @Option(
      names = "--width",
      paramLabel = "METRES",
      description = "The width of streets that have none. Default: ${DEFAULT-VALUE}.")
  private double widthMetres = ImportRequest.Streets.USUAL_WIDTH_METRES;

  @Option(
      names = "--width-field",
      paramLabel = "F",
      description = "The field with each street's width.")
  private @Nullable String widthField;

  @Option(
      names = "--join",
      paramLabel = "METRES",
      description = "Street ends this close are joined. Default: ${DEFAULT-VALUE}.")
  private double joinMetres = ImportRequest.Streets.USUAL_JOIN_METRES;

  @Option(
      names = "--join-crossings",
      description = "Join streets that cross without a shared vertex, bridges and tunnels aside.")
  private boolean joinCrossings;

  @Option(names = "--count-field", paramLabel = "F", description = "The field that counts people.")
  private @Nullable String countField;

  @Option(
      names = "--capacity-field",
      paramLabel = "F",
      description = "The field with each shelter's capacity.")
  private @Nullable String capacityField;

  @Option(
      names = "--shelter-filter",
      paramLabel = "FIELD=VALUE",
      description = "Take only these shelters.")
  private @Nullable String shelterFilter;

  @Override
  public void run() {
    Project.requireFree(folder);
    Project project =
        example == null
            ? Project.create(folder, StudyImporter.read(request()), Scenario.TODAY)
            : example(example);
    Study study = project.study();
    Console console = Console.of(spec);
    console.notes(study);
    console.say(
        "Made "
            + folder
            + ": "
            + Notes.people(study.population().size())
            + ", "
            + Notes.count(study.network().linkCount(), "link")
            + ", "
            + Notes.count(study.destinations().size(), "place")
            + " of safety"
            + (study.flood() == null ? ", no flood." : " and a flood."));
  }

  private Project example(String name) {
    if (!name.equalsIgnoreCase("town")) {
      throw new BadInputException("There is no example \"" + name + "\". Give --example town.");
    }
    if (Stream.of(network, population, shelters, safeArea, flood).anyMatch(Objects::nonNull)) {
      throw new BadInputException("--example brings its own data. Give either that or your files.");
    }
    return Project.create(folder, ExampleTown.study(), ExampleTown.SCENARIO);
  }

  private ImportRequest request() {
    if (network == null || population == null) {
      throw new BadInputException(
          "A project needs streets and people. Give --network and --population, or --example"
              + " town.");
    }
    if (!floodKind.equalsIgnoreCase("depth-series")) {
      throw new BadInputException(
          "A flood of the kind \""
              + floodKind
              + "\" cannot be read. Give a folder of depth rasters, with --flood-kind"
              + " depth-series.");
    }
    return new ImportRequest(
        String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
        new ImportRequest.Streets(network, widthMetres, widthField, joinMetres, joinCrossings),
        new ImportRequest.People(population, countField),
        shelters == null
            ? null
            : new ImportRequest.Shelters(shelters, capacityField, shelterFilter),
        safeArea,
        flood == null ? null : new ImportRequest.Inundation(flood, floodUnit, closingDepthMetres),
        system == null ? null : CoordinateSystem.of(system),
        encoding == null ? null : Encodings.named(encoding));
  }
}
