package highground.cli;

import highground.building.inundation.DepthCoding;
import highground.building.inundation.FloodFormat;
import highground.building.inundation.FloodKind;
import highground.building.inundation.FloodSource;
import highground.building.inundation.FloodTiming;
import highground.formats.layer.FieldNames;
import highground.formats.source.LengthUnit;
import highground.formats.source.Source;
import highground.formats.source.TimeUnits;
import highground.model.validation.BadInputException;
import highground.model.validation.Durations;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name flood files and say how to read them. */
final class FloodOptions {
  /**
   * Values of {@code --flood-kind} that are accepted but ignored, because the file shows its own
   * kind.
   */
  private static final String SELF_DESCRIBING_KINDS =
      "netcdf|anuga|sww|matsim|changeevents|polygons?";

  @Option(
      names = "--flood",
      paramLabel = "[NAME=]PATH",
      description =
          "A raster or a folder of them, NetCDF, ANUGA .sww, polygons, or MATSim change events."
              + " Repeat for several floods.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--flood-kind",
      paramLabel = "KIND",
      description = "What rasters hold: depth-series, water-level, max-depth or arrival-time.")
  private @Nullable String kind;

  @Option(
      names = "--flood-unit",
      paramLabel = "m|dm|cm|mm|ft|in",
      description = "The unit of their depths or levels. Default: the file's, or m.")
  private @Nullable LengthUnit unit;

  @Option(
      names = "--flood-classes",
      paramLabel = "CLASS=METRES,...",
      description =
          "The depth of each class, such as 1=0.3,2=0.3-1,3=1+. Or none, if the values are depths.")
  private @Nullable String classes;

  @Option(
      names = "--depth-field",
      paramLabel = "F",
      description = "The field with each flood polygon's depth or class, or none.")
  private @Nullable String depthField;

  @Option(
      names = "--wet-field",
      paramLabel = "F",
      description = "The field that says whether a flood polygon is wet or dry, or none.")
  private @Nullable String wetField;

  @Option(
      names = "--arrival",
      paramLabel = "SECONDS|RASTER|FIELD",
      description = "When the water comes, for a flood without times of its own.")
  private @Nullable String arrival;

  @Option(
      names = "--flood-times",
      paramLabel = "FILE",
      description = "A table of each raster's or band's time.")
  private @Nullable Path timesTable;

  @Option(
      names = "--time-unit",
      paramLabel = "s|min|h|SECONDS",
      description = "What the flood's files count time in, where they do not say. Default: s.")
  private @Nullable String timeUnit;

  @Option(
      names = "--flood-start",
      converter = TimeFlag.WholeSeconds.class,
      paramLabel = "SECONDS",
      description = "How long after the warning their time 0 is. Default: 0.")
  private @Nullable Integer startSeconds;

  @Option(
      names = "--closing-depth",
      paramLabel = "METRES",
      description = "Water this deep stops a walker. Default: 0.5.")
  private @Nullable Double closingDepthMetres;

  @Option(
      names = "--raise-bridges",
      arity = "0",
      description = "Bridges stay dry, whatever flows under them.")
  private @Nullable Boolean raiseBridges;

  /**
   * The floods to import. The flags apply to the floods named on the command line. If none is
   * named, they apply to all saved floods. A saved flood keeps its own elevation raster if {@code
   * --ground} is meant for {@code --safe-above} and no {@code --flood-kind} is given.
   */
  List<FloodSource> applyTo(
      List<FloodSource> saved,
      @Nullable Source ground,
      @Nullable LengthUnit groundUnit,
      boolean groundIsForSafety,
      FileOptions files) {
    if (paths.isEmpty()) {
      boolean keepsOwnGround = groundIsForSafety && kind == null;
      return saved.stream()
          .map(
              flood ->
                  applyTo(
                      flood,
                      keepsOwnGround ? null : ground,
                      keepsOwnGround ? null : groundUnit,
                      files))
          .toList();
    }
    List<FloodSource> given = new ArrayList<>();
    for (String path : paths) {
      FileOptions.Named file = files.named(path);
      String name =
          !file.name().isEmpty()
              ? file.name()
              : paths.size() == 1 && !saved.isEmpty()
                  ? saved.get(0).name()
                  : FloodSource.of(file.source()).name();
      given.add(applyTo(FloodSource.of(file.source()).withName(name), ground, groundUnit, files));
    }
    return ImportOptions.merged(saved, given, FloodSource::name);
  }

  private FloodSource applyTo(
      FloodSource base,
      @Nullable Source ground,
      @Nullable LengthUnit groundUnit,
      FileOptions files) {
    return new FloodSource(
        base.name(),
        base.source(),
        kind == null ? base.kind() : kind(kind),
        FlagValues.givenOrNullable(unit, base.unit()),
        timing(base, files),
        FlagValues.givenOrNullable(ground, base.ground()),
        FlagValues.givenOrNullable(groundUnit, ground == null ? base.groundUnit() : null),
        FlagValues.givenOr(closingDepthMetres, base.closingDepthMetres()),
        FlagValues.givenOr(raiseBridges, base.raiseBridges()),
        new DepthCoding(
            FlagValues.givenOr(depthField, base.coding().depthField()),
            FlagValues.givenOr(wetField, base.coding().wetField()),
            FlagValues.givenOr(classes, base.coding().classes())));
  }

  private static @Nullable FloodKind kind(String given) {
    return FieldNames.normalise(given).matches(SELF_DESCRIBING_KINDS)
        ? null
        : FlagValues.choice(
            "--flood-kind",
            given.replaceFirst("(?i)^maximum", "max"),
            List.of(FloodKind.values()),
            FloodKind::key);
  }

  private FloodTiming timing(FloodSource base, FileOptions files) {
    FloodTiming saved = base.timing();
    Source times = files.source(timesTable, saved.table());
    Double unitSeconds = timeUnit == null ? saved.unitSeconds() : Double.valueOf(seconds(timeUnit));
    int start = FlagValues.givenOr(startSeconds, saved.startSeconds());
    if (arrival == null) {
      return new FloodTiming(
          times,
          unitSeconds,
          start,
          saved.arrivalSeconds(),
          saved.arrivalRaster(),
          saved.arrivalField());
    }
    OptionalDouble arrivalSeconds = Durations.seconds(arrival);
    if (arrivalSeconds.isPresent()
        && (FlagValues.isNumber(arrival) || !Files.isRegularFile(Path.of(arrival)))) {
      return new FloodTiming(times, unitSeconds, start, arrivalSeconds.getAsDouble(), null, "");
    }
    boolean isField = !Files.exists(Source.of(Path.of(arrival)).file());
    if (isField && FloodFormat.of(base.source().file()) != FloodFormat.POLYGONS) {
      throw new BadInputException(
          "--arrival is \""
              + arrival
              + "\", and there is no such file. Give a raster of times, "
              + Durations.ADVICE
              + ".");
    }
    return new FloodTiming(
        times,
        unitSeconds,
        start,
        null,
        isField ? null : files.source(Path.of(arrival)),
        isField ? arrival : "");
  }

  private static double seconds(String unit) {
    return Durations.seconds(unit)
        .orElseGet(
            () ->
                TimeUnits.secondsPerUnit(unit)
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                "--time-unit is \""
                                    + unit
                                    + "\". Write s, min, h, "
                                    + Durations.ADVICE
                                    + ".")));
  }
}
