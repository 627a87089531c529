package highground.cli;

import highground.building.streets.StreetSource;
import highground.building.streets.StreetWidths;
import highground.formats.layer.Layer;
import highground.formats.source.LengthUnit;
import highground.model.validation.BadInputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name the street network and say how to read it. */
final class StreetOptions {
  @Option(
      names = "--network",
      paramLabel = "FILE",
      description = "Streets: GIS lines, OpenStreetMap data, or a MATSim network.")
  private @Nullable Path network;

  @Option(
      names = "--evacuation-area",
      paramLabel = "FILE",
      description = "Clip to these polygons. Where streets leave them is safety.")
  private @Nullable Path evacuationArea;

  @Option(
      names = "--width-field",
      paramLabel = "F",
      description = "The field with each street's width, or none.")
  private @Nullable String widthField;

  @Option(
      names = "--width-unit",
      paramLabel = "m|cm|ft",
      description = "Its unit. Default: by its name, or m.")
  private @Nullable LengthUnit widthUnit;

  @Option(
      names = "--class-field",
      paramLabel = "F",
      description = "The field with each street's road class.")
  private @Nullable String classField;

  @Option(
      names = "--class-width",
      paramLabel = "CLASS=METRES",
      split = ",",
      description = "The width of such streets, where they have none.")
  private Map<String, Double> classMetres = new LinkedHashMap<>();

  @Option(
      names = "--width",
      paramLabel = "METRES",
      description = "The width of all other streets that have none. Default: by road class, or 4.")
  private @Nullable Double widthMetres;

  @Option(names = "--bridge-field", paramLabel = "F", description = "The field that marks bridges.")
  private @Nullable String bridgeField;

  @Option(
      names = "--join",
      paramLabel = "METRES",
      description = "Street ends this close are joined. Default: 1.")
  private @Nullable Double joinMetres;

  @Option(
      names = "--join-crossings",
      arity = "0",
      description = "Join streets that cross without a shared vertex, bridges and tunnels aside.")
  private @Nullable Boolean joinCrossings;

  @Option(
      names = "--open",
      paramLabel = "WHAT",
      split = ",",
      description =
          "Open closed streets and gates: all, none, private, forbidden, motorways, gates,"
              + " barriers, a street's name or an OpenStreetMap id.")
  private @Nullable List<String> opened;

  StreetSource applyTo(@Nullable StreetSource saved, boolean removeArea, FileOptions files) {
    StreetSource base = network != null ? StreetSource.of(files.source(network)) : saved;
    if (base == null) {
      throw new BadInputException(
          "A project needs streets and people. Give --network and --population, or --example"
              + " town.");
    }
    StreetWidths widths = base.widths();
    Map<String, Double> classes = new HashMap<>(widths.classMetres());
    classMetres.forEach(
        (name, metres) -> classes.put(name.strip().toLowerCase(Locale.ROOT), metres));
    return new StreetSource(
        base.source(),
        new StreetWidths(
            FlagValues.givenOr(widthField, widths.field()),
            FlagValues.givenOrNullable(widthUnit, widths.unit()),
            FlagValues.givenOr(classField, widths.classField()),
            classes,
            FlagValues.givenOrNullable(widthMetres, widths.fallbackMetres())),
        FlagValues.givenOr(bridgeField, base.bridgeField()),
        FlagValues.givenOr(joinMetres, base.joinMetres()),
        FlagValues.givenOr(joinCrossings, base.joinCrossings()),
        files.source(evacuationArea, saved == null || removeArea ? null : saved.evacuationArea()),
        FlagValues.givenOr(opened, base.opened()).stream()
            .filter(name -> !name.equalsIgnoreCase(Layer.NONE))
            .toList());
  }
}
