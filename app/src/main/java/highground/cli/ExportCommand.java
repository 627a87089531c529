package highground.cli;

import highground.formats.matsim.MatsimExport;
import highground.model.scenario.Edit;
import highground.model.settings.ResultKind;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import highground.project.results.MatsimFolder;
import highground.project.results.ResultFolder;
import highground.rendering.export.Exhibit;
import highground.rendering.export.Export;
import highground.rendering.export.ExportFormat;
import highground.rendering.export.ImageOptions;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.results.analysis.ClearanceTimes;
import highground.results.run.Run;
import highground.usecases.ExportResults;
import highground.usecases.ListedResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code export} command: writes the chosen exhibits of a saved result. */
@Command(
    name = "export",
    description =
        "Writes a result's report or sheets, charts, tables, GIS layers and maps, and a run's"
            + " MATSim files.",
    footer = {
      "",
      TimeFlag.HELP,
      "",
      "Examples:",
      "  highground export slow --out exported",
      "  highground export slow --out exported --what report,replay --against brisk"
    })
final class ExportCommand implements Runnable {
  private static final String MATSIM = "matsim";

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "RUN",
      description = "A folder that run, lanes, signals or crossing wrote.")
  private Path folder = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where to write. If files are in the way, a new folder within it is used.")
  private Path out = Path.of("");

  @Option(names = "--overwrite", description = "Replace files that are in the way.")
  private boolean overwrite;

  @Option(
      names = "--what",
      split = ",",
      paramLabel = "NAME",
      description =
          "Such as report, curves, streets, clearance-map, replay or matsim. Default: all but the"
              + " replay.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--format",
      split = ",",
      paramLabel = "FORMAT",
      description =
          "png, svg, pdf, gpkg, shp, geojson, tif, csv, xlsx, mp4 or gif. Default: all but gif.")
  private List<ExportFormat> formats = new ArrayList<>();

  @Option(
      names = "--against",
      paramLabel = "RUN_A",
      description = "Also export the comparison with this run.")
  private @Nullable Path against;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "Of pictures, in pixels. Default: 2400x1500, and 1024x640 for the replay.")
  private @Nullable String size;

  @Option(
      names = "--at",
      converter = TimeFlag.WholeSeconds.class,
      paramLabel = "SECONDS",
      description =
          "The moment of the map and of the people on it. Default: when half of the safe are.")
  private @Nullable Integer seconds;

  @Option(
      names = "--cell",
      paramLabel = "METRES",
      description = "The size of a grid's cells. Default: 350.")
  private double cellMetres = RunAnalyser.GridSettings.DEFAULT.cellSizeMetres();

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "Of the replay, at ten a second. Default: 240.")
  private int frames = ImageOptions.VIDEO.frames();

  @Option(
      names = "--credit",
      paramLabel = "TEXT",
      description = "The data credit under maps. Default: the imported files' names.")
  private String credit = "";

  @Override
  public void run() {
    // Made now, so that a wrong size is refused before anything is written.
    Map<Exhibit.Kind, ImageOptions> imageOptions =
        Stream.of(Exhibit.Kind.values())
            .collect(Collectors.toMap(Function.identity(), this::imageOptionsFor));
    Ranges.require("--at", Objects.requireNonNullElse(seconds, 0), 0, Edit.LATEST_SECONDS, " s");
    FlagValues.requireCellSize(cellMetres);
    Stream.concat(Stream.of(folder), Stream.ofNullable(against)).forEach(ResultFolder::summary);
    OutputCheck.requireWritable(out);
    ListedResult listed = ListedResult.read(folder);
    Run run = listed.kind() == ResultKind.EVACUATION ? listed.result().run() : null;
    Console console = Console.of(spec);
    Export export =
        new Export(
            chosenExhibits(listed),
            formats.isEmpty()
                ? Stream.of(ExportFormat.values())
                    .filter(format -> format != ExportFormat.GIF)
                    .toList()
                : formats);
    boolean matsim =
        run != null
            && (names.isEmpty()
                ? formats.isEmpty()
                : names.stream().anyMatch(MATSIM::equalsIgnoreCase));
    if (!matsim && export.files(out).isEmpty()) {
      throw new BadInputException(
          "None of those comes in that format. Leave --format out, or give another.");
    }
    if (matsim && run != null) {
      MatsimFolder.write(out.resolve(MATSIM), run);
      MatsimExport.omissions(run).forEach(omission -> console.err().println("note: " + omission));
      console.written(out.resolve(MATSIM));
    }
    Path target = overwrite ? out : export.freeFolder(out);
    export.write(target, kind -> Objects.requireNonNull(imageOptions.get(kind)), exhibit -> {});
    if (run != null) {
      export.remarksOn(run).forEach(remark -> console.err().println("note: " + remark));
    }
    console.warnIfOutdated(listed);

    if (!target.equals(out)) {
      console
          .err()
          .println(
              "note: "
                  + export.existingFiles(out).get(0)
                  + " and its like are from before, and are left as they were (--overwrite).");
    }
    if (!export.files(out).isEmpty()) {
      console.written(target);
    }
  }

  private List<Exhibit> chosenExhibits(ListedResult listed) {
    ClearanceTimes.grid(List.of(listed.result().study()), cellMetres);
    ExportResults catalogue =
        new ExportResults(
            ListedResult::statusOnDisk, new RunAnalyser.GridSettings(cellMetres, 100), seconds);
    List<Exhibit> all = new ArrayList<>(catalogue.of(listed));
    if (against != null) {
      all.addAll(0, catalogue.of(ListedResult.read(against), listed));
    }
    boolean wantsVideo = formats.contains(ExportFormat.MP4) || formats.contains(ExportFormat.GIF);
    List<String> known =
        Stream.concat(
                all.stream().map(Exhibit::name),
                Stream.of(MATSIM).filter(name -> listed.kind() == ResultKind.EVACUATION))
            .toList();
    List<String> wanted =
        names.stream()
            .map(name -> FlagValues.choice("--what", name.strip(), known, Function.identity()))
            .toList();
    return all.stream()
        .filter(
            each ->
                wanted.isEmpty()
                    ? wantsVideo || each.kind() != Exhibit.Kind.REPLAY
                    : wanted.contains(each.name()))
        .toList();
  }

  private ImageOptions imageOptionsFor(Exhibit.Kind kind) {
    if (size == null) {
      ImageOptions defaults = ImageOptions.defaultFor(kind);
      return new ImageOptions(defaults.width(), defaults.height(), credit, frames, share -> {});
    }
    if (!size.matches("\\d{1,6}[xX×]\\d{1,6}")) {
      throw new BadInputException(
          "--size is \"" + size + "\". Write width and height in pixels, such as 1600x1000.");
    }
    String[] sides = size.split("\\D", -1);
    return new ImageOptions(
        Integer.parseInt(sides[0]), Integer.parseInt(sides[1]), credit, frames, share -> {});
  }
}
