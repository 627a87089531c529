package highground.cli;

import highground.formats.writing.CsvWriter;
import highground.formats.writing.Table;
import highground.model.scenario.Scenario;
import highground.model.scenario.Sweep;
import highground.model.validation.BadInputException;
import highground.project.folder.Project;
import highground.project.storage.Staging;
import highground.rendering.text.Formatting;
import highground.rendering.theme.comparison.BatchTables;
import highground.results.analysis.RunFigures;
import highground.usecases.BatchRunner;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code sweep} command: runs a scenario at many values of one setting. */
@Command(
    name = "sweep",
    modelTransformer = SettingFlags.class,
    description =
        "Runs a scenario at many values of one setting, on all cores. Start it again to go on after"
            + " an interruption.",
    footer = {
      "",
      "Example:",
      "  highground sweep seaside --out delays --over delay --values 0:1200:300 --speed 1.22"
    })
final class SweepCommand implements Runnable {
  private static final String TABLE = "sweep.csv";
  private static final String DONE = "done";

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where to write sweep.csv, and each result as it comes.")
  private Path out = Path.of("");

  @Option(
      names = "--over",
      required = true,
      paramLabel = "SETTING",
      description =
          "delay (seconds, or times such as 5min), speed (m/s), flood, population or seed.")
  private String setting = "";

  @Option(
      names = "--values",
      paramLabel = "A,B,C|FROM:TO:STEP",
      description = "Default for floods and populations: all of the project's.")
  private @Nullable String values;

  @Mixin private RunOptions options = new RunOptions();

  @Override
  public void run() {
    Sweep.SweptSetting swept =
        FlagValues.choice(
            "--over", setting, List.of(Sweep.SweptSetting.values()), Sweep.SweptSetting::key);
    if (values == null && swept.isNumber()) {
      throw new BadInputException(
          "A sweep over the "
              + swept.key()
              + " needs its values. Give --values, such as 1,2,3 or 1:10:1.");
    }
    Staging.requireOwn(out, List.of(DONE, TABLE), "sweep");
    OutputCheck.requireWritable(out);
    Scenario scenario = options.scenario();
    Sweep given = values == null ? null : Sweep.parse(swept, values);
    if (given != null) {
      // Refuses a value that is out of range.
      given.scenarios(scenario);
    }
    Project project = options.open();
    Sweep sweep = given == null ? Sweep.overAll(swept, project.study()) : given;
    if (given != null && !swept.isNumber()) {
      requireKnown(given, Sweep.overAll(swept, project.study()).values());
    }
    Console console = Console.of(spec);
    Map<Integer, RunFigures> results =
        new BatchRunner(
                project.study(), project.fingerprint(), out.resolve(DONE), options.threads())
            .run(
                sweep.scenarios(scenario),
                (index, figures, fromBefore) ->
                    console
                        .err()
                        .println(
                            swept.key()
                                + " "
                                + sweep.values().get(index)
                                + ": "
                                + Formatting.number(figures.notSafe())
                                + " not safe"
                                + (fromBefore ? " (from before)" : "")));
    Table table = BatchTables.ofSweep(sweep, results);
    Staging.write(out, List.of(TABLE), stage -> CsvWriter.write(stage.resolve(TABLE), table));
    console.table(table);
    console.written(out);
  }

  /** Refuses an unknown flood or population before the values that precede it are simulated. */
  private static void requireKnown(Sweep sweep, List<String> names) {
    for (String value : sweep.values()) {
      if (names.stream().noneMatch(value::equalsIgnoreCase)) {
        throw new BadInputException(
            "The project has no "
                + sweep.setting().key()
                + " \""
                + value
                + "\". Pick one of: "
                + String.join(", ", names)
                + ".");
      }
    }
  }
}
